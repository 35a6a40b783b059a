import type { DecoderError } from '../error/decoder-error.js'
import type { Failing } from '../failure/signal.js'
import type { Failure, Fault } from '../failure/tree.js'
import type { Literal } from '../util/values.js'
import type { Facts } from './facts.js'
import type { Result } from './result.js'
import type { Annotations } from './types.js'

// What a decoder is made of. All of it is internal: no public type mentions it.

/** A decoder without its public wrapper. A definition is a graph of these. */
export interface Node {
  readonly description: Description
  /** The nodes that the description names, short of a lazy one's target. */
  readonly parts: readonly Node[]
  /** How a parent runs it. `auto` and `precompile` put generated code here. */
  run: Run
  /** Takes the secrets out of faults. A node has it if a `sensitive` one may be among its parts. */
  readonly conceal: Conceal | undefined
  /** What its public wrapper calls in the interpreter's place. */
  runner?: Runner
  readonly metadata?: Metadata
  /** From `optionalKey`: what an object makes of it. */
  readonly field?: Pick<Field, 'node' | 'optional'>
}

/**
 * Gives the value, or `FAILED` with its failure left in the context. Unless it `builds`, no one reads
 * the value. It throws only when the call stack runs out.
 */
export type Run = (input: unknown, context: Context, builds: boolean) => unknown

/** A way to run a whole decode: the interpreter, generated code, or `auto`, which chooses. */
export interface Runner {
  readonly decode: (input: unknown, root: Node) => Result
  readonly is: (input: unknown, root: Node) => boolean
  /** With this, what is derived from the node can be generated code too. */
  evaluate?: Evaluate
  /** Is told of a node that no `decode` leads to: what a `flatMap` chooses, or a TaskDecoder runs. */
  readonly onChosen?: (node: Node) => void
}

/** Makes a function of its source, or gives nothing where the platform forbids that. */
export type Evaluate = (source: string) => ((...values: unknown[]) => unknown) | undefined

/** Gives the faults of the context's failure, without secrets. That has reached the root, or a fallback. */
export type Conceal = (context: Context, fallback?: Fallback) => readonly Fault[]

/**
 * The state of one decode. A feature that keeps state of its own extends this type with an optional
 * property, as `RecursionContext` does.
 */
export interface Context extends Failing {
  readonly root: Node
  readonly input: unknown
}

/** What a user has added for the readers. It changes nothing in decoding. */
export interface Metadata {
  readonly annotations?: Annotations
  /** The node with an `id` that this one only adds to. */
  readonly named?: Node
  /** What a reader should use in place of what it would derive. */
  readonly overrides?: Partial<
    Record<'encode' | 'eq' | 'guard' | 'jsonSchema' | 'arbitrary', unknown>
  >
}

export type Description =
  | Primitive
  | Literals
  | BareFunction
  | Wrapper
  | ArrayOf
  | TupleOf
  | RecordOf
  | ObjectOf
  | Union
  | Intersection
  | Lazy

/** Gives its input to one `inner` node. */
export type Wrapper = Step | Optional | Defaulted | Fallback | Reworded | Sensitive

/** Goes on with the value of its `inner` node. */
export type Step = Check | Mapping | Parsing | Composition | FlatMap

interface Kind<Name extends string> {
  readonly kind: Name
}

interface Around<Name extends string> extends Kind<Name> {
  readonly inner: Node
}

export type Primitive = Kind<'string'> | Kind<'number'> | Kind<'boolean'> | Kind<'unknown'>

export interface Literals extends Kind<'literal'> {
  readonly values: readonly Literal[]
}

/** A user's own function, which can only be run. */
export type BareFunction = Kind<'function'>

interface Callback<Name extends string> extends Around<Name> {
  /** Its function is built in, and has no side effects. A pure map can't fail. */
  readonly isPure?: boolean
  /** What it asks of the value that it is given. */
  readonly facts?: Facts
}

/** Keeps the value as it is. */
export interface Check extends Callback<'check'> {
  readonly test: (value: never, context: Context) => boolean
  readonly refuse: (value: never) => Failure
  /** The test alone says what type the value has. */
  readonly isOpaque?: boolean
}

interface Transform<Name extends string> extends Callback<Name> {
  readonly from?: (value: never) => unknown
  /** A node whose results have the shape of the transform's. */
  readonly output?: Node
}

export interface Mapping extends Transform<'map'> {
  readonly to: (value: never) => unknown
  /** From `getOrElse`: makes the value for None, which `from` doesn't lead back to. */
  readonly orElse?: () => unknown
  /** From `keepInput`: the value is the input of `inner`. */
  readonly keepsInput?: boolean
}

export interface Parsing extends Transform<'parse'> {
  /** Fails as a `Run` does. */
  readonly to: (value: never, context: Context) => unknown
}

export interface Composition extends Around<'compose'> {
  readonly next: Node
}

/** `flatMap`: the value chooses a node, which runs on the same input. */
export interface FlatMap extends Around<'flatMap'> {
  readonly choose: (value: never) => Node
}

export interface Optional extends Around<'option'> {
  /** The inputs that give None. The first is the one that None is encoded as. */
  readonly absent: readonly (null | undefined)[]
}

export interface Defaulted extends Around<'default'> {
  readonly make: () => unknown
}

/** Makes a value of any failure, short of one that reached a limit. */
export interface Fallback extends Around<'fallback'> {
  readonly make: (error: DecoderError) => unknown
}

/** Changes a failure, short of one that reached a limit. `input` is what the node was given. */
export interface Reworded extends Around<'reword'> {
  readonly reword: (failure: Failure, input: unknown) => Failure
}

export type Sensitive = Around<'sensitive'>

export interface ArrayOf extends Kind<'array'> {
  readonly item: Node
}

export interface TupleOf extends Kind<'tuple'> {
  readonly items: readonly Node[]
  readonly isStrict?: boolean
}

export interface RecordOf extends Kind<'record'> {
  readonly key?: Node
  readonly value: Node
}

export interface Field {
  /** The key in the input. */
  readonly key: string
  /** The key in the result. */
  readonly name: string
  readonly node: Node
  readonly optional: boolean
}

/** `refineFields`: a user's test of some of an object's fields, which reports at the last of them. */
export interface FieldsCheck extends Kind<'fieldsCheck'> {
  /** As they were when the test was given. `renameKeys` and `partial` leave only the key the same. */
  readonly fields: readonly Omit<Field, 'node'>[]
  /** It is given an object with those fields, under those names. */
  readonly test: (fields: never) => boolean
  readonly refuse: (fields: never) => Failure
}

export interface ObjectOf extends Kind<'object'> {
  readonly fields: readonly Field[]
  readonly checks?: readonly FieldsCheck[]
  /** Unknown keys are dropped unless this says otherwise. */
  readonly unknownKeys?: 'strict' | 'loose'
  /** Keys that `strict` lets by, because another member of an `allOf` declares them. */
  readonly tolerated?: readonly string[]
  /** It is a case of `option` or `either`, and so has no field that could be left out. */
  readonly isFpTsData?: boolean
}

export interface Union extends Kind<'union'> {
  readonly members: readonly Node[]
}

/** Runs every member on the same input. */
export interface Intersection extends Kind<'intersection'> {
  readonly members: readonly Node[]
  /** The members as they are run: each knows of the others' keys. */
  readonly shared: () => readonly Node[]
  /** The results merge into one value, as opposed to making a tuple. */
  readonly merges: boolean
}

/** Lazy nodes that count their depth together: those of one target, or the levels of one factory. */
export type Family = object

/** `recursive`, or the other member of `alt`. */
export interface Lazy extends Kind<'lazy'> {
  /** Calls the user's function, once. */
  readonly resolve: () => { readonly target: Node; readonly family: Family }
  readonly maxDepth: number
  /** It belongs to `alt`: it adds no depth, and a union resolves it only in order to try it. */
  readonly isAlternative: boolean
}
