import { type } from 'arktype'
import { SLUG } from '../../shared/shapes.mjs'
import { SIZE_ENUM, SIZES } from '../samples.mjs'

/** The main benchmark has only its guards. It gives a good value bare, and so builds no result. */
export const reading = {
  decoder: (schema) => schema,
  isOk: (result) => !(result instanceof type.errors),
  valueOf: (result) => result,
  messageOf: (errors) => errors.summary,
}

export const schemas = {
  string: type.string,
  number: type.number,
  min: type('number >= 0'),
  greaterThan: type('number > 0'),
  max: type('number <= 100'),
  lessThan: type('number < 100'),
  minLength: type('string >= 3'),
  maxLength: type('string <= 30'),
  lengthRange: type('3 <= string <= 30'),
  nonEmptyArray: type('number[] > 0'),
  multipleOf: type('number % 5'),
  int: type('number.integer & number.safe'),
  bigint: type.bigint,
  pattern: type(SLUG),
  regex: type(SLUG),
  literal: type.unit('on'),
  literalUnion: type.enumerated(...SIZES),
  nativeEnum: type.valueOf(SIZE_ENUM),
  trim: type('string.trim'),
  minDate: type.Date.atOrAfter(new Date(0)),
  toLowerCase: type('string.lower'),
  toUpperCase: type('string.upper'),
  uri: type('string.url'),
  email: type('string.email'),
  url: type('string.url'),
  uuid: type('string.uuid'),
  base64: type('string.base64'),
  ipv4: type('string.ip.v4'),
  ipv6: type('string.ip.v6'),
  isoDateTime: type('string.date.iso'),
  date: type.Date,
  dateFromIso: type('string.date.iso.parse'),
  numberFromString: type('string.numeric.parse'),
  intFromString: type('string.integer.parse'),
  fromJson: type('string.json.parse'),
  instanceOf: type.instanceOf(Map),
}
