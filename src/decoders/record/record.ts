import { expecting } from '../../core/failure/reason.js'
import { fail, type Failed, FAILED, failWith, gather, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { type Failure, isFull } from '../../core/failure/tree.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Context, Node, RecordOf, Run } from '../../core/node/description.js'
import { createNode } from '../../core/node/node.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'
import { fromEntries, write } from '../../core/util/properties.js'
import { clip, withArticle } from '../../core/util/text.js'
import { classOf, isPlain, kindOf, type Struct } from '../../core/util/values.js'
import { array } from '../array.js'
import { OBJECT } from '../object/fields.js'
import { string } from '../primitives.js'
import { mapNode } from '../steps/transform.js'
import { tuple } from '../tuple.js'
import { onceDefined } from '../../core/questions/once-defined.js'
import { DistinctKeys } from './distinct-keys.js'
import { nameEntry, readingNumbers } from './keys.js'

/** A Map or a Date keeps its data elsewhere than in its keys, so it would read as empty. */
export const isRecord = (object: unknown): boolean =>
  isPlain(object) || classOf(object) === 'Object'

const PLAIN_OBJECT = /* @__PURE__ */ expecting('type', 'a plain object', { expected: 'object' })

export const keysOfRecord = (input: unknown, context: Context): string[] | Failed => {
  if (kindOf(input) !== 'object') return fail(context, OBJECT, input)
  try {
    if (isRecord(input)) return Object.keys(input as Struct)
    return fail(context, PLAIN_OBJECT, input, withArticle(clip(classOf(input), 30)))
  } catch (cause) {
    return threw(context, cause)
  }
}

// With no prototype, an object is a hash table from the start, and a large one fills faster so.
const LARGE = 128

export const startRecord = (keys: readonly string[]): Struct =>
  keys.length > LARGE ? Object.create(null) : {}

export const finishRecord = (keys: readonly string[], output: Struct): Struct =>
  keys.length > LARGE ? Object.setPrototypeOf(output, Object.prototype) : output

export const recordNode = (description: RecordOf): Node => {
  const { key: keyNode, value: valueNode } = description
  const parts = keyNode ? [keyNode, valueNode] : [valueNode]
  const run: Run = (input, context, builds) => {
    const keys = keysOfRecord(input, context)
    if (isFailed(keys)) return FAILED

    const output = builds ? startRecord(keys) : undefined
    const taken = keyNode && new DistinctKeys()
    let failure: Failure | undefined
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index]!
      let name, value
      try {
        name = taken ? nameEntry(keyNode.run(key, context, true), taken, context) : key
        value = isFailed(name) ? name : valueNode.run((input as Struct)[key], context, builds)
      } catch (cause) {
        value = threw(context, cause)
      }
      if (isFailed(value)) {
        if (isFull((failure = gather(failure, context, key, 'input')))) break
      } else if (output) write(output, name as string, value)
    }
    return failure ? failWith(context, failure) : output && finishRecord(keys, output)
  }
  return createNode(description, parts, run, recordNode)
}

/** Partial where the keys can be counted, since the input needn't have them all. */
type Dictionary<K extends string | number, A> =
  Record<never, never> extends Record<K, A> ? Record<K, A> : { [P in K]?: A }

/**
 * Accepts an object used as a dictionary. With two decoders, the first decodes the keys.
 *
 * @example
 * D.record(D.number)({ a: 1 }) // => right({ a: 1 })
 * const stock = D.record(D.literalUnion('S', 'M'), D.number)
 * stock({ XL: 1 }) // => left('XL: expected a key that is "S" or "M", got "XL"')
 */
export function record<A, I = unknown>(
  value: DecoderLike<A, I>,
): Decoder<Record<string, A>, Record<string, I>>
export function record<K extends string | number, KI, A, I>(
  key: DecoderLike<K, KI>,
  value: DecoderLike<A, I>,
): Decoder<Dictionary<K, A>, Dictionary<[KI] extends [string] ? KI : string, I>>
export function record(...decoders: DecoderLike<unknown>[]): Decoder<unknown> {
  const hasKey = decoders.length > 1
  const key = hasKey ? onceDefined(toNode(decoders[0]!, 'record key'), readingNumbers) : undefined
  const value = toNode(decoders[hasKey ? 1 : 0]!, 'record')
  return toDecoder(recordNode({ kind: 'record', key, value }))
}

/**
 * Accepts what `record` does, and gives the entries.
 *
 * @example
 * D.keyValuePairs(D.number)({ a: 1, b: 2 }) // => right([['a', 1], ['b', 2]])
 */
export const keyValuePairs = <A, I = unknown>(
  value: DecoderLike<A, I>,
): Decoder<[string, A][], Record<string, I>> =>
  toDecoder(
    mapNode({
      kind: 'map',
      inner: toNode(record(value)),
      to: Object.entries,
      from: fromEntries,
      output: toNode(array(tuple(string, value))),
      isPure: true,
    }),
  )
