import * as D from '../../../dist/index.mjs'
import { SLUG } from '../../shared/shapes.mjs'
import { SIZE_ENUM, SIZES } from '../samples.mjs'

/** A check that takes no argument is the export of its name. */
export const schemas = {
  ...D,
  min: D.min(0)(D.number),
  greaterThan: D.greaterThan(0)(D.number),
  max: D.max(100)(D.number),
  lessThan: D.lessThan(100)(D.number),
  minLength: D.minLength(3)(D.string),
  maxLength: D.maxLength(30)(D.string),
  lengthRange: D.maxLength(30)(D.minLength(3)(D.string)),
  nonEmptyArray: D.nonEmptyArray(D.number),
  multipleOf: D.multipleOf(5)(D.number),
  multipleOfCents: D.multipleOf(0.01)(D.number),
  pattern: D.pattern(SLUG)(D.string),
  regex: D.regex(SLUG),
  literal: D.literal('on'),
  literalUnion: D.literalUnion(...SIZES),
  nativeEnum: D.nativeEnum(SIZE_ENUM),
  startsWith: D.startsWith('sku_')(D.string),
  endsWith: D.endsWith('.png')(D.string),
  minBigint: D.min(0n)(D.bigint),
  minDate: D.min(new Date(0))(D.date),
  trim: D.trim(D.string),
  toLowerCase: D.toLowerCase(D.string),
  toUpperCase: D.toUpperCase(D.string),
  fromJson: D.fromJson(D.unknown),
  instanceOf: D.instanceOf(Map),
}
