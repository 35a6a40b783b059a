import type { Field, Node } from '../../../core/node/description.js'

// Where the function of an object or a tuple keeps its parts until it builds its result. Variables are
// the fastest, but each has a place on the stack. Were there many at every level of a recursion,
// generated code would overflow on an input that the interpreter decodes, so those go in an array.

export interface Slots {
  /** What the function has to declare. */
  readonly variables: readonly string[]
  readonly output: (index: number) => string
  /** What was read, which only an optional part needs. */
  readonly input: (index: number) => string
}

/** About as many variables as the interpreter's own function has. */
const FEW = 16

const mayRecurse = (nodes: readonly Node[]): boolean => {
  const found = new Set(nodes)
  // A Set's iterator also visits what is added on the way.
  for (const { description, parts } of found) {
    if (['lazy', 'function', 'flatMap'].includes(description.kind)) return true
    for (const part of parts) found.add(part)
  }
  return false
}

export const slotsFor = (parts: readonly Pick<Field, 'node' | 'optional'>[]): Slots => {
  const names = parts.flatMap(({ optional }, index) =>
    optional ? [`input${index}`, `output${index}`] : `output${index}`,
  )
  const inArray = names.length > FEW && mayRecurse(parts.map(({ node }) => node))
  const places = new Map(names.map((name, at) => [name, inArray ? `slots[${at}]` : name]))
  return {
    variables: inArray ? [`slots = [${names.map(() => 'null').join(', ')}]`] : names,
    output: (index) => places.get(`output${index}`)!,
    input: (index) => places.get(`input${index}`)!,
  }
}
