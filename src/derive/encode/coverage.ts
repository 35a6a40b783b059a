import { alike, type Comparison, deeply, type Equals } from '../../core/util/equal.js'
import { read } from '../../core/util/properties.js'
import { isPlain, kindOf, type Struct } from '../../core/util/values.js'

// A value may have keys that its decoder doesn't know. `object({ a: int })` writes `{ a: 1, b: 2 }` as
// `{ a: 1 }`, so what is read back is only a part of the value. These say how good a part it is.

const hasKeysIn = (value: unknown, part: unknown): boolean =>
  value !== part && (isPlain(part) || Array.isArray(part)) && kindOf(value) === kindOf(part)

function* byKeys(value: unknown, part: unknown): Comparison {
  for (const [key, item] of Object.entries(part as Struct))
    if (!(yield [read(value as Struct, key), item])) return false
  return true
}

/** Whether the value has all that the `part` has, at every level. It may have other keys too. */
export const includes: Equals = /* @__PURE__ */ deeply((value, part) =>
  hasKeysIn(value, part) ? byKeys(value, part) : alike(value, part),
)

/** How many of the value's fields and items the `part` has whole, or 0 if it has one that differs. */
export const coverage = (value: unknown, part: unknown): number => {
  let pieces = 0
  const count = deeply((x, y) => (alike(x, y) ? ++pieces > 0 : hasKeysIn(x, y) && byKeys(x, y)))
  return count(value, part) ? pieces : 0
}
