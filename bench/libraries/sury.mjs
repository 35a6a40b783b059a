import * as S from 'sury'
import { mapValues } from './shared.mjs'

export const standard = {
  t: {
    string: S.string,
    number: S.number,
    boolean: S.boolean,
    nullable: (inner) => S.nullable(inner),
    array: (item) => S.array(item),
    record: (value) => S.record(value),
    object: (required, optional = {}) =>
      S.schema({ ...required, ...mapValues(optional, (field) => S.optional(field)) }),
    oneOfValues: (values) => S.union(values),
    tagged: (key, members) =>
      S.union(members.map(([tag, fields]) => S.schema({ [key]: tag, ...fields }))),
    recursive: (build) => S.recursive('Self', build),
    text: (min, max) => S.maxLength(S.minLength(S.string, min), max),
    integer: (min, max) => S.lte(S.gte(S.integer, min), max),
    between: (min, max) => S.lte(S.gte(S.number, min), max),
    matching: (pattern) => S.pattern(S.string, pattern),
    refine: (schema, test) => S.refine(schema, test),
    map: (schema, f) => S.to(schema, S.any, f),
    allOf: (...members) => members.reduce((all, member) => S.merge(all, member)),
    strictObject: (fields) => S.strict(S.schema(fields)),
    union: (...members) => S.union(members),
    // `shape` is written into the generated code, where `to` would call a function.
    option: (inner) =>
      S.union([
        S.shape(S.schema(null), () => ({ _tag: 'None' })),
        S.shape(inner, (value) => ({ _tag: 'Some', value })),
      ]),
    uuid: S.uuid,
    email: S.email,
    dateFromIso: S.to(S.isoDateTime, S.date),
    int: S.integer,
    date: S.date,
    url: S.httpUrl,
  },
  decoder: (schema) => S.parseAsResult(schema),
  isOk: (result) => result.success,
  valueOf: (result) => result.value,
  messageOf: (result) => result.error.message,
  guard: (schema) => S.isInput(schema),
  encoder: (schema) => S.encodeOrThrow(schema),
}
