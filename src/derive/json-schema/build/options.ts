import type { Field, Lazy } from '../../../core/node/description.js'
import { assert } from '../../../core/util/assert.js'
import type { Schema } from '../schema.js'
import type { Holder } from './secrets.js'

export type Side = 'input' | 'output'

/** Which of the inputs: those that a client or a model should write, or those that an encoder does. */
export type Profile = 'request' | 'encoded' | 'structured-output'

export const PROFILES: readonly Profile[] = ['request', 'encoded', 'structured-output']

export const assertProfile = (profile: Profile | undefined, known: readonly Profile[]): void =>
  assert(
    profile === undefined || known.includes(profile),
    `profile: pass ${known.join(', ')}, or none`,
    profile,
  )

/** What a builder is to describe. A part may need another view than the whole does. */
export interface View {
  readonly side: Side
  readonly profile?: Profile | undefined
  /** A key that may be absent takes null too, which the validator reads as absent. */
  readonly offersNull?: boolean
  /** It is for a result that `allOf` merges with others, which may add keys of any type. */
  readonly isMerged?: boolean
  /** The encoder writes a text as a later clean-up left it, which may no longer pass these checks. */
  readonly isBeforeCleanUp?: boolean
  /** A text may have to be spelled otherwise than usual, as a Date is after `isoDate`. */
  readonly mayRespell?: boolean
}

export interface Options extends View {
  /** Whether the defaults and examples of this may be shown. */
  readonly isPublic: (holder: Holder) => boolean
  /**
   * With this, the input is a form or headers. That has no null, and has text for a Date or a bigint. Its schemas
   * have no names, since a list of parameters has no place for definitions.
   */
  readonly mayBeUnsent?: (field: Field) => boolean
  /** Stands in for each lazy part. */
  readonly stub?: (part: Lazy) => Schema
}
