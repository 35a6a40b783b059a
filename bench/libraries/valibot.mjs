import * as v from 'valibot'
import { mapValues, messagesOfIssues } from './shared.mjs'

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
    between: (min, max) => v.pipe(v.number(), v.minValue(min), v.maxValue(max)),
    matching: (pattern) => v.pipe(v.string(), v.regex(pattern)),
    refine: (schema, test) => v.pipe(schema, v.check(test)),
    map: (schema, f) => v.pipe(schema, v.transform(f)),
    // One object of all the fields, which spares it the merging of `v.intersect`.
    allOf: (...members) => v.object(v.entriesFromObjects(members)),
    strictObject: (fields) => v.strictObject(fields),
    looseObject: (fields) => v.looseObject(fields),
    union: (...members) => v.union(members),
    uuid: v.pipe(v.string(), v.uuid()),
    email: v.pipe(v.string(), v.email()),
    dateFromIso: v.pipe(v.string(), v.isoTimestamp(), v.toDate()),
    int: v.pipe(v.number(), v.safeInteger()),
    date: v.date(),
    url: v.pipe(v.string(), v.url()),
  },
  decoder: (schema) => v.safeParser(schema),
  isOk: (result) => result.success,
  valueOf: (result) => result.output,
  messageOf: ({ issues: [issue] }) => `${v.getDotPath(issue)}: ${issue.message}`,
  messagesOf: ({ issues }) => messagesOfIssues(issues),
  guard: (schema) => (input) => v.is(schema, input),
}
