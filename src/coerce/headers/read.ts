import { expecting, type Reason } from '../../core/failure/reason.js'
import type { Node } from '../../core/node/description.js'
import { getOrCreate, memoised } from '../../core/util/cache.js'
import { classOf, isPlain, isStruct, type Struct } from '../../core/util/values.js'
import { Collisions } from '../../decoders/record/collisions.js'
import { namedKeys } from '../definition/declared-keys.js'
import { readsKey } from '../definition/reach.js'
import { isOfKind, receiversAt } from '../definition/receivers.js'
import { asRepeated } from '../sent/groups.js'
import { groupOfTexts } from '../sent/texts.js'
import { refusal } from '../steps/before.js'

const NOT_HEADERS: Reason = /* @__PURE__ */ expecting(
  'type',
  'a Headers or a record of headers, such as request.headers',
  { expected: 'headers' },
)

/** A cookie's `Expires` has a comma in it, so the lines of this header are never joined or split. */
export const SET_COOKIE = 'set-cookie'

function* entriesOfRecord(record: Struct): Iterable<readonly [string, unknown]> {
  for (const name of Object.keys(record)) yield [name, record[name]]
}

/** A polyfill's Headers doesn't tell its class, and is known by its methods. */
const isHeaders = (input: Struct): input is Struct & Pick<Map<string, string>, 'entries'> =>
  ['Headers', 'Object'].includes(classOf(input)) &&
  [input.append, input.entries].every((method) => typeof method === 'function')

/** Any other instance, such as the request itself, is a mistake: all headers would seem to be absent. */
const entriesOf = (input: unknown): Iterable<readonly [string, unknown]> => {
  if (isStruct(input) && isHeaders(input)) return input.entries()
  if (!isPlain(input)) throw refusal(NOT_HEADERS)
  return entriesOfRecord(input)
}

/** The lines that were sent under each name that is wanted, in lower case. */
const linesByName = (
  input: unknown,
  isWanted: (name: string) => boolean,
): Map<string, unknown[]> => {
  const [lines, collisions] = [new Map<string, unknown[]>(), new Collisions()]
  for (const [name, value] of entriesOf(input)) {
    // HTTP/2 has the method and the path among its headers, as `:method` and `:path`.
    if (value === undefined || name.startsWith(':') || !isWanted(name.toLowerCase())) continue
    const limit = collisions.add(name)
    if (limit) throw refusal(limit)
    const own = getOrCreate(lines, name.toLowerCase(), () => [])
    for (const line of [value].flat()) own.push(typeof line === 'string' ? line.trim() : line)
  }
  return lines
}

/** Several lines of one name mean what they would with commas between them, which is how Headers has them. */
const valueOf = (key: string, lines: unknown[], original: Node): unknown => {
  if (key.toLowerCase() !== SET_COOKIE) return lines.length === 1 ? lines[0] : lines.join(', ')
  const isList = lines.length !== 1 || receiversAt(original, [key]).some(isOfKind('array'))
  return isList ? asRepeated(lines) : lines[0]
}

const keysByName = /* @__PURE__ */ memoised((decoder: Node) => {
  const keys = new Map<string, string[]>()
  for (const key of namedKeys(decoder)) getOrCreate(keys, key.toLowerCase(), () => []).push(key)
  return keys
})

/** Gives each header under the key that the decoder has for it, or else under its name in lower case. */
export const readHeaders = (input: unknown, decoder: Node): Struct => {
  const keys = keysByName(decoder)
  const headers = new Map<string, unknown>()
  for (const [name, lines] of linesByName(
    input,
    (one) => keys.has(one) || readsKey(decoder, one),
  )) {
    for (const key of keys.get(name) ?? [name]) headers.set(key, valueOf(key, lines, decoder))
  }
  return groupOfTexts(headers, (chosen) => readHeaders(input, chosen))
}
