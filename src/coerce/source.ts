import type { Reason } from '../core/failure/reason.js'
import type { Fault } from '../core/failure/tree.js'
import type { Description, Node } from '../core/node/description.js'
import type { Coercion } from './steps/before.js'
import type { Surroundings } from './steps/surroundings.js'

/** Writes a JSON-like input of `original` as a source would have it. It throws where there is no text. */
export type Writer = (input: unknown, original: Node) => unknown

/** Splits one text into the items of an array, whose decoders are `items`, or says why it won't. */
export type SplitList = (
  text: string,
  items: readonly Node[],
  around: Surroundings,
) => (string | undefined)[] | Reason

/** A place that has text where JSON would have numbers, booleans and arrays. */
export interface Source {
  /** The function that the user called. */
  readonly name: string
  /** Gives the input as objects, arrays and texts, and notes its empty fields. It throws to refuse. */
  readonly read: (input: unknown, original: Node) => unknown
  /** The plainest comes first. Any of them may lose something, so the speller checks what they write. */
  readonly writers: readonly [Writer, ...Writer[]]
  /** A form has no such function, since there a text is one item. */
  readonly splitList?: SplitList
  /** A step that comes before the usual one, as where a sheet turns `19,99` into `19.99` for a number. */
  readonly ownCoercion?: (description: Description, around: Surroundings) => Coercion | undefined
  /** Whether a name with no value raises a `flag`. Under a table's heading, it is only an empty cell. */
  readonly hasFlags: boolean
  /** Whether a spreadsheet may have written it, which rounds 123456789012 to 1.23457E+11. */
  readonly mayRound: boolean
  /** Whether it sends nothing for `false` and `[]`, as a form does for an unticked checkbox. */
  readonly omitsEmpty: boolean
  /** Puts a fault in the source's own terms. `fields` is what `read` gave. */
  readonly reword?: (fault: Fault, fields: unknown, original: Node) => Fault
  /** The JSON Schema of its inputs. `commaSeparated` has none, since its schema depends on its items. */
  readonly jsonSchema?: object
}
