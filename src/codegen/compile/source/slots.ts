import type { Description, Field, Node } from '../../../core/node/description.js'
import { foldParts } from '../../../core/questions/purity.js'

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

/** These go on to a decoder that the definition doesn't show, which may be the whole again. */
const LEADS_ON: readonly Description['kind'][] = ['lazy', 'function', 'flatMap']

const recursions = /* @__PURE__ */ new WeakMap<Description, boolean>()

const mayRecurse = (node: Node): boolean =>
  foldParts(
    node,
    recursions,
    ({ kind }, ofParts) => LEADS_ON.includes(kind) || ofParts.includes(true),
  )

export const slotsFor = (parts: readonly Pick<Field, 'node' | 'optional'>[]): Slots => {
  const names = parts.flatMap(({ optional }, index) =>
    optional ? [`input${index}`, `output${index}`] : `output${index}`,
  )
  const inArray = names.length > FEW && parts.some(({ node }) => mayRecurse(node))
  const indexes = new Map(names.map((name, at) => [name, at]))
  const slot = (name: string): string => (inArray ? `slots[${indexes.get(name)}]` : name)
  return {
    variables: inArray ? [`slots = [${names.map(() => 'null').join(', ')}]`] : names,
    output: (index) => slot(`output${index}`),
    input: (index) => slot(`input${index}`),
  }
}
