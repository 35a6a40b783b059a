// An argument of type `'a' | 'b'` or `string` is one value at run time, and its type doesn't say
// which. These tell such a type from one that names its value.

export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? false : true) : never

/** True for a type such as `string` or `id-${number}`, whose values can't be listed. */
export type IsOpen<K extends PropertyKey> = Record<never, never> extends Record<K, 0> ? true : false

/** True for a type with exactly one value. */
export type IsSingle<T> = [T] extends [string | number | bigint | boolean | null | undefined]
  ? true extends IsUnion<T> | IsOpen<`${T}`>
    ? false
    : true
  : false

/** The values that a list of this type is sure to have. */
export type Certain<List extends readonly unknown[]> = {
  [K in keyof List & `${number}`]: IsSingle<List[K]> extends true ? List[K] : never
}[keyof List & `${number}`]
