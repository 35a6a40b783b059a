import type { Node } from '../core/description.js'

// What a source knows of a group of fields, beyond their values. It is kept beside the group, since
// `unknown` may hand the group to the user.

export interface Notes {
  /**
   * The names that were sent with no value. Each has the values of a form's name, a group of more
   * such names, or an empty array where a name can't be repeated.
   */
  readonly empties: ReadonlyMap<string, object>
  /** For the whole source: gives the group as it is for a decoder that `flatMap` has chosen. */
  readonly readAgain?: (chosen: Node, group: object) => unknown
}

const notes = /* @__PURE__ */ new WeakMap<object, Notes>()

export const notesOn = (group: unknown): Notes | undefined => notes.get(group as object)

export const noting = <Group extends object>(group: Group, noted: Notes | undefined): Group => {
  if (noted) notes.set(group, noted)
  return group
}

export const readAgainFor = (chosen: Node, input: unknown): unknown =>
  notesOn(input)?.readAgain?.(chosen, input as object) ?? input
