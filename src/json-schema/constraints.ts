import type { Facts, Node } from '../core/description.js'
import { allOf, anyOf, type Schema } from './dialect.js'
import { toPattern } from './pattern.js'

/**
 * Whether what follows the decoder sees the input: the whole of it, or else as much as a check
 * looks at. Only then does what it asks of the value say anything about the input.
 */
export const passesInputOn = (node: Node, whole: boolean, levels = 4): boolean => {
  const { description } = node
  const passes = (part: Node): boolean => passesInputOn(part, whole, levels)
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
      return true
    case 'check':
    case 'default':
    case 'reword':
    case 'sensitive':
      return passes(description.inner)
    case 'compose':
      return passesInputOn(description.inner, true, levels) && passes(description.next)
    case 'array':
      return !whole || passes(description.item)
    case 'union':
      return description.members.every(passes)
    case 'intersection':
      return description.merges && description.members.every(passes)
    case 'lazy':
      return levels > 0 && passesInputOn(description.resolve().target, whole, levels - 1)
    case 'function':
    case 'flatMap':
    case 'fallback':
    case 'map':
    case 'parse':
    case 'option':
    case 'tuple':
    case 'record':
    case 'object':
      return false
  }
}

/** Validators divide in binary, where 0.3 is no multiple of 0.1. They get only steps that it holds. */
const isExactInBinary = (step: number): boolean => Number.isInteger(step * 1024)

const defined = (keywords: Schema): Schema =>
  Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined))

/** For each type that the facts can be about, a schema of that type. */
const schemasOf = (facts: Facts): Schema[] => {
  const { min, max, multipleOf, isInteger, minLength, maxLength, pattern, format } = facts
  if ((min ?? max ?? multipleOf ?? isInteger) !== undefined) {
    const step = multipleOf && isExactInBinary(multipleOf) ? multipleOf : undefined
    return [
      { type: isInteger ? 'integer' : 'number', minimum: min, maximum: max, multipleOf: step },
    ]
  }
  const text = {
    type: 'string',
    format,
    pattern: pattern && toPattern(pattern),
    minLength,
    maxLength,
  }
  if (pattern || facts.native === 'text or bytes') return [text]
  if ((minLength ?? maxLength) === undefined) return []
  return [text, { type: 'array', items: {}, minItems: minLength, maxItems: maxLength }]
}

const familyOf = (type: unknown): unknown => (type === 'integer' ? 'number' : type)

/** Puts the keywords in the schema, keeping the tighter of two bounds and both of two patterns. */
const merged = (schema: Schema, { type, items: _, ...keywords }: Schema): Schema => {
  const output: Schema = { ...schema, type: type === 'integer' ? type : schema.type }
  for (const [keyword, value] of Object.entries(keywords)) {
    const before = output[keyword] ?? value
    if (keyword.startsWith('min')) output[keyword] = Math.max(before as number, value as number)
    else if (keyword.startsWith('max'))
      output[keyword] = Math.min(before as number, value as number)
    else if (before === value) output[keyword] = value
    else output.allOf = [...((output.allOf as Schema[]) ?? []), { type, [keyword]: value }]
  }
  return output
}

/** `type` is the schema's own, or that of the definition that it refers to. */
export const constrain = (schema: Schema, type: unknown, facts: Facts): Schema => {
  const all = schemasOf(facts).map(defined)
  const own = all.find((one) => familyOf(one.type) === familyOf(type))
  if (own && schema.type) return merged(schema, own)
  return all.length === 0 ? schema : allOf([schema, own ?? anyOf(all)])
}
