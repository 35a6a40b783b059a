import { alike, type Comparison, deeply, type Equals } from '../../core/util/equal.js'
import { read } from '../../core/util/properties.js'
import { isPlain, kindOf, type Struct } from '../../core/util/values.js'

// A value may have keys that a decoder knows nothing of, so what it reads back is only a part.

const hasKeysIn = (value: unknown, part: unknown): boolean =>
  value !== part && (isPlain(part) || Array.isArray(part)) && kindOf(value) === kindOf(part)

function* byKeys(value: unknown, part: unknown): Comparison {
  for (const [key, item] of Object.entries(part as Struct))
    if (!(yield [read(value as Struct, key), item])) return false
  return true
}

/** Whether the value is alike the `part`, but for keys that it has besides. */
export const includes: Equals = /* @__PURE__ */ deeply((value, part) =>
  hasKeysIn(value, part) ? byKeys(value, part) : alike(value, part),
)

/** How many whole pieces of the value the `part` has, or 0 if it has any that differs. */
export const coverage = (value: unknown, part: unknown): number => {
  let pieces = 0
  const count = deeply((x, y) => (alike(x, y) ? ++pieces > 0 : hasKeysIn(x, y) && byKeys(x, y)))
  return count(value, part) ? pieces : 0
}
