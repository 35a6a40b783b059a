import { type Context, type Errors, Type, unknown } from 'io-ts'
import type { DecoderError } from '../../core/error/decoder-error.js'
import type { Issue } from '../../core/error/issue.js'
import { faultsIn, toError } from '../../core/failure/to-error.js'
import { skipTo } from '../../core/failure/trail.js'
import type { Node } from '../../core/node/description.js'
import { isConcealed } from '../../core/secrets/conceal.js'
import { hasSecrets } from '../../core/secrets/places.js'
import { tryCall } from '../../core/util/call.js'
import { define, read } from '../../core/util/properties.js'
import { locateAll } from './context.js'
import { markingAbsence, trailTo } from './location.js'
import { nameOfFailedCheck } from './names.js'

const partOf = (value: unknown, key: string): unknown =>
  typeof value === 'object' ? tryCall(read, value, key) : undefined

/** An entry for each key of a path. Reporters take what was expected from the name of the last. */
const entriesOf = (path: Issue['path'], name: string, input: unknown): Context => {
  const last = new Type(name, unknown.is, unknown.validate, unknown.encode)
  let actual = input
  return path.map(String).map((key, index) => {
    actual = partOf(actual, key)
    return { key, type: index === path.length - 1 ? last : unknown, actual }
  })
}

/** The context, with another name for its last codec. A further entry would read as a key. */
const renamingLast = (context: Context, name: string): Context => {
  const last = context[context.length - 1]!
  const { is, validate, encode } = last.type as Type<unknown>
  return [...context.slice(0, -1), { ...last, type: new Type(name, is, validate, encode) }]
}

/**
 * The error of a node that was given `input` under `context`, as io-ts's errors. With `mayRename`, a
 * check that fails on the whole input gives its name to the last codec of that context.
 */
export const toErrors = (
  error: DecoderError,
  node: Node,
  input: unknown,
  context: Context,
  mayRename: boolean,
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
    const issue = error.issues[index]!
    const check = nameOfFailedCheck(issue, own.reason)
    const entries = entriesOf(issue.path, check ?? issue.expected ?? unknown.name, shown)
    const start = check && mayRename && entries.length === 0 ? renamingLast(outer, check) : outer
    const value = entries.length > 0 ? entries[entries.length - 1]!.actual : shown
    // PathReporter prints a message and nothing else, so this one has the whole path in it.
    const { message } = toError([{ ...fault, trail: trailTo(at, fault.trail) }])
    return define({ value, context: [...start, ...entries], message }, '~complaint', {
      fault,
      context,
    })
  })
}
