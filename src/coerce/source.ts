import type { Fault } from '../core/failure/tree.js'
import type { Node } from '../core/node/description.js'

/** A place that has text where JSON would have numbers, booleans and arrays. */
export interface Source {
  /** The function that the user called. */
  readonly name: string
  /** Gives the input as objects, arrays and texts, and notes its empty fields. It throws to refuse. */
  readonly read: (input: unknown, original: Node) => unknown
  /** The ways to write a JSON-like input, the plainest first. Any of them may lose something. */
  readonly writers: readonly ((input: unknown, original: Node) => unknown)[]
  /** Whether one text lists an array's items between commas, as opposed to being the only item. */
  readonly listsByCommas: boolean
  /** Whether a name with no value is a signal. Under a table's heading, it is only an empty cell. */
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
