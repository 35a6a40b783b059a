import type { Hint } from '../formats/format.js'

/** A kind or a format, by its name in an issue's `expected` or `kinds`. */
export type Noun =
  | 'value'
  | 'string'
  | 'number'
  | 'integer'
  | 'decimal'
  | 'array'
  | 'object'
  | 'pattern'
  | 'email'
  | 'url'
  | 'uri'
  | 'uuid'
  | 'base64'
  | 'json'
  | 'hostname'
  | 'ipv4'
  | 'ipv6'
  | 'date'
  | 'time'
  | 'date-time'
  | 'duration'
  | 'local-time'
  | 'local-date-time'
  | 'comma-separated'

/** What to change in a text or a file, by its name in a `format` issue's `params.hint` or `expected`. */
export type Advice =
  | Hint
  | 'utf-8'
  | 'delimiter'
  | 'headings'
  | 'decimal-comma'
  | 'decimal-mark'
  | 'serial-date'
  | 'skipped-time'
  | 'table'
  | 'cells'

/** A sentence for each of the checks of these names. */
export interface Bounds {
  readonly min: (limit: string) => string
  readonly max: (limit: string) => string
  readonly greaterThan: (limit: string) => string
  readonly lessThan: (limit: string) => string
}

/** `isOne` says whether the count takes the singular, as 0 does in French. */
export interface Lengths {
  readonly min: (count: number, isOne: boolean) => string
  readonly max: (count: number, isOne: boolean) => string
}

/** All that a language has to say. Each sentence speaks to someone who is filling in a form. */
export interface Phrases {
  /** The language's tag, for `Intl`. */
  readonly tag: string
  /** What goes before the last option of a list, on a runtime without `Intl`. */
  readonly or: string
  readonly decimalMark: string
  readonly quote: (text: string) => string
  readonly yes: string
  readonly no: string

  /** Each is in the form that `enter` needs, such as the accusative. */
  readonly nouns: Readonly<Record<Noun, string>>
  readonly enter: (options: string) => string
  readonly choose: (options: string) => string
  /** For more options than are worth listing. */
  readonly chooseAllowed: string
  readonly chooseFile: string
  /** For `literal(true)`, as on a box that must be ticked. */
  readonly confirm: string
  readonly leaveEmpty: string

  readonly number: Bounds
  readonly date: Bounds
  readonly characters: Lengths
  readonly items: Lengths
  readonly keys: Lengths
  /** For a bound that an issue's `limit` can't hold exactly. */
  readonly larger: string
  readonly smaller: string
  readonly multipleOf: (step: string) => string
  readonly startsWith: (quoted: string) => string
  readonly endsWith: (quoted: string) => string

  readonly advice: Readonly<Record<Advice, string>>

  readonly required: string
  readonly addColumn: string
  readonly unknownKey: string
  readonly conflict: string
  readonly repeat: string
  readonly unchecked: string
  readonly tooLarge: string
  /** For an issue that tells nothing more, such as one about a secret. */
  readonly invalid: string
}
