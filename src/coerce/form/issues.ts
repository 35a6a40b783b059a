import { authorOf } from '../../core/error/author.js'
import type { Issue, Key } from '../../core/error/issue.js'
import { stating } from '../../core/failure/reason.js'
import { MISSING, pathOf, skipTo } from '../../core/failure/trail.js'
import type { Fault } from '../../core/failure/tree.js'
import { read } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { isGroup, isRepeated } from '../sent/groups.js'
import { indexInForm } from '../steps/lists.js'
import { revisingPath, withInnermost } from '../steps/revise.js'

/** Follows a path through the form. It gives the keys of the name there, and what was sent. */
const follow = (keys: readonly Key[], fields: unknown): { name: Key[]; sent: unknown } => {
  const name: Key[] = []
  let sent = fields
  for (const key of keys) {
    if (!isGroup(sent)) break
    const own = typeof key === 'number' ? indexInForm(sent, key) : key
    name.push(own)
    sent = read(sent as Struct, String(own))
  }
  const rest = keys.slice(name.length)
  // The values of one name have no index in the form.
  const isValue = sent !== undefined && rest.length === 1 && typeof rest[0] === 'number'
  return { name: isValue ? name : [...name, ...rest], sent }
}

/** Gives an issue the form's own indexes. A key that is hidden as a secret stays hidden. */
const renaming = (fault: Fault, name: readonly Key[]): Fault =>
  revisingPath(fault, (keys) =>
    name.map((key, index) => (typeof keys[index] === 'string' ? keys[index] : key)),
  )

/**
 * A form leaves out an unticked box, which its user doesn't think of as missing. So where
 * `refine(isTrue, 'Accept the terms')(boolean)` refuses that, its words stand alone.
 */
const inUsersWords = (issue: Issue): Partial<Issue> =>
  authorOf(issue) === 'user' ? { message: issue.message.replace(/^missing, /, '') } : {}

const explain = (fault: Fault, sent: unknown): Fault => {
  const { reason, input, trail } = fault
  if (skipTo('missing', trail))
    return withInnermost(fault, { kind: 'rewording', revise: inUsersWords })
  if (reason.code !== 'type' && reason.code !== 'literal') return fault
  if (isRepeated(input) && input.length > 1) {
    const message = `expected one value, but the form has this name ${input.length} times`
    return { ...fault, reason: stating(reason.code, message) }
  }
  // An object calls an absent field missing by itself, but an array doesn't do that for `a[0]=`.
  return sent === undefined && input === undefined ? withInnermost(fault, MISSING) : fault
}

/** Puts an issue under the name that the form used. */
export const rewordForForm = (fault: Fault, fields: unknown): Fault => {
  const keys = pathOf(fault.trail)
  const { name, sent } = follow(keys, fields)
  const isSame = keys.every((key, index) => key === name[index])
  return isSame ? explain(fault, sent) : renaming(explain(fault, sent), name)
}
