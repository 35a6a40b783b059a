import type { Key } from '../../core/error/issue.js'
import { stating } from '../../core/failure/reason.js'
import { MISSING, pathOf, skipTo } from '../../core/failure/trail.js'
import type { Fault } from '../../core/failure/tree.js'
import { read } from '../../core/util/properties.js'
import { isPlain, type Struct } from '../../core/util/values.js'
import { isRepeated } from '../sent/groups.js'
import { indexInForm } from '../steps/lists.js'
import { revisingPath, withInnermost } from '../steps/revise.js'

const isGroup = (value: unknown): boolean =>
  isPlain(value) || (Array.isArray(value) && !isRepeated(value))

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

/** Where a key is hidden, it stays so. */
const renaming = (fault: Fault, name: readonly Key[]): Fault =>
  revisingPath(fault, (keys) =>
    name.map((key, index) => (typeof keys[index] === 'number' ? key : keys[index]!)),
  )

const explain = (fault: Fault, sent: unknown): Fault => {
  const { reason, input, trail } = fault
  if ((reason.code !== 'type' && reason.code !== 'literal') || skipTo('missing', trail))
    return fault
  if (isRepeated(input) && input.length > 1) {
    const message = `expected one value, but the form has this name ${input.length} times`
    return { ...fault, reason: stating(reason.code, message) }
  }
  // An object says this of its fields, but an array doesn't of its items.
  return sent === undefined && input === undefined ? withInnermost(fault, MISSING) : fault
}

/** Puts an issue under the name that the form used. */
export const rewordForForm = (fault: Fault, fields: unknown): Fault => {
  const keys = pathOf(fault.trail)
  const { name, sent } = follow(keys, fields)
  const isSame = keys.every((key, index) => key === name[index])
  return isSame ? explain(fault, sent) : renaming(explain(fault, sent), name)
}
