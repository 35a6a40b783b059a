import { fail } from '../core/failure/signal.js'
import type { Decoder } from '../core/node/types.js'
import { boolean, string } from '../decoders/primitives.js'
import { expectingFormat, parsing, stringFormat } from './format.js'

// The patterns have no flags, which JSON Schema lacks, and match a text in one way only, which
// keeps them linear.

const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[A-Za-z\d]+(?:-+[A-Za-z\d]+)*(?:\.[A-Za-z\d]+(?:-+[A-Za-z\d]+)*)+$/
const MAX_EMAIL_LENGTH = 254

const UUID = /^[\dA-Fa-f]{8}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{4}-[\dA-Fa-f]{12}$/

/** The same pattern, with `[a-f]{3}` spelled `[a-f][a-f][a-f]`, which spares an engine its counting. */
const unrolled = ({ source }: RegExp): RegExp =>
  new RegExp(source.replace(/(\[.*?\])\{(\d+)\}/g, (_, atom: string, count) => atom.repeat(count)))

const UNROLLED_UUID = /* @__PURE__ */ unrolled(UUID)

/** It leaves the length to be counted: repeating a group of four would take stack for each. */
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/

const BOOLEAN =
  /^\s*(?:([Tt][Rr][Uu][Ee]|[Yy][Ee][Ss]|[Oo][Nn]|1)|[Ff][Aa][Ll][Ss][Ee]|[Nn][Oo]|[Oo][Ff][Ff]|0)\s*$/

/**
 * Accepts an ASCII email address with a dot in its domain, up to 254 characters.
 *
 * @example
 * D.email('ada+news@example.com') // => right('ada+news@example.com')
 * D.email('ada@') // => left('expected an email address, got "ada@"')
 */
export const email: Decoder<string, string> = /* @__PURE__ */ stringFormat(
  'email',
  'an email address',
  (text) => text.length <= MAX_EMAIL_LENGTH && EMAIL.test(text),
  {
    format: 'email',
    pattern: EMAIL,
    maxLength: MAX_EMAIL_LENGTH,
    sample: /^[\w+'-]+(?:\.\w+)?@[a-z\d]+(?:[.-][a-z\d]+)?\.[a-z]{1,6}$/,
  },
)

/**
 * Accepts a UUID of any version, in either case.
 *
 * @example
 * D.uuid.is('123e4567-e89b-12d3-a456-426614174000') // => true
 * D.uuid('123') // => left('expected a UUID, got "123"')
 */
export const uuid: Decoder<string, string> = /* @__PURE__ */ stringFormat(
  'uuid',
  'a UUID',
  (text) => UNROLLED_UUID.test(text),
  { format: 'uuid', pattern: UUID },
)

/**
 * Accepts base64 by RFC 4648: padded, and with no line breaks. It gives the text.
 *
 * @example
 * D.base64('aGk=') // => right('aGk=')
 * D.base64('aGk') // => left('expected padded base64, got "aGk"')
 */
export const base64: Decoder<string, string> = /* @__PURE__ */ stringFormat(
  'base64',
  'padded base64',
  (text) => text.length % 4 === 0 && BASE64.test(text),
  {
    pattern: BASE64,
    sample: /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/][AQgw]==|[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=)?$/,
  },
)

const NOT_BOOLEAN = /* @__PURE__ */ expectingFormat(
  'boolean',
  'true or false, 1 or 0, yes or no, or on or off',
)

/**
 * Accepts true/false, 1/0, yes/no and on/off as text, in any case and with any space around it.
 *
 * @example
 * D.booleanFromString('Yes') // => right(true)
 * D.booleanFromString('y') // => left('expected true or false, 1 or 0, yes or no, or on or off, got "y"')
 */
export const booleanFromString: Decoder<boolean, string> = /* @__PURE__ */ parsing(string, {
  to: (text: string, context) => {
    if (text === 'true' || text === '1') return true
    if (text === 'false' || text === '0') return false
    const match = BOOLEAN.exec(text)
    return match ? match[1] !== undefined : fail(context, NOT_BOOLEAN, text)
  },
  from: (value: boolean) => String(value),
  facts: { pattern: BOOLEAN },
  output: boolean,
})
