import Type from 'typebox'
import { Compile } from 'typebox/compile'
import { isDate, mapValues } from './shared.mjs'

export const standard = {
  t: {
    string: Type.String(),
    number: Type.Number(),
    boolean: Type.Boolean(),
    nullable: (inner) => Type.Union([inner, Type.Null()]),
    array: (item) => Type.Array(item),
    object: (required, optional = {}) =>
      Type.Object({ ...required, ...mapValues(optional, (field) => Type.Optional(field)) }),
    oneOfValues: (values) => Type.Union(values.map((value) => Type.Literal(value))),
    text: (minLength, maxLength) => Type.String({ minLength, maxLength }),
    between: (minimum, maximum) => Type.Number({ minimum, maximum }),
    date: Type.Refine(Type.Unknown(), isDate),
    url: Type.String({ format: 'url' }),
  },
  guard: (schema) => {
    const validator = Compile(schema)
    return (input) => validator.Check(input)
  },
}
