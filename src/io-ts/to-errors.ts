import { type Context, type Errors, Type, unknown } from 'io-ts'
import type { Node } from '../core/description.js'
import { tryCall } from '../derive/call.js'
import type { DecoderError } from '../error/decoder-error.js'
import type { Issue } from '../error/issue.js'
import { faultsIn, toError } from '../failure/to-error.js'
import { skipTo } from '../failure/trail.js'
import { isConcealed } from '../secrets/conceal.js'
import { hasSecrets } from '../secrets/places.js'
import { define, read } from '../util/properties.js'
import type { Struct } from '../util/values.js'
import { locateAll } from './context.js'
import { markingAbsence, trailTo } from './location.js'

const partOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' ? tryCall(() => read(value as Struct, key)) : undefined

/** An entry for each key of the issue's path. Reporters take what was expected from the last. */
const entriesOf = ({ path, expected = unknown.name }: Issue, input: unknown): Context => {
  const last = new Type(expected, unknown.is, unknown.validate, unknown.encode)
  let actual = input
  return path.map(String).map((key, index) => {
    actual = partOf(actual, key)
    return { key, type: index === path.length - 1 ? last : unknown, actual }
  })
}

/** The error of a node that was given `input` under `context`, as io-ts's errors. */
export const toErrors = (
  error: DecoderError,
  node: Node,
  input: unknown,
  context: Context,
): Errors => {
  const faults = faultsIn(error)
  const { at } = locateAll([context])[0]!
  // An io-ts error holds all the values on its way, and any of those may have the secret inside.
  const isSecret = hasSecrets(node, undefined) || faults.some(isConcealed)
  const outer = isSecret ? context.map(({ key, type }) => ({ key, type })) : context
  const shown = isSecret ? undefined : input

  return faults.map((own, index) => {
    const fault = skipTo('key', own.trail)
      ? own
      : { ...own, trail: markingAbsence(at, input, own.trail) }
    const entries = entriesOf(error.issues[index]!, shown)
    const value = entries.length > 0 ? entries[entries.length - 1]!.actual : shown
    // PathReporter prints a message and nothing else, so this one has the whole path in it.
    const { message } = toError([{ ...fault, trail: trailTo(at, fault.trail) }])
    return define({ value, context: [...outer, ...entries], message }, '~complaint', {
      fault,
      context,
    })
  })
}
