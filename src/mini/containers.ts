import type { Decoder, DecoderLike } from '../index.js'
import { passOn } from './all-of.js'
import { stepOf, toDecoder } from './decoder.js'
import { expected } from './fault.js'
import { ABSENT, gather } from './gather.js'
import { unknown } from './primitives.js'
import { read, type Struct } from './properties.js'
import { chain, type Step } from './run.js'
import type { Fields, Inputs, Members, ObjectOf, Outputs, Shaped } from './types.js'

/** A Map, Headers or a Promise has its data behind methods, so every field would seem absent. */
const hidesItsData = (object: Record<PropertyKey, unknown>): unknown =>
  object[Symbol.toStringTag] && (object.then || (object.get && object.entries))

const hasFields = (input: unknown): input is Struct =>
  typeof input === 'object' && !!input && !Array.isArray(input) && !hidesItsData(input as Struct)

/** A Date or a Set keeps its data elsewhere than in its keys, so it would read as empty. */
const isRecord = (input: unknown): input is Struct =>
  Object.prototype.toString.call(input) === '[object Object]'

const objectOf = <D extends Decoder<unknown>>(keys: readonly string[], steps: readonly Step[]): D =>
  toDecoder((input) =>
    hasFields(input)
      ? gather(keys.length, (index) => steps[index]!(read(input, keys[index]!)), keys)
      : expected('an object'),
  )

/**
 * Accepts an object with these fields, and drops its other keys. An absent key reaches its decoder
 * as `undefined`.
 *
 * @example
 * import { object, optional, string } from 'fp-decode/mini'
 * const user = object({ name: string, bio: optional(string) })
 * user({ name: 'Ada', admin: true }) // => right({ name: 'Ada', bio: none })
 * user({}) // => left('name: expected a string')
 */
export const object = <F extends Fields>(fields: F): ObjectOf<F, unknown> =>
  objectOf(Object.keys(fields), Object.values(fields).map(stepOf))

const unlessAbsent =
  (step: Step): Step =>
  (input) =>
    input === undefined ? ABSENT : step(input)

/**
 * Accepts an object with required fields and plain optional ones: no Option, and what is absent or
 * `undefined` stays absent.
 *
 * @example
 * import { number, string, structuredObject } from 'fp-decode/mini'
 * const user = structuredObject({ required: { name: string }, optional: { age: number } })
 * user({ name: 'Ada' }) // => right({ name: 'Ada' })
 */
export const structuredObject = <
  Required extends Fields = Record<never, never>,
  Optional extends Fields = Record<never, never>,
>({
  required = {} as Required,
  optional = {} as Optional,
}: {
  readonly required?: Required | undefined
  readonly optional?: Optional | undefined
}): ObjectOf<Required, Optional> =>
  objectOf(
    [...Object.keys(required), ...Object.keys(optional)],
    [
      ...Object.values(required).map(stepOf),
      ...Object.values(optional).map(stepOf).map(unlessAbsent),
    ],
  )

/**
 * Accepts an array whose every item the decoder accepts.
 *
 * @example
 * import { array, number } from 'fp-decode/mini'
 * array(number)([1, '2']) // => left('1: expected a number')
 */
export const array = <A, I = unknown>(item: DecoderLike<A, I>): Decoder<A[], I[]> => {
  const step = stepOf(item)
  return toDecoder((input) =>
    Array.isArray(input)
      ? gather(input.length, (index) => step(input[index]))
      : expected('an array'),
  )
}

/**
 * Accepts an array with an item for each decoder, and crops a longer one.
 *
 * @example
 * import { number, string, tuple } from 'fp-decode/mini'
 * tuple(string, number)(['a', 1, true]) // => right(['a', 1])
 */
export const tuple = <Items extends Members>(
  ...items: Items
): Shaped<Outputs<Items>, Inputs<Items>> => {
  const steps = items.map(stepOf)
  return toDecoder((input) =>
    Array.isArray(input) && input.length >= steps.length
      ? gather(steps.length, (index) => steps[index]!(input[index]))
      : expected(`an array of ${steps.length}`),
  )
}

/**
 * Accepts an object used as a dictionary.
 *
 * @example
 * import { number, record } from 'fp-decode/mini'
 * record(number)({ a: 1 }) // => right({ a: 1 })
 */
export const record = <A, I = unknown>(
  value: DecoderLike<A, I>,
): Decoder<Record<string, A>, Record<string, I>> => {
  const step = stepOf(value)
  const entries: Step = (input) => {
    if (!isRecord(input)) return expected('an object')
    const keys = Object.keys(input)
    return gather(keys.length, (index) => step(input[keys[index]!]), keys)
  }
  return toDecoder(value === unknown ? chain(entries, passOn) : entries)
}

/**
 * Accepts what `record` does, and gives the entries.
 *
 * @example
 * import { keyValuePairs, number } from 'fp-decode/mini'
 * keyValuePairs(number)({ a: 1, b: 2 }) // => right([['a', 1], ['b', 2]])
 */
export const keyValuePairs = <A, I = unknown>(
  value: DecoderLike<A, I>,
): Decoder<[string, A][], Record<string, I>> => record(value).andThen(Object.entries)
