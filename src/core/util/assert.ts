import { showResult } from './promise.js'

// A mistake in a definition is reported at once, with what to do about it. One common mistake
// is an `async` function, as in `flatMap(async () => d)`, whose result is then what is refused here.

export function assert(condition: boolean, advice: string, got: unknown): asserts condition {
  if (!condition) throw new TypeError(`${advice}, not ${showResult(got)}`)
}

export const assertType = (value: unknown, type: 'function' | 'string', name: string): void => {
  if (typeof value !== type)
    throw new TypeError(`${name}: expected a ${type}, got ${showResult(value)}`)
}

export const assertFunction = (value: unknown, name: string): void =>
  assertType(value, 'function', name)

export const assertCount = (value: number, name: string): void =>
  assert(value >= 0 && Math.floor(value) === value, `${name}: pass a whole number`, value)

export const assertThunk = (value: object, name: string): void => {
  assertFunction(value, name)
  if ('~graph' in value) throw new TypeError(`${name}: pass () => decoder, not the decoder`)
}
