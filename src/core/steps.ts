import { define } from './decoder.js'
import type { Check, Composition, Defaulted, Parsing, Recovery } from './description.js'
import { fail, thrown } from './failure.js'
import type { Reason } from './issue.js'
import { isFatal, namingOverflow } from './limits.js'
import { type Failure, type Result, right } from './result.js'
import type { Decoder } from './types.js'

// The ways to add a step to a decoder. Operators and formats are made of these and of `mapped`.

export const checked = <D extends Decoder<unknown>>(description: Check): D => {
  const { inner, test, refuse } = description
  return define(description, (input) => {
    try {
      const result = inner(input)
      return result._tag === 'Left' || test(result.right as never)
        ? result
        : refuse(result.right as never)
    } catch (cause) {
      return thrown(cause)
    }
  })
}

/** Refuses every value for the same reason. */
export const because =
  (reason: Reason) =>
  (value: unknown): Failure =>
    fail(reason, value)

export const parsed = <D extends Decoder<unknown>>(description: Parsing): D => {
  const { inner, to } = description
  return define(description, (input) => {
    try {
      const result = inner(input)
      return result._tag === 'Right' ? to(result.right as never) : result
    } catch (cause) {
      return thrown(cause)
    }
  })
}

export const composed = <D extends Decoder<unknown>>(description: Composition): D => {
  const { inner, next } = description
  return define(description, (input) => {
    try {
      const result = inner(input)
      return result._tag === 'Right' ? next(result.right) : result
    } catch (cause) {
      return thrown(cause)
    }
  })
}

export const defaulted = <D extends Decoder<unknown>>(description: Defaulted): D => {
  const { inner, make } = description
  return define(description, (input) => {
    if (input !== undefined) return inner(input)
    try {
      return right(make())
    } catch (cause) {
      return thrown(cause)
    }
  })
}

export const recoverFrom = ({ recover, rescues }: Recovery, failed: Failure): Result => {
  try {
    return rescues && isFatal(failed) ? failed : recover(namingOverflow(failed))
  } catch (cause) {
    return thrown(cause)
  }
}

export const recovered = <D extends Decoder<unknown>>(description: Recovery): D => {
  const { inner } = description
  return define(description, (input) => {
    const result = inner(input)
    return result._tag === 'Right' ? result : recoverFrom(description, result)
  })
}
