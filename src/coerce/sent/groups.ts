import { isPlain } from '../../core/util/values.js'

// A group is what a source makes of the names under one name: an object, or an array if they are indexes.
// The values of a name that is repeated, as in `a=1&a=2`, are an array too, but have no names of their own.

export const isIndex = (key: string): boolean => /^(?:0|[1-9]\d*)$/.test(key)

/** The arrays of a name's values. They carry no mark of their own, as `unknown` may hand one to the user. */
const repeated = /* @__PURE__ */ new WeakSet<object>()

export const asRepeated = (values: unknown[]): unknown[] => (repeated.add(values), values)

export const isRepeated = (input: unknown): input is unknown[] =>
  Array.isArray(input) && repeated.has(input)

export const isGroup = (value: unknown): value is object =>
  Array.isArray(value) ? !repeated.has(value) : isPlain(value)
