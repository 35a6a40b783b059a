import { expectingKind } from '../../core/failure/reason.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decoder as CoreDecoder } from '../../core/node/types.js'
import { array as coreArray } from '../../decoders/array.js'
import { structuredObject } from '../../decoders/object/object.js'
import { unknown } from '../../decoders/primitives.js'
import { keyValuePairs as corePairs, record as coreRecord } from '../../decoders/record/record.js'
import { recursive as coreRecursive } from '../../decoders/recursive/recursive.js'
import { rewordNode } from '../../decoders/reword.js'
import { because } from '../../decoders/steps/check.js'
import { composeNode } from '../../decoders/steps/transform.js'
import { tuple as coreTuple } from '../../decoders/tuple.js'
import { mightAcceptUndefined } from '../../decoders/union/alternatives.js'
import { unionNode } from '../../decoders/union/union.js'
import { checking } from '../../formats/format.js'
import { type Decoder, fromNode, nodeOf, type Output, stopping, toSchemawax } from './decoder.js'
import { endingPathHere } from './error.js'
import { null_ } from './leaves.js'

type Core = CoreDecoder<unknown>

const part = <A>(decoder: Decoder<A>): CoreDecoder<A> =>
  toDecoder(stopping(nodeOf(decoder), 'final'))

/**
 * Gives the result of the first decoder that succeeds.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.oneOf(W.string, W.number).decode(1) // => 1
 */
export const oneOf = <D extends readonly unknown[]>(
  ...decoders: { [K in keyof D]: Decoder<D[K]> }
): Decoder<D[number]> => {
  const inner = unionNode({ kind: 'union', members: decoders.map(nodeOf) })
  return fromNode(rewordNode({ kind: 'reword', inner, reword: endingPathHere }))
}

/**
 * Accepts what the decoder does, or `null` as itself.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.nullable(W.string).validate(null) // => { type: 'ok', data: null }
 */
export const nullable = <D>(decoder: Decoder<D>): Decoder<D | null> => oneOf(decoder, null_)

/**
 * Accepts an array whose every item the decoder accepts.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.array(W.number).decode([1, '2']) // => null
 */
export const array = <D>(decoder: Decoder<D>): Decoder<D[]> => toSchemawax(coreArray(part(decoder)))

/**
 * Accepts an array with an item for each decoder, and crops a longer one.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.tuple(W.string, W.number).decode(['a', 1, true]) // => ['a', 1]
 */
export const tuple = <D extends readonly unknown[]>(
  ...decoders: { [K in keyof D]: Decoder<D[K]> }
): Decoder<D> => toSchemawax(coreTuple(...decoders.map(part)) as Core) as Decoder<D>

/**
 * Accepts an object used as a dictionary.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.record(W.number).decode({ a: 1 }) // => { a: 1 }
 */
export const record = <D>(decoder: Decoder<D>): Decoder<Record<string, D>> =>
  toSchemawax(coreRecord(part(decoder)))

/**
 * Accepts what `record` does, and gives the entries.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * W.keyValuePairs(W.number).decode({ a: 1 }) // => [['a', 1]]
 */
export const keyValuePairs = <D>(decoder: Decoder<D>): Decoder<[string, D][]> =>
  toSchemawax(corePairs(part(decoder)))

/**
 * The fields of one section of an object.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * const withId = <D extends W.DecoderRecord>(fields: D) => W.object({ required: { id: W.number, ...fields } })
 */
export type DecoderRecord = Record<PropertyKey, Decoder<unknown>>

type Outputs<D extends DecoderRecord> = { [K in keyof D]: Output<D[K]> }
type Defined<T> = { [K in keyof T]: Exclude<T[K], undefined> } & {}

const refusing = (isAbsent: (input: unknown) => boolean): Core =>
  checking(unknown, {
    test: (input) => !isAbsent(input),
    refuse: because(expectingKind('value')),
  })

/** A required key must be there, even where its decoder would take `undefined`. */
const present = (next: Node): Node =>
  mightAcceptUndefined(next)
    ? composeNode({
        kind: 'compose',
        inner: toNode(refusing((input) => input === undefined)),
        next,
      })
    : next

const section = (
  fields: DecoderRecord = {},
  wrap = (node: Node): Node => node,
): Record<string, Core> =>
  Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      toDecoder(stopping(wrap(nodeOf(field)), 'final')),
    ]),
  )

/**
 * Accepts an object with required and optional fields, and drops its other keys.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * const user = W.object({ required: { name: W.string }, optional: { age: W.number } })
 * user.decode({ name: 'Ada', admin: true }) // => { name: 'Ada' }
 */
export const object = <
  D extends DecoderRecord = Record<never, never>,
  E extends DecoderRecord = Record<never, never>,
>({
  required,
  optional,
}: {
  required?: D | undefined
  optional?: E | undefined
}): Decoder<Defined<Outputs<D> & Partial<Outputs<E>>>> =>
  toSchemawax(
    required || optional
      ? structuredObject({ required: section(required, present), optional: section(optional) })
      : // With neither section, schemawax doesn't ask for an object.
        refusing((input) => input == null).andThen(() => ({})),
  ) as never

/**
 * Refers to a decoder that isn't defined yet. Input nests as deep as the call stack allows.
 *
 * @example
 * import * as W from 'fp-decode/schemawax'
 * type Nest = Nest[]
 * const nest: W.Decoder<Nest> = W.array(W.recursive(() => nest))
 * nest.decode([[], [[]]]) // => [[], [[]]]
 */
export const recursive = <D>(decoder: () => Decoder<D>): Decoder<D> =>
  toSchemawax(
    coreRecursive(() => toDecoder<CoreDecoder<D>>(nodeOf(decoder())), { maxDepth: Infinity }),
  )
