import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import * as E from 'fp-ts/lib/Either.js'

declare const COMPILED: boolean | undefined

/** The decoder under test. The behaviour suite runs twice: plain, and compiled. */
export const subject = <A, I>(decoder: D.DecoderLike<A, I>): D.Decoder<A, I> =>
  COMPILED ? compile(D.createDecoder(decoder)) : D.createDecoder(decoder)

export const errorOf = (result: E.Either<D.DecoderError, unknown>) => {
  if (E.isRight(result)) throw new Error('expected a Left, got a Right')
  return result.left
}

/** Checks that the input is accepted, by `is` too, and gives the value. */
export const valueOf = <A>(decoder: D.Decode<A>, input: unknown) => {
  const tested = subject(decoder)
  const value = tested.forceDecode(input)
  expect(tested.is(input)).toBe(true)
  return value
}

export const accepts = (decoder: D.Decode<unknown>, input: unknown, ...expected: [unknown?]) =>
  expect(valueOf(decoder, input)).toStrictEqual(expected.length ? expected[0] : input)

/** Checks that the input is refused, by `is` too, and gives the error. */
export const rejects = (decoder: D.Decode<unknown>, input: unknown, message: string | RegExp) => {
  const tested = subject(decoder)
  const error = errorOf(tested(input))
  expect(error).toBeInstanceOf(D.DecoderError)
  if (typeof message === 'string') expect(error.message).toBe(message)
  else expect(error.message).toMatch(message)
  expect(tested.is(input)).toBe(false)
  return error
}

export const throwing = (what: unknown) => (): never => {
  throw what
}

export const revoked = (target: object = {}) => {
  const { proxy, revoke } = Proxy.revocable(target, {})
  revoke()
  return proxy
}

export const nest = (depth: number, leaf: unknown, wrap: (inner: unknown) => unknown) => {
  let value = leaf
  for (let level = 0; level < depth; level++) value = wrap(value)
  return value
}
