import Type from 'typebox'
import { Compile } from 'typebox/compile'
import { mapValues } from './shared.mjs'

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
  },
  guard: (schema) => {
    const validator = Compile(schema)
    return (input) => validator.Check(input)
  },
}
