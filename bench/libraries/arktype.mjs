import { type } from 'arktype'

export const standard = {
  t: {
    string: type.string,
    number: type.number,
    boolean: type.boolean,
    nullable: (inner) => inner.or('null'),
    array: (item) => item.array(),
    object: (required, optional = {}) =>
      type({
        ...required,
        ...Object.fromEntries(Object.entries(optional).map(([key, field]) => [`${key}?`, field])),
      }),
    oneOfValues: (values) => type.enumerated(...values),
    text: (min, max) => type.string.atLeastLength(min).atMostLength(max),
    between: (min, max) => type.number.atLeast(min).atMost(max),
    date: type.Date,
    url: type('string.url'),
  },
  guard: (schema) => schema.allows,
}
