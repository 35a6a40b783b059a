import * as v from 'valibot'
import { mapValues } from './shared.mjs'

export const standard = {
  t: {
    string: v.string(),
    number: v.number(),
    boolean: v.boolean(),
    nullable: (inner) => v.nullable(inner),
    array: (item) => v.array(item),
    record: (value) => v.record(v.string(), value),
    object: (required, optional = {}) =>
      v.object({ ...required, ...mapValues(optional, (field) => v.optional(field)) }),
    oneOfValues: (values) => v.picklist(values),
    tagged: (key, members) =>
      v.variant(
        key,
        members.map(([tag, fields]) => v.object({ [key]: v.literal(tag), ...fields })),
      ),
    recursive: (build) => {
      const self = build(v.lazy(() => self))
      return self
    },
    text: (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
    integer: (min, max) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)),
    matching: (pattern) => v.pipe(v.string(), v.regex(pattern)),
    refine: (schema, test) => v.pipe(schema, v.check(test)),
    map: (schema, f) => v.pipe(schema, v.transform(f)),
  },
  decoder: (schema) => v.safeParser(schema),
  isOk: (result) => result.success,
  valueOf: (result) => result.output,
  messageOf: ({ issues: [issue] }) => `${v.getDotPath(issue)}: ${issue.message}`,
  guard: (schema) => (input) => v.is(schema, input),
}
