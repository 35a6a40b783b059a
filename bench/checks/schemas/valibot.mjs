import * as v from 'valibot'
import { SLUG } from '../../shapes.mjs'
import { SIZE_ENUM, SIZES } from '../samples.mjs'

const text = (...actions) => v.pipe(v.string(), ...actions)
const number = (...actions) => v.pipe(v.number(), ...actions)

export const schemas = {
  string: v.string(),
  number: v.number(),
  min: number(v.minValue(0)),
  greaterThan: number(v.gtValue(0)),
  max: number(v.maxValue(100)),
  lessThan: number(v.ltValue(100)),
  minLength: text(v.minLength(3)),
  maxLength: text(v.maxLength(30)),
  lengthRange: text(v.minLength(3), v.maxLength(30)),
  nonEmptyArray: v.pipe(v.array(v.number()), v.nonEmpty()),
  multipleOf: number(v.multipleOf(5)),
  multipleOfCents: number(v.multipleOf(0.01)),
  int: number(v.safeInteger()),
  bigint: v.bigint(),
  pattern: text(v.regex(SLUG)),
  regex: text(v.regex(SLUG)),
  literal: v.literal('on'),
  literalUnion: v.picklist(SIZES),
  nativeEnum: v.enum(SIZE_ENUM),
  trim: text(v.trim()),
  email: text(v.email()),
  url: text(v.url()),
  uuid: text(v.uuid()),
  base64: text(v.base64()),
  ipv4: text(v.ipv4()),
  ipv6: text(v.ipv6()),
  hostname: text(v.domain()),
  isoDate: text(v.isoDate()),
  isoDateTime: text(v.isoTimestamp()),
  date: v.date(),
  dateFromIso: text(v.isoTimestamp(), v.toDate()),
  dateFromUnixMillis: number(v.toDate()),
  numberFromString: text(v.decimal(), v.toNumber()),
  intFromString: text(v.toNumber(), v.safeInteger()),
  bigintFromString: text(v.toBigint()),
  booleanFromString: text(v.parseBoolean()),
  fromJson: text(v.parseJson()),
  instanceOf: v.instance(Map),
}
