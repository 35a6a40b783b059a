import * as built from '../../dist/index.mjs'

/** The vocabulary, in any build of the main entry. */
export const wordsOf = (D) => ({
  string: D.string,
  number: D.number,
  boolean: D.boolean,
  nullable: D.nullable,
  array: D.array,
  record: D.record,
  object: (required, optional = {}) => D.object({ required, optional }),
  oneOfValues: (values) => D.literalUnion(...values),
  tagged: (key, members) =>
    D.oneOf(...members.map(([tag, fields]) => D.object({ [key]: D.literal(tag), ...fields }))),
  recursive: (build) => {
    const self = D.recursive(() => build(self))
    return self
  },
  text: (min, max) => D.maxLength(max)(D.minLength(min)(D.string)),
  integer: (min, max) => D.max(max)(D.min(min)(D.int)),
  between: (min, max) => D.max(max)(D.min(min)(D.number)),
  matching: D.regex,
  refine: (schema, test) => D.refine(test, 'refused')(schema),
  map: (schema, f) => D.map(f)(schema),
  allOf: D.allOf,
  strictObject: (fields) => D.strict(D.object(fields)),
  looseObject: (fields) => D.loose(D.object(fields)),
  union: D.oneOf,
  option: D.nullable,
  uuid: D.uuid,
  email: D.email,
  dateFromIso: D.dateFromIso,
  int: D.int,
  date: D.date,
  url: D.url,
})

export const t = wordsOf(built)
