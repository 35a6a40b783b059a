export type Struct = Record<string, unknown>

export type Literal = string | number | boolean | bigint | null | undefined

/** `typeof`, with null and arrays told apart from objects. Never throws. */
export const kindOf = (value: unknown): string => {
  try {
    return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
  } catch {
    // Only a revoked Proxy makes Array.isArray throw.
    return 'proxy'
  }
}

/** The built-in class of an object, such as "Date" or "Map", in whichever realm it was made. */
export const classOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1)

/** Made by a literal, `JSON.parse` or `Object.create(null)`, in any realm. */
export const isPlain = (value: unknown): value is Struct => {
  if (kindOf(value) !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** Computes on the first call that returns, and remembers. */
export const once = <A extends object>(compute: () => A): (() => A) => {
  let value: A | undefined
  return () => (value ??= compute())
}
