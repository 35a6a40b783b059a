// The whole idea of fp-decode, with nothing else. Read it in this order:
//
//   fault.ts        what goes wrong, and how it learns where
//   run.ts          how one decoder runs another, safely and within limits.ts
//   decoder.ts      the function that a user gets, and error.ts its error
//   primitives.ts   the decoders that have no parts
//   gather.ts       the one loop behind containers.ts: objects, arrays and the rest
//
// Each other file has the decoders of its name. The public types are those of the main entry, so that a
// program moves there by changing its import.

export { allOf } from './all-of.js'
export { array, keyValuePairs, object, record, structuredObject, tuple } from './containers.js'
export { createDecoder } from './decoder.js'
export type { DecoderError } from './error.js'
export { oneOf } from './one-of.js'
export { map, refine } from './operators.js'
export { nullable, optional } from './option.js'
export {
  boolean,
  literal,
  literalUnion,
  number,
  regex,
  string,
  succeed,
  unknown,
} from './primitives.js'
export { recursive } from './recursive.js'
export type { Decode, Decoder, DecoderLike, Input, Issue, Output } from '../index.js'
