import { compile } from '../../dist/compile/index.mjs'
import { toEncoder } from '../../dist/encode/index.mjs'
import * as D from '../../dist/index.mjs'
import { precompile } from '../precompiled/precompile.mjs'
import { either } from './shared.mjs'

export const t = {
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
}

const variant = (prepare) => ({
  t,
  ...either,
  decoder: prepare,
  messageOf: (result) => result.left.message,
  guard: (schema) => prepare(schema).is,
  encoder: (schema) => toEncoder(prepare(schema)),
})

export const plain = variant((schema) => schema)
export const compiled = variant(compile)

export const auto = async () => {
  await import('../../dist/auto/index.mjs')
  return plain
}

/** Its decoders are defined ahead of time, and its encoders are plain. */
export const precompiled = async () => {
  const { decoders } = await import('../precompiled/decoders.mjs')
  await import(precompile().href)
  return { ...plain, t: undefined, encoder: undefined, schemaOf: ({ name }) => decoders[name] }
}
