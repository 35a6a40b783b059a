import type { Description, Lazy, Node, Resolved } from '../node/description.js'
import { FactoryLevels } from './factories.js'

// `withMessage(d)`, `sensitive(d)`, `recursive(() => d)` and `oneOf(d)` accept what `d` does, and give
// its value. They are **transparent**: whoever asks what a node is has to look through them, or else
// adding a message would change a result. `annotate` adds no node, and so needs no such care.
//
// These questions call the function of a `recursive`, so they are for when a decoder is used. While it is
// being defined, that function's result may not exist yet.

export const tryResolve = (lazy: Lazy): Resolved | undefined => {
  try {
    return lazy.resolve()
  } catch {
    // Running the node meets the same throw, and reports it.
    return undefined
  }
}

/** The part that a transparent wrapper stands for. Any other node has none. */
export const wrappedPart = (description: Description): Node | undefined => {
  switch (description.kind) {
    case 'reword':
    case 'sensitive':
      return description.inner
    case 'union':
      return description.members.length === 1 ? description.members[0] : undefined
    case 'lazy':
      // `json` is a type of its own, though it is made with a lazy node.
      return description.variant === 'json' ? undefined : tryResolve(description)?.target
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'check':
    case 'map':
    case 'parse':
    case 'getOrElse':
    case 'compose':
    case 'flatMap':
    case 'keepInput':
    case 'option':
    case 'default':
    case 'fallback':
    case 'array':
    case 'record':
    case 'object':
    case 'intersection':
      return undefined
  }
}

/** The part whose value a node gives unchanged, if it gives any: a wrapper's part, or a check's. */
export const checkedPart = (description: Description): Node | undefined =>
  description.kind === 'check' ? description.inner : wrappedPart(description)

/**
 * A node, and all those that `next` leads to from it, outermost first. A chain may have no end, as in
 * `loop = recursive(() => loop)` or under a factory, and then it stops at a lazy node.
 */
export const layersOf = (node: Node, next = wrappedPart): Node[] => {
  const layers = [node]
  let levels: FactoryLevels | undefined
  for (let part = next(node.description); part; part = next(node.description)) {
    if (node.description.kind === 'lazy') {
      levels ??= new FactoryLevels()
      if (layers.includes(part) || !levels.admits(node.description.resolve())) break
    }
    layers.push((node = part))
  }
  return layers
}

/** The node under all transparent wrappers: `int` in `withMessage('x')(recursive(() => int))`. */
export const unwrap = (node: Node): Node => layersOf(node).pop()!

/** The node under all transparent wrappers and checks: `string` in `oneOf(minLength(1)(string))`. */
export const underChecks = (node: Node): Node => layersOf(node, checkedPart).pop()!

/** Whether the value that a node gives is the very input that it was given. */
export const givesInput = (node: Node): boolean => underChecks(node).description.kind === 'unknown'
