import type { Facts } from '../../core/node/facts.js'
import type { Annotations } from '../../core/node/types.js'
import type { Literal } from '../../core/util/values.js'
import type { JsonSchema } from './json.js'

// What the builder makes of a decoder and the printer turns into JSON. It is the same for every
// target, and where the decoder is recursive it has cycles.

export type Schema = AllOf | AnyOf | Annotated | Constraint

export interface AllOf {
  readonly kind: 'allOf'
  parts: Schema[]
  /** With this it is a definition, which others refer to. */
  id?: string
}

export interface AnyOf {
  readonly kind: 'anyOf'
  readonly members: readonly Schema[]
}

export interface Annotated {
  readonly kind: 'annotations'
  readonly annotations: Annotations
}

export interface Constraint {
  readonly kind: 'constraint'
  readonly type?: string
  readonly values?: readonly Literal[]
  readonly facts?: readonly Facts[]
  /** From `withJsonSchema`. */
  readonly given?: readonly JsonSchema[]
  readonly prefixItems?: readonly Schema[]
  readonly items?: Schema
  readonly properties?: ReadonlyMap<string, Schema>
  readonly required?: readonly string[]
  readonly propertyNames?: Schema
  readonly additionalProperties?: Schema
  /** It refuses other keys than its properties and those that it tolerates. */
  readonly isClosed?: boolean
  readonly tolerated?: readonly string[]
}

export const allOf = (...parts: (Schema | undefined)[]): AllOf => ({
  kind: 'allOf',
  parts: parts.filter((part) => part !== undefined),
})

export const anyOf = (...members: Schema[]): Schema =>
  members.length === 1 ? members[0]! : { kind: 'anyOf', members }

export const annotated = (annotations: Annotations): Schema | undefined =>
  Object.keys(annotations).length > 0 ? { kind: 'annotations', annotations } : undefined

export const constraint = (fields: Omit<Constraint, 'kind'>): Constraint => ({
  kind: 'constraint',
  ...fields,
})

export const ANYTHING: Schema = /* @__PURE__ */ allOf()
export const NOTHING: Schema = /* @__PURE__ */ anyOf()

/** `undefined` is absence, which the object around it says. JSON can't say a bigint or Infinity. */
export const literals = (all: readonly Literal[]): Schema => {
  if (all.some((value) => typeof value === 'bigint' || value === Infinity || value === -Infinity))
    return ANYTHING
  const typed = ['string', 'number', 'boolean'].flatMap((type) => {
    const values = [...new Set(all)].filter((value) => typeof value === type)
    return values.length > 0 ? constraint({ type, values }) : []
  })
  return anyOf(...typed, ...(all.includes(null) ? [constraint({ type: 'null' })] : []))
}

/** A user's schema is not looked into, but for its type. */
export const given = (schema: JsonSchema): Schema => {
  if (Object.keys(schema).length === 0) return ANYTHING
  const type = typeof schema.type === 'string' && !schema.nullable ? schema.type : undefined
  return constraint({ type: type === 'integer' ? 'number' : type, given: [schema] })
}
