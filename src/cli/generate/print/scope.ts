import { camelCase } from '../../../operators/objects/camel-case.js'
import type { Text } from '../model.js'
import type { Declaration, Field, ObjectShape } from '../shape.js'

// What the printers of types and of decoders must agree on.

export interface Style {
  readonly isPlain: boolean
  readonly isCamelCase: boolean
}

/** A schema is read in one way as a response, and in another as what an operation sends. */
export type Form = 'response' | 'request'

export type Import =
  'D' | 'Either' | 'Option' | 'commaSeparated' | 'fromForm' | 'fromHeaders' | 'pipe'

/** The names of a declaration in one form. */
export interface Export {
  readonly name: string
  /** The type of its input, which is `name` where decoding changes nothing. */
  readonly wireName: string
  readonly isPrinted: boolean
}

export interface Scope extends Style {
  readonly form: Form
  readonly exportOf: (declaration: Declaration) => Export
  /** Imports a name, and gives what it is called in the module. */
  readonly use: (name: Import) => string
  /** A built-in, which a schema of the same name would hide. */
  readonly global: (name: 'Date' | 'RegExp') => string
}

/** The decoder of each format that is checked. */
export const FORMATS: ReadonlyMap<string, string> = new Map([
  ['byte', 'base64'],
  ['date', 'isoDate'],
  ['date-time', 'isoDateTime'],
  ['duration', 'isoDuration'],
  ['email', 'email'],
  ['hostname', 'hostname'],
  ['ipv4', 'ipv4'],
  ['ipv6', 'ipv6'],
  ['time', 'isoTime'],
  ['uri', 'uri'],
  ['url', 'url'],
  ['uuid', 'uuid'],
])

const ISO_LENGTH = '2000-01-01T00:00:00.000Z'.length

/** A Date is encoded by `toISOString`. Where the document might refuse that text, a date-time stays text. */
export const isDate = (text: Text, { isPlain }: Style): boolean => {
  const { formats, patterns, values, known, minLength = 0, maxLength = Infinity } = text
  const fits = !patterns && minLength <= ISO_LENGTH && ISO_LENGTH <= maxLength
  return !isPlain && formats?.join() === 'date-time' && fits && !values && !known
}

export const fieldsIn = ({ fields }: ObjectShape, form: Form): Field[] =>
  fields.filter(({ notes }) => !(form === 'request' ? notes.isReadOnly : notes.isWriteOnly))

/** Whether an absent field is None, and not a key that is left out. */
export const hasOptions = ({ form, isPlain }: Pick<Scope, 'form' | 'isPlain'>): boolean =>
  form === 'response' && !isPlain

/** Whether some condition is on the input's keys, and so must be checked before they are decoded. */
export const checksKeys = ({ keys, minKeys, maxKeys }: ObjectShape): boolean =>
  keys !== undefined || minKeys !== undefined || maxKeys !== undefined

/** The new name of each key that gets one. Keys that would meet, as `a_b` and `aB` do, keep their own. */
export const renamesOf = (
  fields: readonly Field[],
  { isCamelCase }: Style,
): Map<string, string> => {
  if (!isCamelCase) return new Map()
  const pairs = fields.map(({ key }) => [key, camelCase(key)] as const)
  const counts = new Map<string, number>()
  for (const name of pairs.flatMap((pair) => [...new Set(pair)])) {
    counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  return new Map(pairs.filter(([key, name]) => key !== name && counts.get(name) === 1))
}
