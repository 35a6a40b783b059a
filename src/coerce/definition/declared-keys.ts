import type { Node } from '../../core/node/description.js'
import { listedKeysOf } from '../../core/questions/listed-keys.js'
import { fieldsOnInput, peel } from '../../core/questions/walk.js'
import { memoised } from '../../core/util/cache.js'

/** The keys that a definition has at its top level. */
export const declaredKeys = /* @__PURE__ */ memoised(
  (root: Node): ReadonlySet<string> => new Set(fieldsOnInput([root]).map(({ key }) => key)),
)

/** The declared keys, and those that a record lists, as `record(literalUnion('eur', 'usd'), d)` does. */
export const namedKeys = /* @__PURE__ */ memoised((root: Node): ReadonlySet<string> => {
  const listed = peel([root]).flatMap(({ description }) =>
    description.kind === 'record' ? (listedKeysOf(description) ?? []) : [],
  )
  return new Set([...declaredKeys(root), ...listed])
})
