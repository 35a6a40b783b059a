// Whatever decodes must encode, however deep it is. But a level of an encoder can take more of the call
// stack than a level of its decoder. So an encoder may return `Pending` in place of an encoding, and
// `finish` does the remaining work in a loop.

/** Work that yields each `Pending` that it meets, and is sent the finished encoding. */
export type Steps<Result = unknown> = Generator<Pending, Result, unknown>

/** An encoding that is still to be made. It is what the steps return, once they are sent the `awaited` one. */
export class Pending {
  constructor(
    readonly steps: Steps,
    readonly awaited?: Pending,
  ) {}
}

/** Runs steps at once, as far as the first `Pending` that they meet. */
export const begin = (steps: Steps): unknown => {
  const step = steps.next()
  return step.done ? step.value : new Pending(steps, step.value)
}

function* continuing(pending: Pending, next: (encoded: unknown) => unknown): Steps {
  return next(yield pending)
}

/** Goes on with what an encoder has returned, once that is made. `next` may return `Pending` too. */
export const after = (result: unknown, next: (encoded: unknown) => unknown): unknown =>
  result instanceof Pending ? begin(continuing(result, next)) : next(result)

/** The encoding, given what an encoder has returned. */
export const finish = (result: unknown): unknown => {
  if (!(result instanceof Pending)) return result
  const waiting: Steps[] = []
  // While this is set, `result` is an error, on its way to steps that catch it.
  let isThrown = false
  for (;;) {
    for (; result instanceof Pending; result = result.awaited) waiting.push(result.steps)
    const steps = waiting.pop()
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
