/**
 * Marks a value that passed `is`. A decoder may refuse some values of its own type, so a false `is`
 * must not rule the type out, and narrowing to `string & Accepted` is how to tell TypeScript so.
 * The mark exists only in types.
 *
 * @example
 * const greet = (to: string | undefined) => (D.email.is(to) ? `mail ${to}` : `call ${to?.trim()}`)
 * greet(' Ada ') // => 'call Ada'
 */
export interface Accepted {
  readonly '~accepted': unknown
}

/** Any type but `unknown`. */
type Known = string | number | boolean | bigint | symbol | object | null | undefined

/**
 * The type of a decoder's `is`: a type guard for `I` whose false branch keeps the type that the
 * value had.
 *
 * @example
 * const isCount: D.Guard<number> = D.int.is
 * const values: unknown[] = [1, 1.5, 'two']
 * values.filter(isCount) // => [1]
 */
export interface Guard<out I> {
  // `input is unknown` would leave `never` for the false branch.
  <T extends (unknown extends I ? unknown : never)>(input: T): boolean
  <T extends Known>(input: T): input is T & I & (Accepted | null | undefined)
  (input: unknown): input is I
}
