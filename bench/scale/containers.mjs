// The containers and keys whose memory scale.mjs compares with that of `JSON.parse`.
import { fromEnv, fromForm } from '../../dist/coerce/index.mjs'
import * as D from '../../dist/index.mjs'

/** How many small containers a measure builds. */
export const COUNT = 60_000

/** Each object has one of these as its only key. An engine may store an index as if in an array. */
export const keys = {
  ordinary: 'name',
  index: '1000',
  'huge index': '4294967294',
  proto: '__proto__',
}

/** One that is given a parsed object. */
const ofObject = (decoderFor) => (key) => ({
  decoder: decoderFor(key),
  text: `{${JSON.stringify(key)}:1}`,
})

/** One that is given a parsed array, in which the key is a text. */
const ofArray = (decoder, arrayFor) => (key) => ({ decoder, text: JSON.stringify(arrayFor(key)) })

/** One that parses text itself. `JSON.parse` is given the same data as an object. */
const ofText = (decoderFor, inputFor) => (key) => {
  const { decoder, text } = ofObject(decoderFor)(key)
  return { decoder, text, input: inputFor(key, text) }
}

const numbers = D.record(D.number)
const declaring = (key) => D.object({ [key]: D.number })
const query = (key) => `${key}=1`

/** For a key, each gives a decoder, the JSON text of its data, and its input if that isn't the parsed text. */
export const containers = {
  json: ofObject(() => D.json),
  record: ofObject(() => numbers),
  'record with keys': ofObject(() => D.record(D.minLength(1)(D.string), D.number)),
  keyValuePairs: ofObject(() => D.keyValuePairs(D.number)),
  object: ofObject(declaring),
  loose: ofObject(() => D.loose(D.object({}))),
  allOf: ofObject((key) => D.allOf(numbers, declaring(key))),
  array: ofArray(D.array(D.string), (key) => [key]),
  tuple: ofArray(D.tuple(D.string, D.number), (key) => [key, 1]),
  setFromArray: ofArray(D.setFromArray(D.string), (key) => [key]),
  mapFromEntries: ofArray(D.mapFromEntries(D.string, D.number), (key) => [[key, 1]]),
  fromJson: ofText(
    () => D.fromJson(numbers),
    (_, text) => text,
  ),
  fromForm: ofText(
    () => fromForm(numbers),
    (key) => new URLSearchParams(query(key)),
  ),
  fromEnv: ofText(
    (key) => fromEnv(declaring(key)),
    (key) => ({ [key]: '1' }),
  ),
}
