import { adopt, mapped } from '../core/decoder.js'
import { demand, demandFunction } from '../core/demand.js'
import { right } from '../core/result.js'
import { keepingSecrets } from '../core/secrecy.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import type { Struct } from '../core/values.js'
import { intersectionOf } from '../decoders/intersection.js'
import { object } from '../decoders/object.js'
import { unknown } from '../decoders/primitives.js'
import type { Both, FieldInput, With } from './do-types.js'
import { operator } from './operator.js'
import { flatMap } from './transform.js'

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
export const Do: Decoder<Record<never, never>> = /* @__PURE__ */ mapped({
  kind: 'map',
  inner: unknown,
  to: () => ({}),
  from: () => ({}),
  facts: {},
})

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
  demand(typeof key === 'string', 'field: pass a key', key)
  const value = adopt(decoder, key)
  return keepingSecrets(
    [value],
    mapped({
      kind: 'map',
      inner: object({ [key]: value }),
      to: (struct: Struct) => struct[key],
      from: (found: A) => ({ [key]: found }),
      facts: {},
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
  demandFunction(f, 'bind')
  return flatMap((before: A) => (input: unknown) => {
    const result = f(before)(input)
    return result._tag === 'Right' ? right({ ...before, [name]: result.right }) : result
  }) as never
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
  const added = adopt(decoder, 'apS')
  return operator((before) =>
    keepingSecrets(
      [added],
      mapped({
        kind: 'map',
        inner: intersectionOf([before, added], false),
        to: ([struct, value]: [Struct, B]) => ({ ...struct, [name]: value }),
        from: ({ [name]: value, ...struct }: Struct) => [struct, value],
        facts: {},
      }),
    ),
  )
}
