import * as z from 'zod'
import { mapValues, messagesOfIssues, toNullable, toOption } from './shared.mjs'

const variant = (config, prepare) => () => {
  z.config(config)
  return {
    t: {
      string: z.string(),
      number: z.number(),
      boolean: z.boolean(),
      nullable: z.nullable,
      array: (item) => z.array(item),
      record: (value) => z.record(z.string(), value),
      object: (required, optional = {}) =>
        z.object({ ...required, ...mapValues(optional, (field) => z.optional(field)) }),
      oneOfValues: (values) => z.enum(values),
      tagged: (key, members) =>
        z.discriminatedUnion(
          key,
          members.map(([tag, fields]) => z.object({ [key]: z.literal(tag), ...fields })),
        ),
      recursive: (build) => {
        const self = build(z.lazy(() => self))
        return self
      },
      text: (min, max) => z.string().min(min).max(max),
      integer: (min, max) => z.int().min(min).max(max),
      between: (min, max) => z.number().min(min).max(max),
      matching: (pattern) => z.string().regex(pattern),
      refine: (schema, test) => schema.refine(test),
      map: (schema, f) => schema.transform(f),
      // One object of all the fields, which spares it the merging of `z.intersection`.
      allOf: (...members) => z.object(Object.assign({}, ...members.map(({ shape }) => shape))),
      strictObject: (fields) => z.strictObject(fields),
      looseObject: (fields) => z.looseObject(fields),
      union: (...members) => z.union(members),
      option: (inner) =>
        z.codec(z.nullable(inner), z.any(), { decode: toOption, encode: toNullable }),
      uuid: z.uuid(),
      email: z.email(),
      dateFromIso: z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
      int: z.int(),
      date: z.date(),
      url: z.url(),
    },
    decoder: (schema) => {
      const prepared = prepare(schema)
      return (input) => prepared.safeParse(input)
    },
    isOk: (result) => result.success,
    valueOf: (result) => result.data,
    messageOf: ({
      error: {
        issues: [issue],
      },
    }) => `${issue.path.join('.')}: ${issue.message}`,
    messagesOf: ({ error }) => messagesOfIssues(error.issues),
    guard: (schema) => {
      const prepared = prepare(schema)
      return (input) => z.validate(prepared, input)
    },
    encoder: (schema) => {
      const prepared = prepare(schema)
      return (value) => prepared.encode(value)
    },
  }
}

export const standard = variant({}, (schema) => schema)
export const jitless = variant({ jitless: true }, (schema) => schema)
export const compiled = variant({}, (schema) => z.compile(schema))
