export { createDecoder } from './core/decoder.js'
export { DecoderError } from './core/error.js'
export type { Accepted, Guard } from './core/guard.js'
export type { Issue } from './core/issue.js'
export type {
  Decode,
  Decoder,
  DecoderLike,
  ExactDecoder,
  Input,
  Output,
  StandardSchema,
} from './core/types.js'

export { array } from './decoders/array.js'
export { allOf } from './decoders/intersection.js'
export {
  literal,
  literalUnion,
  nativeEnum,
  never,
  null_ as null,
  succeed,
  undefined_ as undefined,
} from './decoders/literal.js'
export { object, structuredObject } from './decoders/object.js'
export type { ObjectDecoder } from './decoders/object-types.js'
export { nullable, nullish, optional } from './decoders/option.js'
export { boolean, number, string, unknown } from './decoders/primitives.js'
export { keyValuePairs, record } from './decoders/record.js'
export { recursive } from './decoders/recursive.js'
export { regex } from './decoders/regex.js'
export { tuple, type TupleDecoder } from './decoders/tuple.js'
export { oneOf } from './decoders/union.js'
