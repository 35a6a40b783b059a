import type { Node } from '../../../core/node/description.js'
import { partsOnInput, peel } from '../../../core/questions/walk.js'
import { unwrap } from '../../../core/questions/wrappers.js'
import { memoised } from '../../../core/util/cache.js'
import { isEndless, nothingsOf, takesAnyGroup } from '../../definition/receivers.js'
import { partsThatCount } from '../../empty/slots.js'

/** It errs towards yes. A column that is needed all the same is reported once the rows are decoded. */
const mayDoWithout = (node: Node): boolean =>
  peel([node], partsThatCount).some(
    (one) =>
      nothingsOf(one).length > 0 ||
      takesAnyGroup(one) ||
      ['fallback', 'flatMap'].includes(one.description.kind) ||
      (one.description.kind === 'map' && one.description.variant === 'constant'),
  )

const requiredBy = (node: Node): string[] => {
  const { description } = unwrap(node)
  if (description.kind === 'object') {
    return description.fields.flatMap(({ key, optional, node: field }) =>
      optional || mayDoWithout(field) ? [] : key,
    )
  }
  if (description.kind === 'intersection') return description.members.flatMap(requiredBy)
  if (description.kind === 'union') {
    const [first = [], ...others] = description.members.map(requiredBy)
    return first.filter((key) => others.every((keys) => keys.includes(key)))
  }
  return 'inner' in description ? requiredBy(description.inner) : []
}

/**
 * The keys that no row can do without. In a union, those are the keys that every member needs. They count
 * under `attempt` too, which is there for bad rows, and would report a missing column once for each.
 */
export const requiredColumns = /* @__PURE__ */ memoised((decoder: Node): readonly string[] =>
  isEndless([decoder], partsOnInput) ? [] : [...new Set(requiredBy(decoder))],
)
