import type { Node } from '../../core/node/description.js'
import { listedKeysOf } from '../../core/questions/listed-keys.js'
import { peel } from '../../core/questions/walk.js'

const known = /* @__PURE__ */ new WeakMap<Node, ReadonlySet<string>>()

/** The keys that a definition has at its top level. */
export const declaredKeys = (root: Node): ReadonlySet<string> => {
  if (!known.has(root)) {
    const keys = peel([root]).flatMap(({ description }) =>
      description.kind === 'object' ? description.fields.map(({ key }) => key) : [],
    )
    known.set(root, new Set(keys))
  }
  return known.get(root)!
}

/** A table has a column for each key that a record lists too, as in `record(literalUnion('eur', 'usd'), d)`. */
export const columnsOf = (root: Node): ReadonlySet<string> => {
  const listed = peel([root]).flatMap(({ description }) =>
    description.kind === 'record' ? (listedKeysOf(description) ?? []) : [],
  )
  return new Set([...declaredKeys(root), ...listed])
}
