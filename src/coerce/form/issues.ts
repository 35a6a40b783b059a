import type { Fault, Reason } from '../../failure/reason.js'
import type { Key } from '../../error/issue.js'
import { read } from '../../util/properties.js'
import { isPlain, type Struct } from '../../util/values.js'
import { indexInForm, isRepeated } from '../lists.js'
import { keysOf, revising, revisingPath } from '../revise.js'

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
const renaming = (reason: Reason, count: number, name: readonly Key[]): Reason =>
  revisingPath(reason, count, (keys) =>
    name.map((key, index) => (typeof keys[index] === 'number' ? key : keys[index]!)),
  )

/** It goes by the words, since those of a secret are not the reason's. */
const asMissing = (reason: Reason): Reason =>
  revising(reason, ({ code, message }) =>
    code === 'missing'
      ? {}
      : { code: 'missing', message: `missing, ${message.replace(/, got undefined$/, '')}` },
  )

const explain = ({ code, reason, input }: Fault, sent: unknown): Reason => {
  if (code !== 'type' && code !== 'literal') return reason
  if (isRepeated(input) && input.length > 1) {
    const message = `expected one value, but the form has this name ${input.length} times`
    return { code, message, isFixed: true, revise: reason.revise, reword: reason.reword }
  }
  // An object says this of its fields, but an array doesn't of its items.
  return sent === undefined && input === undefined ? asMissing(reason) : reason
}

/** Puts an issue under the name that the form used. */
export const rewordForForm = (fault: Fault, fields: unknown): Reason => {
  const keys = keysOf(fault)
  const { name, sent } = follow(keys, fields)
  const reason = explain(fault, sent)
  const isSame = keys.every((key, index) => key === name[index])
  return isSame ? reason : renaming(reason, keys.length, name)
}
