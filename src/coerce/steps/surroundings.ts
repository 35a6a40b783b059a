import type { Key } from '../../core/error/issue.js'

/** What is around a node in its definition, as far as that changes how the node reads a text. */
export interface Surroundings {
  /** Whether a union tries other members on the same text, as for `int` in `oneOf(int, boolean)`. */
  readonly isMember: boolean
  /** The keys that a union has read as its tag, so that its members need not. */
  readonly tags: readonly Key[]
  /** Whether a later member of some union may take a numeral, as `string` may in `oneOf(int, string)`. */
  readonly hasRival: boolean
  /** Whether the node is within an item of a list. */
  readonly isInList: boolean
  /** The key of the field that the node is in. It is noted only for a source with its own coercions. */
  readonly field?: Key | undefined
}

export const AT_ROOT: Surroundings = { isMember: false, tags: [], hasRival: false, isInList: false }
