import type { BareFunction, FlatMap, Mapping, Parsing } from '../../core/node/description.js'

/** A node that runs a user's function, which a reader may be unable to see through. */
export type Opaque = BareFunction | FlatMap | Mapping | Parsing

/** What a refusal calls such a node: the operator that the user wrote. */
export const operatorNameOf = (description: Opaque): string => {
  if (description.kind === 'function') return 'a bare function'
  if (description.kind === 'flatMap') return description.isBind ? 'bind' : 'flatMap'
  return description.operator ?? description.kind
}
