import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'
import { assert, assertFunction } from '../../core/util/assert.js'
import { fromEntries } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { productNode } from '../../decoders/all-of/run-members.js'
import { object } from '../../decoders/object/object.js'
import { unknown } from '../../decoders/primitives.js'
import { flatMapNode } from '../../decoders/steps/flat-map.js'
import { mapNode } from '../../decoders/steps/transform.js'
import { operator } from '../operator.js'
import type { Both, FieldInput, With } from './do-types.js'
import { withProperty } from './with-property.js'

const startDo = (): Decoder<Record<never, never>> => {
  const empty = (): Struct => ({})
  return toDecoder(
    mapNode({
      kind: 'map',
      variant: 'constant',
      inner: toNode(unknown),
      to: empty,
      from: empty,
      isPure: true,
    }),
  )
}

/**
 * Starts do-notation. Every step reads the same input.
 *
 * @example
 * const range = pipe(
 *   D.Do,
 *   D.apS('from', D.field('start', D.int)),
 *   D.bind('to', ({ from }) => D.field('end', pipe(D.int, D.min(from)))),
 * )
 * range({ start: 1, end: 5 }) // => right({ from: 1, to: 5 })
 * range({ start: 1, end: 0 }) // => left('end: expected at least 1, got 0')
 */
export const Do: Decoder<Record<never, never>> = /* @__PURE__ */ startDo()

/**
 * Accepts an object, and gives the value of one field.
 *
 * @example
 * D.field('id', D.int)({ id: 1 }) // => right(1)
 * D.field('id', D.int)({}) // => left('id: missing, expected a number')
 */
export const field = <K extends string, A, I = unknown>(
  key: K,
  decoder: DecoderLike<A, I>,
): Decoder<A, FieldInput<K, A, I>> => {
  assert(typeof key === 'string', 'field: pass a key', key)
  assertFunction(decoder, key)
  return toDecoder(
    mapNode({
      kind: 'map',
      variant: 'field',
      inner: toNode(object({ [key]: decoder })),
      to: (struct: Struct) => struct[key],
      from: (found: A) => fromEntries([[key, found]]),
      isPure: true,
    }),
  )
}

/**
 * Adds a value whose decoder depends on those before it, and so only runs if they all succeeded.
 *
 * @example
 * const double = pipe(D.Do, D.apS('n', D.int), D.bind('twice', ({ n }) => D.succeed(2 * n)))
 * double(2) // => right({ n: 2, twice: 4 })
 */
export const bind = <Name extends string, A, B, J>(
  name: Exclude<Name, keyof A>,
  f: (a: A) => DecoderLike<B, J>,
): (<I>(decoder: DecoderLike<A, I>) => Decoder<With<A, Name, B>, Both<I, J>>) => {
  assertFunction(f, 'bind')
  const choose = (before: A): Node =>
    mapNode({
      kind: 'map',
      inner: toNode(f(before), 'the result of the function given to bind'),
      adds: { name, by: 'bind' },
      to: (value: B) => withProperty(before, name, value),
    })
  return operator((inner) => flatMapNode({ kind: 'flatMap', inner, choose, isBind: true }))
}

/**
 * Adds a value whose decoder depends on no other, so that the issues of all are gathered.
 *
 * @example
 * const point = pipe(D.Do, D.apS('x', D.field('lon', D.number)), D.apS('y', D.field('lat', D.number)))
 * point({}) // => left('lon: missing, expected a number\nlat: missing, expected a number')
 */
export const apS = <Name extends string, A, B, J>(
  name: Exclude<Name, keyof A>,
  decoder: DecoderLike<B, J>,
): (<I>(decoder: DecoderLike<A, I>) => Decoder<With<A, Name, B>, Both<I, J>>) => {
  const added = toNode(decoder, 'apS')
  return operator((before) =>
    mapNode({
      kind: 'map',
      inner: productNode([before, added]),
      adds: { name, by: 'apS' },
      to: ([struct, value]: [Struct, B]) => withProperty(struct, name, value),
      from: (struct: Struct) => [
        fromEntries(Object.entries(struct).filter(([key]) => key !== name)),
        struct[name],
      ],
      isPure: true,
    }),
  )
}
