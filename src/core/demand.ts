import { show } from './text.js'

/** Reports a mistake in a definition, at once and with what to do about it. */
export function demand(condition: boolean, advice: string, got: unknown): asserts condition {
  if (!condition) throw new TypeError(`${advice}, not ${show(got)}`)
}

export const demandFunction = (value: unknown, name: string): void => {
  if (typeof value !== 'function')
    throw TypeError(`${name}: expected a function, got ${show(value)}`)
}

export const demandCount = (value: number, name: string): void =>
  demand(value >= 0 && Math.floor(value) === value, `${name}: pass a whole number`, value)

export const demandThunk = (value: object, name: string): void => {
  demandFunction(value, name)
  if ('~decoder' in value) throw new TypeError(`${name}: pass () => decoder, not the decoder`)
}
