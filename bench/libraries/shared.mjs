// A library's module gives, for each of its variants:
//   t         the vocabulary of shapes.mjs
//   decoder   schema => input => result
//   isOk, valueOf, messageOf   to read a result; a message has the path and the problem
//   guard     schema => input => boolean

export const mapValues = (object, f) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, f(value, key)]))

export const either = {
  isOk: (result) => result._tag === 'Right',
  valueOf: (result) => result.right,
}
