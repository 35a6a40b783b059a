import type { Node, RecordOf } from '../node/description.js'
import { explore } from './walk.js'
import { unwrap } from './wrappers.js'

const membersOf = ({ description }: Node): Node[] =>
  description.kind === 'union' ? description.members.map(unwrap) : []

/** The keys of a record, if they are all literals, as in `record(literalUnion('eur', 'usd'), d)`. */
export const listedKeysOf = ({ key }: RecordOf): string[] | undefined => {
  const parts = key && explore([unwrap(key)], membersOf).nodes.map(({ description }) => description)
  return parts?.every(({ kind }) => kind === 'literal' || kind === 'union')
    ? parts.flatMap((part) => (part.kind === 'literal' ? part.values.map(String) : []))
    : undefined
}
