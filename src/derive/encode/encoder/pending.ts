// Whatever decodes must encode, however deep it is. But a level of an encoder can take more of the call
// stack than a level of its decoder. So an encoder may return `Pending` in place of an encoding, and
// `finish` does the remaining work in a loop.

/** Work that yields whatever an encoder has returned, and is sent the finished encoding. */
export type Steps<Result = unknown> = Generator<unknown, Result, unknown>

/** An encoding that is still to be made: it is what the steps return. */
export class Pending {
  constructor(readonly steps: Steps) {}
}

function* continuing(result: unknown, next: (encoded: unknown) => unknown): Steps {
  return next(yield result)
}

/** Goes on with an encoding once it is made. `next` may return `Pending` too. */
export const after = (result: unknown, next: (encoded: unknown) => unknown): unknown =>
  result instanceof Pending ? new Pending(continuing(result, next)) : next(result)

/** The encoding, given what an encoder has returned. */
export const finish = (result: unknown): unknown => {
  if (!(result instanceof Pending)) return result
  const waiting: Steps[] = []
  // While this is set, `result` is an error, on its way to steps that catch it.
  let isThrown = false
  for (;;) {
    const steps: Steps | undefined = result instanceof Pending ? result.steps : waiting.pop()
    if (!steps && isThrown) throw result
    if (!steps) return result
    try {
      const step = isThrown ? steps.throw(result) : steps.next(result)
      if (!step.done) waiting.push(steps)
      result = step.value
      isThrown = false
    } catch (error) {
      result = error
      isThrown = true
    }
  }
}
