import * as v from '@badrap/valita'
import { mapValues } from './shared.mjs'

const STRIP = { mode: 'strip' }

export const standard = {
  t: {
    string: v.string(),
    number: v.number(),
    boolean: v.boolean(),
    nullable: (inner) => inner.nullable(),
    array: (item) => v.array(item),
    record: (value) => v.record(value),
    object: (required, optional = {}) =>
      v.object({ ...required, ...mapValues(optional, (field) => field.optional()) }),
    oneOfValues: (values) => v.union(...values.map((value) => v.literal(value))),
    tagged: (key, members) =>
      v.union(...members.map(([tag, fields]) => v.object({ [key]: v.literal(tag), ...fields }))),
    recursive: (build) => {
      const self = build(v.lazy(() => self))
      return self
    },
    text: (min, max) => v.string().assert(({ length }) => length >= min && length <= max),
    integer: (min, max) => v.number().assert((n) => Number.isInteger(n) && n >= min && n <= max),
    matching: (pattern) => v.string().assert((text) => pattern.test(text)),
    refine: (schema, test) => schema.assert(test),
    map: (schema, f) => schema.map(f),
  },
  decoder: (schema) => (input) => schema.try(input, STRIP),
  isOk: (result) => result.ok,
  valueOf: (result) => result.value,
  messageOf: (result) => result.message,
  guard: (schema) => (input) => schema.try(input, STRIP).ok,
}
