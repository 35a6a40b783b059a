import type { DecoderError } from '../error/decoder-error.js'
import type { Failing } from '../failure/signal.js'
import type { Failure, Fault } from '../failure/tree.js'
import type { Literal } from '../util/values.js'
import type { Facts } from './facts.js'
import type { Result } from './result.js'
import type { Annotations } from './types.js'

// What a decoder is made of. All of it is internal: no public type mentions it. The types refer to one
// another in a circle, which is why they share a file.
//
// Callbacks are declared as methods. TypeScript then lets `(text: string) => …` stand for one, and lets
// a node call it with the untyped value that its part gave.

/** A decoder without its public wrapper. A definition is a graph of these. */
export interface Node {
  readonly description: Description
  /** The nodes that the description names, short of a lazy one's target. */
  readonly parts: readonly Node[]
  /** How a parent runs it. `auto` and `precompile` put generated code here. */
  run: Run
  /**
   * Makes a node of this kind from a description with other parts. A node brings this along so that
   * code which copies a definition needn't import, and so bundle, every kind of node. A leaf has none.
   */
  remake?(description: Description): Node
  /** Takes the secrets out of faults. A node has it if a `sensitive` one may be among its parts. */
  readonly conceal: Conceal | undefined
  /** What its public wrapper calls in the interpreter's place. */
  runner?: Runner
  readonly metadata?: Metadata
}

/**
 * Gives the value, or `FAILED` with its failure left in the context. `builds` is false where no one
 * reads the value, as under `is`. It throws only when the call stack runs out.
 */
export type Run = (input: unknown, context: Context, builds: boolean) => unknown

/** A way to run a whole decode: the interpreter, generated code, or `auto`, which chooses. */
export interface Runner {
  readonly decode: (input: unknown, root: Node) => Result
  readonly is: (input: unknown, root: Node) => boolean
  /** A runner that generates code has this, so that an encoder or a guard can be generated too. */
  evaluate?: Evaluate
  /** Tells `auto` of a node that runs with no call of its decoder: a `flatMap`'s choice, or a TaskDecoder's. */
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
  /** The node that has the `id`, where this one only adds annotations to it. */
  readonly named?: Node
  /** What a reader should use in place of what it would derive. */
  readonly overrides?: Overrides
  /** The node that this one is a copy of, and whose encoder it has. */
  readonly original?: Node
  /** Beside `original`: the function that made the copy, such as `fromForm` or `fromHeaders`. */
  readonly source?: string
}

/** What `withEncoder`, `withEq` and their like were given. */
export interface Overrides {
  encode?(value: unknown): unknown
  readonly eq?: { equals(a: unknown, b: unknown): boolean }
  guard?(value: unknown): boolean
  readonly jsonSchema?: object
  /** A fast-check Arbitrary of inputs. The main entry can't name that type. */
  readonly arbitrary?: unknown
}

export type Description =
  | Primitive
  | Literals
  | BareFunction
  | Wrapper
  | ArrayOf
  | RecordOf
  | ObjectOf
  | Union
  | Intersection
  | Lazy

/** Gives its input to one `inner` node. */
export type Wrapper = Step | KeptInput | Optional | Defaulted | Fallback | Reworded | Sensitive

/** Goes on with the value of its `inner` node. */
export type Step = Check | Mapping | Parsing | GetOrElse | Composition | FlatMap

interface Kind<Name extends string> {
  readonly kind: Name
}

interface Around<Name extends string> extends Kind<Name> {
  readonly inner: Node
}

export type Primitive = Kind<'string'> | Kind<'number'> | Booleans | Kind<'unknown'>

export interface Booleans extends Kind<'boolean'> {
  /** `flag`: a form or the environment says true with a name that has no value. */
  readonly isFlag?: boolean
}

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

/** The numbers, or the lengths, from `min` to `max`. */
export interface Range {
  readonly of: 'value' | 'length'
  readonly min: number
  readonly max: number
}

/** Keeps the value as it is. */
export interface Check extends Callback<'check'> {
  test(value: unknown, context: Context): boolean
  refuse(value: unknown): Failure
  /** All that is in this range passes, which spares most values the test. Others may pass too. */
  readonly range?: Range
  /** Only the test knows the value's type, as in `instanceOf`. */
  readonly isOpaque?: boolean
  /** It accepts only the instances of a class, such as `File`, and so no text. */
  readonly isInstance?: boolean
}

interface Transform<Name extends string> extends Callback<Name> {
  from?(value: unknown): unknown
  /** The operator that made it, for the encoder to name if it has no `from`. */
  readonly operator?: string
  /** A node whose results have the shape of the transform's. */
  readonly output?: Node
}

export interface Mapping extends Transform<'map'> {
  to(value: unknown): unknown
  /**
   * What a built-in map is, where a reader has to know:
   *
   * - `field` takes the one field out of its object.
   * - `constant` ignores its value, as in `succeed` and `Do`.
   * - `identity` gives its value as it is, and is there for its `from` or `output`.
   */
  readonly variant?: 'field' | 'constant' | 'identity'
  /**
   * A step of Do-notation adds a property to the value so far. For `bind`, the `inner` node gives the
   * property. For `apS`, it has two members: the steps before, and then the property's node.
   */
  readonly adds?: { readonly name: string; readonly by: 'apS' | 'bind' }
}

/** Takes the value out of an Option, and makes one for None. */
export interface GetOrElse extends Around<'getOrElse'> {
  readonly make: () => unknown
  /** A node with a default, whose results have the shape of this one's. */
  readonly output: Node
}

/** `keepInput`: gives the input that its `inner` node has accepted. */
export type KeptInput = Around<'keepInput'>

export interface Parsing extends Transform<'parse'> {
  /** Fails as a `Run` does. */
  to(value: unknown, context: Context): unknown
}

export interface Composition extends Around<'compose'> {
  readonly next: Node
}

/** `flatMap`: the value chooses a node, which runs on the same input. */
export interface FlatMap extends Around<'flatMap'> {
  choose(value: unknown): Node
  /** What it chooses keeps the properties of the `inner` node's value, and adds one. */
  readonly isBind?: true
}

export interface Optional extends Around<'option'> {
  /** The inputs that give None. The first is the one that None is encoded as. */
  readonly absent: readonly (null | undefined)[]
}

export interface Defaulted extends Around<'default'> {
  readonly make: () => unknown
  /** For `optionalKey`: an object has this node as an optional field, in place of the default. */
  readonly asField?: Node
}

/** Makes a value of any failure, short of one that reached a limit. */
export interface Fallback extends Around<'fallback'> {
  readonly make: (error: DecoderError) => unknown
  /** `attempt`: its value holds the error, so this builds that within the bound on all such errors. */
  keep?(context: Context, fallback: Fallback): DecoderError
  /**
   * `lenientArray`: its value only marks an item as skipped, so no encoder is ever given one. A decode calls
   * this in place of `make`, and builds no error.
   */
  skip?(context: Context, fallback: Fallback): unknown
}

/** Changes a failure, short of one that reached a limit. `input` is what the node was given. */
export interface Reworded extends Around<'reword'> {
  readonly reword: (failure: Failure, input: unknown) => Failure
}

export type Sensitive = Around<'sensitive'>

/**
 * What becomes of the items or keys that an array or an object doesn't list. They are dropped, they
 * are refused as by `strict`, or a node decodes them. For `loose`, that node is `unknown`.
 */
export type Rest = 'drop' | 'refuse' | Node

/** `array(d)` lists no items, and has `d` for its rest. A tuple lists its items. */
export interface ArrayOf extends Kind<'array'> {
  readonly items: readonly Node[]
  readonly rest: Rest
  /** `lenientArray`: makes a function for one array, through which each item's value goes. */
  readonly thinning?: () => (value: unknown) => unknown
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
  /** The fields as they were when the test was given: later operators may rename them, or make them optional. */
  readonly fields: readonly Omit<Field, 'node'>[]
  /** It is given an object with those fields, under those names. */
  test(fields: unknown): boolean
  refuse(fields: unknown): Failure
}

export interface ObjectOf extends Kind<'object'> {
  readonly fields: readonly Field[]
  readonly checks?: readonly FieldsCheck[]
  readonly rest: Rest
  /** Keys that the rest doesn't refuse, because another member of an `allOf` declares them. */
  readonly tolerated?: readonly string[]
  /** It is a case of `option` or `either`, and so has no field that could be left out. */
  readonly isFpTsData?: boolean
}

export interface Union extends Kind<'union'> {
  readonly members: readonly Node[]
  /** `extensible`: the second member takes the cases that the first doesn't list. A failure is the first's. */
  readonly isExtensible?: true
}

/** Runs every member on the same input. */
export interface Intersection extends Kind<'intersection'> {
  readonly members: readonly Node[]
  /** The members as they are run: each knows of the others' keys. */
  readonly shared: () => readonly Node[]
  /** The results merge into one value, as opposed to making a tuple. */
  readonly merges: boolean
  /** Makes the intersection of other members, which learn of each other's keys afresh. */
  readonly join: (members: readonly Node[]) => Node
}

/** Lazy nodes that count their depth together: those of one target, or the levels of one factory. */
export type Family = object

export interface Resolved {
  readonly target: Node
  readonly family: Family
}

/** A node whose target is known only once a function has run. */
export interface Lazy extends Kind<'lazy'> {
  /** Calls that function, once. */
  readonly resolve: () => Resolved
  readonly maxDepth: number
  /**
   * - `recursive` counts as a level of depth.
   * - `json` is a recursion too, which a reader may take as one value.
   * - `alternative` is the other member of `alt`. A union resolves it only in order to try it.
   * - `deferred` is made from another definition on first use, as by `fromForm`.
   */
  readonly variant: 'recursive' | 'json' | 'alternative' | 'deferred'
}
