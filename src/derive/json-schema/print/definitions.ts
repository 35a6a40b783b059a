import { getOrCreate } from '../../../core/util/cache.js'
import { once } from '../../../core/util/values.js'
import type { JsonSchema, Resolve } from '../json.js'
import type { Dialect } from './dialect.js'

/** A part of a document that others may refer to. */
export class Definition {
  readonly reference: JsonSchema = { $ref: this }
  /** Absent while it is being printed. */
  body?: JsonSchema
  isRecursive = false

  constructor(readonly id?: string) {}
}

const stringify = (value: unknown, spell: (definition: Definition) => unknown): string =>
  JSON.stringify(value, (_, part) => (part instanceof Definition ? spell(part) : part))

/** The definitions that a value leads to, and a text that is the same just where all of that is. */
const contentOf = (value: unknown): { reached: Definition[]; text: string } => {
  const numbers = new Map<Definition, number>()
  const number = (one: Definition): number => getOrCreate(numbers, one, () => numbers.size)
  let text = stringify(value, number)
  for (const { id, body } of numbers.keys()) text += stringify([id, body], number)
  return { reached: [...numbers.keys()], text }
}

/** FNV-1a. */
const hash = (text: string): string => {
  let sum = 0x811c9dc5
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193)
  return (sum >>> 0).toString(16).padStart(8, '0')
}

/** OpenAPI allows only ASCII letters, digits and `._-`. Hosts move any target's definitions there. */
const validName = (id: string): string =>
  id
    .replace(/[^\0-\x7f]/g, (unit) => `u${unit.charCodeAt(0).toString(16)}`)
    .match(/[\w.-]+/g)
    ?.join('_') ?? '_'

/**
 * Hosts gather the definitions of many documents in one place, so one that has no id is named after
 * its content. Those that come first have the first choice.
 */
const nameAll = (definitions: readonly Definition[]): Map<Definition, string> => {
  const contents = new Map<string, () => string>()
  const nameOf = (definition: Definition): string => {
    const content = once(() => contentOf(definition).text)
    const wanted = validName(definition.id ?? `Recursive_${hash(content())}`)
    const isTaken = (name: string): boolean =>
      contents.has(name) && contents.get(name)?.() !== content()
    let name = wanted
    for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`
    contents.set(name, content)
    return name
  }
  return new Map(definitions.map((definition) => [definition, nameOf(definition)]))
}

export interface Linked<A> {
  readonly root: A
  readonly definitions: Record<string, JsonSchema>
  readonly resolve: Resolve
}

/** Names the definitions that `root` leads to, and gives plain JSON in which no two parts are one object. */
export const link = <A>(root: A, dialect: Dialect): Linked<A> => {
  const names = nameAll(contentOf(root).reached)
  const pointerTo = (name: string): string => `#/${dialect.definitions}/${name}`
  const toJson = <B>(value: B): B =>
    JSON.parse(stringify(value, (one) => pointerTo(names.get(one)!)))
  const bodies = [...names].map(([{ body }, name]) => [name, toJson(body!)] as const)
  const byPointer = new Map(bodies.map(([name, body]) => [pointerTo(name), body]))
  return {
    root: toJson(root),
    definitions: Object.fromEntries(bodies),
    resolve: ({ $ref }) => byPointer.get($ref as string),
  }
}
