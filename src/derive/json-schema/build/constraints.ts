import type { Description, Node } from '../../../core/node/description.js'
import type { Facts } from '../../../core/node/facts.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { type Exploration, explore, peel } from '../../../core/questions/walk.js'
import { withoutUndefined } from '../../../core/util/properties.js'
import { type JsonSchema, listAt } from '../json.js'
import { type Dialect, printBounds } from '../print/dialect.js'
import { toPattern } from '../print/pattern.js'
import { constraint, type Schema } from '../schema.js'

// What the built-in checks come to in JSON Schema.

const KEEPING = [
  'string',
  'number',
  'boolean',
  'unknown',
  'literal',
  'check',
  'default',
  'reword',
  'sensitive',
  'compose',
  'array',
  'union',
  'lazy',
]

const isCropped = (description: Description): boolean =>
  description.kind === 'array' && !restNodeOf(description)

const leavesAsIs = ({ description }: Node): boolean =>
  description.kind === 'intersection'
    ? description.merges
    : KEEPING.includes(description.kind) && !isCropped(description)

/** `trim` and its like: a built-in map that gives text, and whose encoder writes that text as it is. */
export const isCleanUp = (description: Description): boolean =>
  description.kind === 'map' &&
  !!description.isPure &&
  !description.variant &&
  !!description.output &&
  peel([description.output]).some((part) => part.description.kind === 'string')

/** A walk that ended inside a factory has left out a target, which may be a transform. */
const allLeaveAsIs = ({ nodes, isCut }: Exploration, isClean: boolean): boolean =>
  !isCut && nodes.every((node) => leavesAsIs(node) || (isClean && isCleanUp(node.description)))

/**
 * Whether a node's value is its input. Only then does what follows it say anything of the input.
 * `isClean` says that the input is one that no clean-up would change.
 */
export const passesInputOn = (node: Node, isClean = false): boolean =>
  allLeaveAsIs(explore([node]), isClean)

/** The same, for as much as a check looks at: an array's length, and not its items. */
export const passesOutlineOn = (node: Node, isClean = false): boolean =>
  allLeaveAsIs(
    explore([node], ({ description, parts }) => (description.kind === 'array' ? [] : parts)),
    isClean,
  )

/** A length alone says no type, since it may be of a string or of an array. */
export const schemaOfFacts = (facts: Facts): Schema | undefined => {
  const { min, max, multipleOf, isInteger, minLength, maxLength, pattern, format, native } = facts
  const of = (type?: string): Schema => constraint({ type, facts: [facts] })
  if ((min ?? max ?? multipleOf ?? isInteger) !== undefined) return of('number')
  if (pattern || format || native === 'text or bytes') return of('string')
  return (minLength ?? maxLength) === undefined ? undefined : of()
}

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
