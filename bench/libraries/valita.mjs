import * as v from '@badrap/valita'
import { isDate, isUrl, mapValues } from './shared.mjs'

const STRIP = { mode: 'strip' }

// What becomes of unknown keys is an option of the whole parse, so the outermost object decides.
const optionsOf = new Map()
const objectIn = (options) => (fields) => {
  const schema = v.object(fields)
  optionsOf.set(schema, options)
  return schema
}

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
    between: (min, max) => v.number().assert((n) => n >= min && n <= max),
    matching: (pattern) => v.string().assert((text) => pattern.test(text)),
    refine: (schema, test) => schema.assert(test),
    map: (schema, f) => schema.map(f),
    allOf: (...members) => members.reduce((all, { shape }) => all.extend(shape)),
    strictObject: objectIn({ mode: 'strict' }),
    looseObject: objectIn({ mode: 'passthrough' }),
    union: v.union,
    date: v.unknown().assert(isDate),
    url: v.string().assert(isUrl),
  },
  decoder: (schema) => {
    const options = optionsOf.get(schema) ?? STRIP
    return (input) => schema.try(input, options)
  },
  isOk: (result) => result.ok,
  valueOf: (result) => result.value,
  messageOf: (result) => result.message,
  guard: (schema) => (input) => schema.try(input, STRIP).ok,
}
