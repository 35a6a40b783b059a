// A library's module gives, for each of its variants:
//   t         the vocabulary of shapes.mjs
//   decoder   schema => input => result
//   isOk, valueOf, messageOf   to read a result; a message has the path and the problem
//   messagesOf   result => a message for each issue, where the library words them all
//   guard     schema => input => boolean
//   encoder   schema => value => input
//   schemaOf  workload => schema, in place of `t`
// It leaves out what the library can't do, and those cells stay empty.

export const mapValues = (object, f) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, f(value, key)]))

export const either = {
  isOk: (result) => result._tag === 'Right',
  valueOf: (result) => result.right,
}

const none = { _tag: 'None' }
export const toOption = (value) => (value === null ? none : { _tag: 'Some', value })
export const toNullable = (option) => (option._tag === 'Some' ? option.value : null)

// For the libraries that have no such checks of their own.
export const isDate = (value) => value instanceof Date && !Number.isNaN(value.getTime())
export const isUrl = (text) => URL.canParse(text)

export const messagesOfIssues = (issues) => issues.map(({ message }) => message)
