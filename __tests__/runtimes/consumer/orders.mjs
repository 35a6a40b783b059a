// The module that is precompiled: a callback with a closure, a union and a recursion.
import * as D from 'fp-decode'

export const seen = []

const price = D.refine((cents) => seen.push(cents) && cents > 0, 'must be positive')(D.int)

export const order = D.oneOf(
  D.object({ kind: D.literal('item'), price, note: D.optional(D.string) }),
  D.object({ kind: D.literal('box'), contents: D.array(D.recursive(() => order)) }),
)
