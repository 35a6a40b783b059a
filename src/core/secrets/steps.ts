import { type Failed, FAILED, failWith } from '../failure/signal.js'
import type { InStep } from '../failure/trail.js'
import { through } from '../failure/tree.js'
import type { Context, Description, FieldsCheck, Node } from '../node/description.js'

// A step is given a whole value, and may move any part of it or quote it. So to tell which secrets a
// fault may have in it, the fault has to say which steps it came out of.

export interface KnownStep extends InStep {
  /** Without this, it is some function of the user's. */
  readonly step?: Description | FieldsCheck
  /** The node that the step ran on its value. */
  readonly next?: Node
}

/** Notes that the context's failure comes out of a step. Only a definition with secrets needs to know. */
export const failedInStep = (context: Context, step?: KnownStep['step'], next?: Node): Failed => {
  const link: KnownStep = { kind: 'step', step, next }
  return context.root.conceal ? failWith(context, through(link, context.failure)) : FAILED
}
