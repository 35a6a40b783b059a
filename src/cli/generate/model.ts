// What a document says, in the same terms for every dialect. `read` gives it, and `simplify` takes it.

/** A keyword that the module doesn't check. `at` is a file and a JSON pointer. */
export interface Warning {
  readonly at: string
  readonly message: string
}

/** What a schema says beside the values that it accepts. */
export interface Notes {
  readonly at: string
  readonly description?: string | undefined
  readonly format?: string | undefined
  readonly default?: unknown
  readonly isDeprecated?: boolean | undefined
  readonly isReadOnly?: boolean | undefined
  readonly isWriteOnly?: boolean | undefined
  readonly warnings: readonly Warning[]
}

export type Literal = string | number | boolean

interface Listing {
  /** The only values that are allowed. */
  readonly values?: readonly Literal[] | undefined
  /** The values of an `x-extensible-enum`, which allows others too. */
  readonly known?: readonly Literal[] | undefined
}

export interface Pattern {
  readonly source: string
  readonly isUnicode: boolean
}

export interface Text extends Listing {
  readonly kind: 'string'
  readonly formats?: readonly string[] | undefined
  readonly patterns?: readonly Pattern[] | undefined
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
}

export interface Numeric extends Listing {
  readonly kind: 'number'
  readonly isInteger?: boolean | undefined
  readonly min?: number | undefined
  readonly max?: number | undefined
  readonly greaterThan?: number | undefined
  readonly lessThan?: number | undefined
  readonly steps?: readonly number[] | undefined
}

export type Scalar = Text | Numeric | ({ readonly kind: 'boolean' } & Listing)

export interface List {
  readonly kind: 'array'
  /** The items that have a schema of their own, by position. */
  readonly leading?: readonly Schema[] | undefined
  readonly rest?: Schema | undefined
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
  readonly isUnique?: boolean | undefined
  readonly isCommaSeparated?: boolean | undefined
}

export interface Property {
  readonly schema: Schema
  readonly isRequired: boolean
}

export interface Struct {
  readonly kind: 'object'
  readonly properties?: ReadonlyMap<string, Property> | undefined
  /** For the keys that this object doesn't declare: `additionalProperties`. */
  readonly rest?: Schema | undefined
  /** For those that nothing merged with it declares either: `unevaluatedProperties`. */
  readonly leftover?: Schema | undefined
  readonly keys?: Schema | undefined
  readonly minKeys?: number | undefined
  readonly maxKeys?: number | undefined
}

/** The values of one JSON type that meet some conditions. */
export type Case = { readonly kind: 'null' } | Scalar | List | Struct

/** The values that every member accepts. Each schema of a document is one of these, of its keywords. */
export interface All {
  readonly kind: 'all'
  readonly members: readonly Schema[]
  readonly notes: Notes
}

/** A member of a union with a discriminator. */
export interface Tagged {
  readonly kind: 'tagged'
  readonly member: Schema
  readonly key: string
  /** The tags that the document maps to the member, or else its name. */
  readonly tags: readonly string[]
  /**
   * What to do if the member lists the values of its tag, and none is among `tags`. `Cat` may list
   * `feline`, and keeps that. A base `Pet` that lists `Cat` and `Dog` is itself never sent.
   */
  readonly ifUnlisted: 'keep' | 'drop'
}

/** A schema with no `all` or `tagged` at its top. */
export type Merged =
  | Case
  | { readonly kind: 'any' }
  /** Conditions with no `type`, as in `{ minLength: 1 }`. Each holds only for values of its kind. */
  | { readonly kind: 'untyped'; readonly cases: readonly Case[] }
  /** A loose one is to an object, which here keeps its undeclared keys. */
  | { readonly kind: 'ref'; readonly definition: Definition; readonly isLoose?: boolean }
  /** A parameter that is sent as JSON text. */
  | { readonly kind: 'json'; readonly content: Schema }
  | { readonly kind: 'union'; readonly members: readonly Merged[] }

export type Schema =
  Merged | All | Tagged | { readonly kind: 'union'; readonly members: readonly Schema[] }

export const ANY: Merged = { kind: 'any' }
export const NULL: Case = { kind: 'null' }
export const NEVER: Merged = { kind: 'union', members: [] }

export const isNever = (schema: Schema): boolean =>
  schema.kind === 'union' && schema.members.length === 0

export const allAt = (at: string, members: readonly Schema[]): All => ({
  kind: 'all',
  members,
  notes: { at, warnings: [] },
})

/**
 * Why a schema is declared in the module: the document names it, something refers to it, or it is
 * what one operation sends.
 */
export type Role = 'named' | 'part' | 'body' | 'parameters'

export interface Definition {
  readonly name: string
  readonly role: Role
  /** It is read on first use, so that `--only` passes over the faults of other schemas. */
  readonly schema: () => Schema
}

export interface Body<Part> {
  readonly content: Part
  readonly mediaType: string
  readonly isForm: boolean
  readonly isRequired: boolean
}

export interface Messages<Part> {
  readonly notes: Notes
  readonly params: Part | undefined
  readonly query: Part | undefined
  readonly headers: Part | undefined
  readonly body: Body<Part> | undefined
  /** By status. A response with no schema has no part. */
  readonly responses: readonly (readonly [status: string, content: Part | undefined])[]
}

export interface Operation {
  /** Its `operationId`, or else its method and path. */
  readonly name: string
  readonly method: string
  readonly path: string
  readonly messages: () => Messages<Definition>
}

export interface Api {
  readonly schemas: readonly Definition[]
  readonly operations: readonly Operation[]
}

/** Reports a warning, and gives it, to be kept for a comment. */
export type Warn = (at: string, message: string) => Warning

/** A fault of the document, or of the command's arguments, in words for the user. */
export class Refusal extends Error {}
