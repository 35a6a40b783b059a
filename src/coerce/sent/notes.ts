import type { Node } from '../../core/node/description.js'
import { alike } from '../../core/util/equal.js'

// What a source knows of a group of fields, beyond their values. It is kept beside the group, since
// `unknown` may hand the group to the user.

/** What was sent under a name that has no value. */
export type Empty =
  | {
      /** A file input with no file, or a record's `undefined`, is `nothing`: it can't clear a field. */
      readonly kind: 'text' | 'nothing'
      /** How many items it could stand for, as `qty=&qty=` does for two. */
      readonly count: number
    }
  | { readonly kind: 'group'; readonly group: object }

/** An empty variable, cell or item, none of which can be repeated. */
export const EMPTY_TEXT: Empty = { kind: 'text', count: 0 }

export interface Notes {
  readonly empties: ReadonlyMap<string, Empty>
  /** On the outermost group: reads the source again, for a decoder that `flatMap` has chosen. */
  readonly readAgain?: (chosen: Node) => unknown
}

const notes = /* @__PURE__ */ new WeakMap<object, Notes>()

export const notesOn = (group: unknown): Notes | undefined => notes.get(group as object)

export const noting = <Group extends object>(group: Group, noted: Notes | undefined): Group => {
  if (noted) notes.set(group, noted)
  return group
}

const emptyNames = (group: unknown): string[] => [...(notesOn(group)?.empties.keys() ?? [])]

/**
 * The group as a chosen decoder should have it. If that is no different, it is the very same object, since
 * a union tells by identity that a member has refused its whole input.
 */
export const readAgainFor = (chosen: Node, input: unknown): unknown => {
  const again = notesOn(input)?.readAgain?.(chosen) ?? input
  return alike(again, input) && alike(emptyNames(again), emptyNames(input)) ? input : again
}
