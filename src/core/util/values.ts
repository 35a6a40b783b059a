export type Struct = Record<string, unknown>

export type Literal = string | number | boolean | bigint | null | undefined

/** As a constraint it admits what `unknown` does, and makes `'a'` infer as itself. */
export type Anything = Literal | NonNullable<unknown>

// Looked up once: in a sandbox, finding a global can overflow the stack.
const isArray = Array.isArray

/** `typeof`, with null, arrays and a revoked Proxy told apart from objects. */
export const kindOf = (value: unknown): string => {
  try {
    return value === null ? 'null' : isArray(value) ? 'array' : typeof value
  } catch (error) {
    // Anything else is the end of the stack, which must not pass for a wrong type.
    if (error instanceof TypeError) return 'proxy'
    throw error
  }
}

/** Any object but an array, be it plain or not. */
export const isStruct = (value: unknown): value is Struct => kindOf(value) === 'object'

/** The built-in class of an object, such as "Date" or "Map", in whichever realm it was made. */
export const classOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice('[object '.length, -1)

/** The time of a Date from any realm. An object that only looks like one has none. */
export const timeOf = (value: unknown): number | undefined => {
  if (kindOf(value) !== 'object') return undefined
  try {
    // A throw is slow, and most objects are plain.
    return !(value instanceof Date) && isPlain(value)
      ? undefined
      : Date.prototype.getTime.call(value)
  } catch (error) {
    if (error instanceof RangeError) throw error
    return undefined
  }
}

/** Made by a literal, `JSON.parse` or `Object.create(null)`, in any realm. */
export const isPlain = (value: unknown): value is Struct => {
  if (kindOf(value) !== 'object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.getPrototypeOf(prototype) === null
  )
}

/** Computes on the first call that returns, and remembers. */
export const once = <A extends object | string>(compute: () => A): (() => A) => {
  let value: A | undefined
  return () => (value ??= compute())
}
