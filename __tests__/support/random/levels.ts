import {
  defaultingWraps,
  exactWraps,
  type FormName,
  leaves,
  lossyLeaves,
  lossyWraps,
  oneWayWraps,
  quotingWraps,
  widerWraps,
} from './forms.js'

/** What a level's recipes are drawn from. A name that is repeated is drawn more often. */
export interface Palette {
  readonly leaves: FormName[]
  readonly wraps: FormName[]
  /** Whether the members of an `allOf` may read the same key, and so disagree. */
  readonly sharesKeys: boolean
  /** Whether a decoder may take another's result, or have a `maxDepth` that inputs reach. */
  readonly isUnrestricted: boolean
}

const namesOf = (...tables: object[]) => tables.flatMap(Object.keys) as FormName[]
const times = (count: number, ...names: FormName[]) => Array<FormName[]>(count).fill(names).flat()

const exact: Palette = {
  leaves: namesOf(leaves),
  wraps: namesOf(exactWraps),
  sharesKeys: false,
  isUnrestricted: false,
}
const derivable = { ...exact, wraps: [...exact.wraps, ...namesOf(widerWraps)] }
const encodable = {
  ...derivable,
  wraps: [...derivable.wraps, ...namesOf(defaultingWraps)],
  sharesKeys: true,
}
const lossy: Palette = {
  ...encodable,
  leaves: [...encodable.leaves, ...times(4, ...namesOf(lossyLeaves))],
  wraps: [
    ...encodable.wraps,
    ...times(2, ...namesOf(lossyWraps), 'withDefault', 'fromJson', 'nullable', 'refine'),
  ],
}
const any = {
  ...encodable,
  wraps: [...encodable.wraps, ...namesOf(defaultingWraps, oneWayWraps, oneWayWraps)],
  isUnrestricted: true,
}
const secretive: Palette = {
  ...any,
  leaves: [...any.leaves, ...times(8, 'string', 'string', 'unknown', 'number', 'uuid')],
  wraps: [
    ...any.wraps,
    ...namesOf(quotingWraps, quotingWraps),
    ...times(3, 'fromJson', 'lazy'),
    ...times(24, 'sensitive'),
  ],
}

export const levels = {
  /** Its JSON Schema accepts just what it does. */
  exact,
  /** Every reader can derive from it, and it accepts some input. */
  derivable,
  /** It has an encoder, though it may accept nothing. */
  encodable,
  /** Its encoder may lose something. Its library needs `withEncoder`. */
  lossy,
  any,
  /** Full of `sensitive`, and of steps that fail and quote their argument. */
  secretive,
}

export type Level = keyof typeof levels
