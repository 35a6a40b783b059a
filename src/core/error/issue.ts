import { define, hasOwn } from '../util/properties.js'

export type Key = string | number

/**
 * One problem in an input: where it is, what it is, and the details that a translation needs.
 *
 * @example
 * const issues = pipe(D.array(D.string)([1]), E.match((error) => error.issues, () => []))
 * issues.map((issue: D.Issue) => [issue.code, issue.path, issue.expected]) // => [['type', [0], 'string']]
 */
export interface Issue {
  readonly code:
    | 'type'
    | 'literal'
    | 'missing'
    | 'unknown_key'
    | 'too_small'
    | 'too_big'
    | 'multiple_of'
    | 'format'
    | 'conflict'
    | 'custom'
    | 'thrown'
    | 'limit'
  readonly path: (string | number)[]
  readonly message: string
  /** The kind, format or values that were wanted, such as `string`, `email` or `"a" or "b"`. */
  readonly expected?: string
  /**
   * The literals that a literal or a union accepts. One that JSON lacks, such as a bigint, is given as
   * text. It is absent for a secret, and from an error that has no room for it.
   */
  readonly values?: readonly (string | number | boolean | null)[]
  /** The kinds or formats that a union accepts besides, such as `array`, `undefined` or `ipv4`. */
  readonly kinds?: readonly string[]
  /** The bound, length, step or depth that the value broke. For a Date, it is in milliseconds. */
  readonly limit?: number
  /** The limit itself is refused too, as by `greaterThan` and `lessThan`. */
  readonly exclusive?: true
  /** Your own name for a `custom` issue. */
  readonly rule?: string
  /** The JSON that you gave with a `custom` issue. A `format` issue may have a `prefix`, a `suffix` or a `hint`. */
  readonly params?: { readonly [name: string]: unknown }
  /** A callback threw on a `missing` value, as a default may. So the message may quote what it threw. */
  readonly thrown?: true
  /** What a callback threw. As on an `Error`, it is not enumerable, so it stays out of JSON. */
  readonly cause?: unknown
}

/** A spread would lose the cause, which is not enumerable. */
export const copyOfIssue = (issue: Issue): Issue => {
  const copy = { ...issue, path: [...issue.path] }
  for (const key of Object.getOwnPropertyNames(issue)) {
    if (!hasOwn(copy, key)) define(copy, key, Reflect.get(issue, key))
  }
  return copy
}
