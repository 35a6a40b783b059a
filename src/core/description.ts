import type { Failure, Result } from './result.js'
import type { Annotations, Decoder } from './types.js'
import type { Literal } from './values.js'

/**
 * What a decoder is made of. Unions read it to find their tag, and the other entry points read it
 * to derive code, encoders, schemas and generators. It is internal: no public type mentions it.
 */
export type Description =
  | Primitive
  | Literals
  | Opaque
  | Check
  | Mapping
  | Parsing
  | Composition
  | Optional
  | Defaulted
  | Recovery
  | ArrayOf
  | TupleOf
  | RecordOf
  | ObjectOf
  | Union
  | Intersection
  | Recursion

export const describe = (decoder: Decoder<unknown>): Description =>
  (decoder as unknown as { '~decoder': Description })['~decoder']

interface Node<Kind extends string> {
  readonly kind: Kind
  readonly annotations?: Annotations
  /** The decoder with an `id` that this one only adds notes to. */
  readonly named?: Decoder<unknown>
  /** What a user gave a reader to use in place of what it would derive. */
  readonly overrides?: Partial<Record<'encode' | 'eq' | 'jsonSchema' | 'arbitrary', unknown>>
}

interface Wrapper<Kind extends string> extends Node<Kind> {
  readonly inner: Decoder<unknown>
}

/** What a built-in check or format knows about the values that it accepts. */
export interface Facts {
  readonly min?: number
  readonly max?: number
  readonly multipleOf?: number
  readonly isInteger?: boolean
  readonly minLength?: number
  readonly maxLength?: number
  readonly pattern?: RegExp
  /** Narrower than `pattern`, for a generator: nearly all of its matches are accepted. */
  readonly sample?: RegExp
  /** A JSON Schema format that is no narrower than the check. */
  readonly format?: string
  /** What a transform makes of an array's items, where their order doesn't count. */
  readonly collection?: 'Set' | 'Map'
  /** A type that JSON doesn't have. */
  readonly native?: 'bigint' | 'date' | 'text or bytes'
}

export type Primitive = Node<'string'> | Node<'number'> | Node<'boolean'> | Node<'unknown'>

export interface Literals extends Node<'literal'> {
  readonly values: readonly Literal[]
}

/** A function that can only be run. */
type Opaque = Node<'function'>

/** Keeps the value as it is. Without `facts`, the test is a user's callback. */
export interface Check extends Wrapper<'check'> {
  readonly test: (value: never) => boolean
  readonly refuse: (value: never) => Failure
  readonly facts?: Facts
  /** Set where the test alone says what type the value has. */
  readonly isOpaque?: boolean
}

interface Transform<Kind extends string, To> extends Wrapper<Kind> {
  readonly to: (value: never) => To
  readonly from?: (value: never) => unknown
  /**
   * What a built-in transform asks of its input, if only `{}`. It has no side effects, and a built-in
   * map can't fail. A user's callback has no facts.
   */
  readonly facts?: Facts
  /** A decoder whose results have the shape of the transform's. */
  readonly output?: Decoder<unknown>
}

export type Mapping = Transform<'map', unknown>
export type Parsing = Transform<'parse', Result>

export interface Composition extends Wrapper<'compose'> {
  readonly next: Decoder<unknown>
}

export interface Optional extends Wrapper<'option'> {
  /** The inputs that give None. The first is the one that None is encoded as. */
  readonly absent: readonly (null | undefined)[]
}

export interface Defaulted extends Wrapper<'default'> {
  readonly make: () => unknown
}

/** Handles a failure. Nothing rescues one that reached a limit. */
export interface Recovery extends Wrapper<'recover'> {
  readonly recover: (failure: Failure) => Result
  /** Whether `recover` can give a Right, as opposed to only rewording the failure. */
  readonly rescues: boolean
  /** `sensitive` leaves itself here, for whatever is built on this decoder to apply again. */
  readonly conceal?: (decoder: Decoder<unknown>) => Decoder<unknown>
}

export interface ArrayOf extends Node<'array'> {
  readonly item: Decoder<unknown>
}

export interface TupleOf extends Node<'tuple'> {
  readonly items: readonly Decoder<unknown>[]
  readonly isStrict?: boolean
}

export interface RecordOf extends Node<'record'> {
  readonly key?: Decoder<unknown>
  readonly value: Decoder<unknown>
}

export interface Field {
  /** The key in the input. */
  readonly key: string
  /** The key in the result. */
  readonly name: string
  readonly decoder: Decoder<unknown>
  readonly optional: boolean
}

export interface ObjectOf extends Node<'object'> {
  readonly fields: readonly Field[]
  /** Unknown keys are dropped unless this says otherwise. */
  readonly unknownKeys?: 'strict' | 'loose'
  /** Keys that `strict` lets by, because another member of an `allOf` declares them. */
  readonly tolerated?: readonly string[]
}

export interface Union extends Node<'union'> {
  readonly members: readonly Decoder<unknown>[]
}

export interface Intersection extends Node<'intersection'> {
  readonly members: readonly Decoder<unknown>[]
  /** The members as they are run: the strict ones tolerate the keys of the rest. */
  readonly shared: () => readonly Decoder<unknown>[]
  /** Whether the results merge into one value, as opposed to making a tuple. */
  readonly merges: boolean
}

/** How many times a recursive decoder is open right now. */
export interface Gauge {
  depth: number
}

export interface Recursion extends Node<'recursive'> {
  /** Calls the user's function, once. A factory's targets never end, so don't follow them all. */
  readonly resolve: () => { readonly target: Decoder<unknown>; readonly gauge: Gauge }
  readonly maxDepth: number
  /** Set where a union must not resolve the target before it has to try it. */
  readonly isLastResort?: boolean
}
