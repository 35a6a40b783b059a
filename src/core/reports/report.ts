import { stopNote } from '../error/create-error.js'
import type { DecoderError } from '../error/decoder-error.js'
import type { Key } from '../error/issue.js'
import { hasOwn, write } from '../util/properties.js'
import { clip, printable, showPath } from '../util/text.js'

/** Below this many levels, the rest of a path is drawn on one line. */
const MAX_LEVELS = 10

interface Branch {
  readonly messages: string[]
  readonly children: Map<Key, Branch & { readonly label: string }>
}

const addAt = (branch: Branch, path: readonly Key[], message: string, level: number): void => {
  if (path.length === 0) return void branch.messages.push(printable(clip(message, 200)))
  const taken = level < MAX_LEVELS ? 1 : path.length
  const label = showPath(path.slice(0, taken))
  const id = taken === 1 ? path[0]! : label
  const child = branch.children.get(id) ?? {
    label: clip(label, 50),
    messages: [],
    children: new Map(),
  }
  branch.children.set(id, child)
  addAt(child, path.slice(taken), message, level + 1)
}

const draw = ({ messages, children }: Branch): string[] => [
  ...messages,
  ...[...children.values()].flatMap((child) =>
    child.messages.length === 1 && child.children.size === 0
      ? `${child.label}: ${child.messages[0]}`
      : [child.label, ...draw(child).map((line) => `  ${line}`)],
  ),
]

/**
 * Draws the issues as an indented tree.
 *
 * @example
 * const user = D.object({ user: D.object({ name: D.string, age: D.int }) })
 * pipe(user({ user: { age: 1.5 } }), E.match(D.drawError, () => '')).split('\n')
 * // => ['user', '  name: missing, expected a string', '  age: expected an integer, got 1.5']
 */
export const drawError = ({ issues }: DecoderError): string => {
  const root: Branch = { messages: [], children: new Map() }
  for (const { path, message } of issues) addAt(root, path, message, 1)
  return draw(root).join('\n') + stopNote(issues)
}

/**
 * Groups the messages by the name of their form field, such as `user.tags[2]`. Those about the
 * whole input are under `''`.
 *
 * @example
 * const form = D.object({ emails: D.array(D.email) })
 * pipe(form({ emails: ['x'] }), E.match(D.fieldErrors, () => ({})))
 * // => { 'emails[0]': ['expected an email address, got "x"'] }
 */
export const fieldErrors = ({ issues }: DecoderError): Record<string, string[]> => {
  const byField: Record<string, string[]> = {}
  for (const { path, message } of issues) {
    const name = path
      .map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key))
      .join('')
    if (hasOwn(byField, name)) byField[name]!.push(message)
    else write(byField, name, [message])
  }
  return byField
}
