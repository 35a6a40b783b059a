import W from 'schemawax'
import { isDate, isUrl } from './shared.mjs'

const refine = (schema, test) =>
  schema.andThen((value) => {
    if (!test(value)) throw new W.DecoderError('refused')
    return value
  })

export const standard = {
  t: {
    string: W.string,
    number: W.number,
    boolean: W.boolean,
    nullable: W.nullable,
    array: W.array,
    record: W.record,
    object: (required, optional) => W.object({ required, optional }),
    oneOfValues: (values) => W.literalUnion(...values),
    tagged: (key, members) =>
      W.oneOf(
        ...members.map(([tag, fields]) =>
          W.object({ required: { [key]: W.literal(tag), ...fields } }),
        ),
      ),
    recursive: (build) => {
      const self = build(W.recursive(() => self))
      return self
    },
    text: (min, max) => refine(W.string, ({ length }) => length >= min && length <= max),
    integer: (min, max) => refine(W.number, (n) => Number.isInteger(n) && n >= min && n <= max),
    between: (min, max) => refine(W.number, (n) => n >= min && n <= max),
    matching: W.regex,
    refine,
    map: (schema, f) => schema.andThen(f),
    union: W.oneOf,
    date: refine(W.unknown, isDate),
    url: refine(W.string, isUrl),
  },
  decoder: (schema) => schema.validate,
  isOk: (result) => result.type === 'ok',
  valueOf: (result) => result.data,
  messageOf: (result) => result.error.message,
  guard: (schema) => schema.is,
}
