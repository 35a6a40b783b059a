import * as fc from 'fast-check'
import type { Node } from '../../core/node/description.js'
import type { Place } from '../shared/place.js'
import type { Budget } from './budget.js'
import type { Constraints } from './constraints.js'
import type { Inputs } from './scalars.js'

export interface Scope {
  readonly place: Place
  readonly constraints: Constraints
  /** How many more recursive decoders may open. Past that, only what needs none is generated. */
  readonly fuel: number
  readonly isInRecursion: boolean
  readonly known: Map<Node, Inputs[]>
  /** How many parts have been derived inside recursions, where a factory multiplies them. */
  readonly derived: { count: number }
  readonly budget: Budget
  readonly inputsOf: (node: Node, scope: Scope) => Inputs
}

export const within = (scope: Scope, place: Place): Scope => ({
  ...scope,
  place,
  constraints: {},
})

export const ABSENT = fc.constant(undefined)

export const all = (parts: readonly Inputs[]): fc.Arbitrary<unknown[]> | undefined =>
  parts.every((part) => part !== undefined) ? fc.tuple(...parts) : undefined
