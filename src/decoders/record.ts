import { adopt, define, mapped } from '../core/decoder.js'
import type { RecordOf } from '../core/description.js'
import { fail, failure, gatherAtDataKey, isFull, thrown } from '../core/failure.js'
import type { Fault } from '../core/issue.js'
import { write } from '../core/properties.js'
import { type Failure, type Result, right } from '../core/result.js'
import { keepingSecrets } from '../core/secrecy.js'
import { clip, withArticle } from '../core/text.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { classOf, isPlain, kindOf, type Struct } from '../core/values.js'
import { array } from './array.js'
import { OBJECT } from './object.js'
import { string } from './primitives.js'
import { nameEntry, readingNumbers } from './record-keys.js'
import { tuple } from './tuple.js'

/** A Map or a Date keeps its data elsewhere than in its keys, so it would read as empty. */
export const refuseNonRecord = (input: unknown): Failure | undefined => {
  if (kindOf(input) !== 'object') return fail(OBJECT, input)
  if (isPlain(input) || classOf(input) === 'Object') return undefined
  const message = `expected a plain object, got ${withArticle(clip(classOf(input), 30))}`
  return fail({ ...OBJECT, message }, input)
}

// With no prototype, an object is a hash table from the start, and a large one fills faster so.
const LARGE = 128

export const startRecord = (keys: readonly string[]): Struct =>
  keys.length > LARGE ? Object.create(null) : {}

export const finishRecord = (keys: readonly string[], output: Struct): Struct =>
  keys.length > LARGE ? Object.setPrototypeOf(output, Object.prototype) : output

export const recordOf = <D extends Decoder<unknown>>(description: RecordOf): D => {
  const { key: keyDecoder, value: valueDecoder } = description
  return define(description, (input) => {
    let keys: string[]
    try {
      const refusal = refuseNonRecord(input)
      if (refusal) return refusal
      keys = Object.keys(input as Struct)
    } catch (cause) {
      return thrown(cause)
    }

    const output = startRecord(keys)
    const taken = keyDecoder && new Set<string>()
    let faults: Fault[] | undefined
    for (const key of keys) {
      let name = key
      let result: Result
      try {
        const named = taken && nameEntry(keyDecoder(key), taken)
        if (named?._tag === 'Right') name = named.right
        result = named?._tag === 'Left' ? named : valueDecoder((input as Struct)[key])
      } catch (cause) {
        result = thrown(cause)
      }
      if (result._tag === 'Right') write(output, name, result.right)
      else if (isFull((faults = gatherAtDataKey(faults, result, key)))) break
    }
    return faults ? failure(faults) : right(finishRecord(keys, output))
  })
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
  if (decoders.length < 2) return recordOf({ kind: 'record', value: adopt(decoders[0]!, 'record') })
  const [key, value] = [adopt(decoders[0]!, 'record key'), adopt(decoders[1]!, 'record')]
  return keepingSecrets([key], recordOf({ kind: 'record', key: readingNumbers(key), value }))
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
  mapped({
    kind: 'map',
    inner: record(value),
    to: Object.entries,
    from: Object.fromEntries,
    output: array(tuple(string, value)),
    facts: {},
  })
