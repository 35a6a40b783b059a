export { createDecoder } from './core/node/decoder.js'
export { DecoderError } from './core/error/decoder-error.js'
export type { Accepted, Guard } from './core/node/guard.js'
export type { Issue } from './core/error/issue.js'
export type {
  Annotations,
  Decode,
  Decoder,
  DecoderLike,
  ExactDecoder,
  Input,
  LiteralDecoder,
  Output,
  StandardSchema,
} from './core/node/types.js'

export { array } from './decoders/array.js'
export { allOf } from './decoders/all-of/all-of.js'
export {
  literal,
  literalUnion,
  nativeEnum,
  never,
  null_ as null,
  succeed,
  undefined_ as undefined,
} from './decoders/literal.js'
export { object, structuredObject } from './decoders/object/object.js'
export type { ObjectDecoder, OptionalKeyDecoder } from './decoders/object/types.js'
export { nullable, nullish, optional } from './decoders/option.js'
export { optionalKey } from './decoders/object/optional-key.js'
export { boolean, number, string, unknown } from './decoders/primitives.js'
export { keyValuePairs, record } from './decoders/record/record.js'
export { recursive } from './decoders/recursive/recursive.js'
export { regex } from './decoders/regex.js'
export { tuple, type TupleDecoder } from './decoders/tuple.js'
export { oneOf } from './decoders/union/union.js'

export { prependPath, SemigroupError } from './core/reports/combine.js'
export { drawError, fieldErrors } from './core/reports/report.js'
export { toProblemDetails } from './core/reports/problem-details.js'

export { annotate } from './operators/annotate.js'
export {
  greaterThan,
  lessThan,
  max,
  maxLength,
  min,
  minLength,
  multipleOf,
} from './operators/checks/built-in.js'
export { maxKeys, minKeys } from './operators/checks/key-count.js'
export { unique, uniqueBy } from './operators/checks/unique.js'
export { endsWith, pattern, startsWith } from './operators/checks/text.js'
export { camelCaseKeys } from './operators/objects/camel-case.js'
export { deepPartial, deepStrict } from './operators/objects/deep.js'
export type { DeepPartial } from './operators/objects/deep-types.js'
export { apS, bind, Do, field } from './operators/fp-ts/do.js'
export { getOrElse } from './operators/get-or-else.js'
export { fieldsOf, valuesOf } from './operators/inspect.js'
export { Alt, Applicative, Functor, Monad, URI } from './operators/fp-ts/instances.js'
export { keepInput } from './operators/keep-input.js'
export { mapMessages, withMessage } from './operators/message.js'
export type { Wrapped } from './operators/operator.js'
export { alt, attempt, withDefault, withFallback } from './operators/recover.js'
export { refine, refineFields } from './operators/checks/refine.js'
export { refineWith } from './operators/checks/refine-with.js'
export { extend, omit, partial, pick, renameKeys } from './operators/objects/reshape.js'
export { loose, strict, withRest } from './operators/objects/rest.js'
export type { SameType } from './operators/retype/differences.js'
export type { DeepReadonly } from './operators/retype/readonly-types.js'
export { type Brand, brand, deepReadonly, ofType, readonly } from './operators/retype/retype.js'
export { sensitive } from './core/secrets/sensitive.js'
export { toStandardSchema } from './operators/standard-schema.js'
export {
  chain,
  compose,
  filterMap,
  flatMap,
  imap,
  map,
  parse,
  prism,
} from './operators/transform.js'
export { normalizeNewlines, toLowerCase, toUpperCase, trim } from './formats/clean-ups.js'

export { mapFromEntries, nonEmptyArray, setFromArray } from './formats/collections.js'
export {
  date,
  dateFromIso,
  dateFromUnixMillis,
  dateFromUnixSeconds,
} from './formats/dates/dates.js'
export { localDateTime, localTime } from './formats/dates/local.js'
export { extensible, type Unlisted } from './formats/evolving/extensible.js'
export { lenientArray } from './formats/evolving/lenient-array.js'
export { either, option } from './formats/fp-ts.js'
export { defined, fromRefinement, instanceOf } from './formats/guards.js'
export { fromJson, json } from './formats/json/json.js'
export { hostname, ipv4, ipv6 } from './formats/network.js'
export {
  bigint,
  bigintFromString,
  decimal,
  int,
  intFromString,
  numberFromString,
} from './formats/numbers.js'
export { isoDate, isoDateTime, isoDuration, isoTime } from './formats/dates/rfc-3339.js'
export { base64, booleanFromString, email, uuid } from './formats/strings.js'
export { uri } from './formats/uri.js'
export { url } from './formats/url.js'
