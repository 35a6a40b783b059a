import type { RecordOf } from '../node/description.js'
import { descendants } from './walk.js'

/** The keys of a record, if they are all literals. */
export const listedKeysOf = ({ key }: RecordOf): string[] | undefined => {
  const parts = key && descendants(key).map(({ description }) => description)
  return parts?.every(({ kind }) => kind === 'literal' || kind === 'union')
    ? parts.flatMap((part) => (part.kind === 'literal' ? part.values.map(String) : []))
    : undefined
}
