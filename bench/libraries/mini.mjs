import * as M from '../../dist/mini/index.mjs'
import { either, isDate, isUrl, messagesOfIssues } from './shared.mjs'

const refine = (schema, test) => M.refine(test, 'refused')(schema)

export const standard = {
  t: {
    string: M.string,
    number: M.number,
    boolean: M.boolean,
    nullable: M.nullable,
    array: M.array,
    record: M.record,
    object: (required, optional) =>
      optional ? M.structuredObject({ required, optional }) : M.object(required),
    oneOfValues: (values) => M.literalUnion(...values),
    tagged: (key, members) =>
      M.oneOf(...members.map(([tag, fields]) => M.object({ [key]: M.literal(tag), ...fields }))),
    recursive: (build) => {
      const self = M.recursive(() => build(self))
      return self
    },
    text: (min, max) => refine(M.string, ({ length }) => length >= min && length <= max),
    integer: (min, max) => refine(M.number, (n) => Number.isInteger(n) && n >= min && n <= max),
    between: (min, max) => refine(M.number, (n) => n >= min && n <= max),
    matching: M.regex,
    refine,
    map: (schema, f) => schema.andThen(f),
    allOf: M.allOf,
    union: M.oneOf,
    date: refine(M.unknown, isDate),
    url: refine(M.string, isUrl),
  },
  ...either,
  decoder: (schema) => schema,
  messageOf: (result) => result.left.message,
  messagesOf: (result) => messagesOfIssues(result.left.issues),
  guard: (schema) => schema.is,
}
