import type { Facts } from '../../../core/node/facts.js'
import { withoutUndefined } from '../../../core/util/properties.js'
import { type JsonSchema, listAt } from '../json.js'
import { type Dialect, printBounds } from './dialect.js'
import { toPattern } from './pattern.js'

// What the built-in checks come to in JSON Schema.

/** Validators divide in binary, where 0.3 is no multiple of 0.1. They get only steps that it holds. */
const isExactInBinary = (step: number): boolean => Number.isInteger(step * 1024)

export const keywordsOfFacts = (
  facts: Facts,
  type: string | undefined,
  dialect: Dialect,
): JsonSchema => {
  const { multipleOf, isInteger, minLength, maxLength, pattern, format } = facts
  return withoutUndefined({
    type: isInteger ? 'integer' : undefined,
    ...printBounds(dialect, facts),
    multipleOf: multipleOf && isExactInBinary(multipleOf) ? multipleOf : undefined,
    format,
    pattern: pattern && toPattern(pattern, dialect),
    ...(type !== 'array' && { minLength, maxLength }),
    ...(type !== 'string' && { minItems: minLength, maxItems: maxLength }),
    uniqueItems: facts.isUnique,
    minProperties: facts.minKeys,
    maxProperties: facts.maxKeys,
  })
}

/** Adds keywords to a schema of their type, keeping the tighter of two bounds and both of two patterns. */
export const addKeywords = (schema: JsonSchema, keywords: JsonSchema): JsonSchema => {
  const sum = { ...schema }
  for (const [keyword, value] of Object.entries(keywords)) {
    const before = sum[keyword] ?? value
    if (before === value || (keyword === 'type' && before === 'number')) sum[keyword] = value
    else if (/^min|Minimum$/.test(keyword))
      sum[keyword] = Math.max(before as number, value as number)
    else if (/^max|Maximum$/.test(keyword))
      sum[keyword] = Math.min(before as number, value as number)
    else
      sum.allOf = [...listAt(sum, 'allOf'), withoutUndefined({ type: sum.type, [keyword]: value })]
  }
  // In OpenAPI 3.0 these are flags, which hold only if their own bound was the tighter.
  for (const [bound, flag] of [
    ['minimum', 'exclusiveMinimum'],
    ['maximum', 'exclusiveMaximum'],
  ] as const) {
    if (typeof (schema[flag] ?? keywords[flag]) !== 'boolean') continue
    if ([schema, keywords].some((one) => one[flag] && one[bound] === sum[bound])) sum[flag] = true
    else delete sum[flag]
  }
  return sum
}
