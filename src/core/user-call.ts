import type { Context, Description } from './description.js'
import { threw } from './failure.js'
import type { Result } from './result.js'
import { show } from './text.js'

/**
 * A user's function that is running as a part of a decode, and may run decoders that are in no
 * description. Those that recurse, or keep a secret, find the decode around them here.
 */
export interface UserCall {
  readonly description: Description
  readonly input: unknown
  readonly context: Context
  readonly outer: UserCall | undefined
}

/** The innermost. Decoding is synchronous, so they form a stack. */
export let userCall: UserCall | undefined

/** Gives the value in the Either that `f` gives. In JavaScript, it may give anything at all. */
export const callUser = (
  f: (input: never) => Result,
  description: Description,
  input: unknown,
  context: Context,
): unknown => {
  const outer = userCall
  try {
    userCall = { description, input, context, outer }
    const result = f(input as never)
    if (result?._tag === 'Right') return result.right
    const isPromise = (result as Partial<Promise<unknown>> | undefined)?.then
    const cause =
      result?._tag === 'Left'
        ? result.left
        : `the function must return an Either, got ${isPromise ? 'a Promise' : show(result)}`
    return threw(context, cause)
  } catch (cause) {
    return threw(context, cause)
  } finally {
    userCall = outer
  }
}
