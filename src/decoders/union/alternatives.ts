import type { Description, Family, Lazy, Node, ObjectOf } from '../../core/node/description.js'
import { tryResolve } from '../../core/questions/wrappers.js'
import { kindOf, type Literal } from '../../core/util/values.js'

// What a decoder might accept, as far as its description tells. Every answer errs on the side of
// "might", so that a union can safely skip a member that is ruled out.

/** The first test that an input meets, with every wrapper and union peeled away. */
export type Alternative =
  | Extract<Description, { kind: 'string' | 'number' | 'boolean' | 'array' | 'record' | 'object' }>
  | { readonly kind: 'literal'; readonly values: readonly Literal[] }
  | { readonly kind: 'all'; readonly members: readonly (readonly Alternative[])[] }
  | { readonly kind: 'anything' }

const ANYTHING: Alternative = { kind: 'anything' }

const alternativesBy = (
  { description }: Node,
  ofLazy: (lazy: Lazy) => Alternative[],
): Alternative[] => {
  const within = (part: Node): Alternative[] => alternativesBy(part, ofLazy)
  switch (description.kind) {
    case 'unknown':
    case 'function':
    case 'flatMap':
      return [ANYTHING]
    case 'option':
      return [...within(description.inner), { kind: 'literal', values: description.absent }]
    case 'default':
      return [...within(description.inner), { kind: 'literal', values: [undefined] }]
    case 'fallback':
      return [...within(description.inner), ANYTHING]
    case 'union':
      return description.members.flatMap(within)
    case 'intersection':
      return [{ kind: 'all', members: description.members.map(within) }]
    case 'keepInput':
      // Its value is not that of its part, so a literal inside it is no tag.
      return [{ kind: 'all', members: [within(description.inner), [ANYTHING]] }]
    case 'lazy':
      return ofLazy(description)
    case 'check':
    case 'map':
    case 'parse':
    case 'getOrElse':
    case 'compose':
    case 'reword':
    case 'sensitive':
      return within(description.inner)
    case 'string':
    case 'number':
    case 'boolean':
    case 'literal':
    case 'array':
    case 'record':
    case 'object':
      return [description]
  }
}

/** It looks into the first lazy node on each branch, where `looksInto` says so, and no further. */
export const alternativesOf = (node: Node, looksInto?: (lazy: Lazy) => boolean): Alternative[] =>
  alternativesBy(node, (lazy) => {
    const resolved = looksInto?.(lazy) && tryResolve(lazy)
    return resolved ? alternativesOf(resolved.target) : [ANYTHING]
  })

/** It looks into every lazy node, until one leads back to itself. So it is not for a decoder that is being defined. */
export const resolvedAlternativesOf = (node: Node, above: readonly Family[] = []): Alternative[] =>
  alternativesBy(node, (lazy) => {
    const resolved = tryResolve(lazy)
    return resolved && !above.includes(resolved.family)
      ? resolvedAlternativesOf(resolved.target, [...above, resolved.family])
      : [ANYTHING]
  })

export const mightAccept = (alternatives: readonly Alternative[], kind: string): boolean =>
  alternatives.some((alternative) => {
    switch (alternative.kind) {
      case 'string':
      case 'number':
      case 'boolean':
        return alternative.kind === kind
      case 'literal':
        return alternative.values.some((value) => kindOf(value) === kind)
      case 'array':
        return kind === 'array'
      case 'record':
      case 'object':
        return kind === 'object'
      case 'all':
        return alternative.members.every((member) => mightAccept(member, kind))
      case 'anything':
        return true
    }
  })

export const mightAcceptUndefined = (node: Node): boolean =>
  mightAccept(alternativesOf(node), 'undefined')

/** The alternatives, with those of an intersection's members in its place. */
export const partsOf = (alternatives: readonly Alternative[]): Alternative[] =>
  alternatives.flatMap((alternative) =>
    alternative.kind === 'all' ? alternative.members.flatMap(partsOf) : alternative,
  )

export const objectsIn = (alternatives: readonly Alternative[]): ObjectOf[] =>
  partsOf(alternatives).filter((part): part is ObjectOf => part.kind === 'object')
