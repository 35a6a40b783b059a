import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'

// V8 sets aside 12 kB for an object with the key "1000", unless it is built with care. Each of these
// inputs would then take more than the heap that the process has.

const COUNT = 30_000

const many = (item, json = '{"1000":1}') => ({
  decoder: D.array(item),
  check: (decoder) => {
    const input = JSON.parse(`[${Array(COUNT).fill(json)}]`)
    assert.equal(decoder.forceDecode(input).length, COUNT)
  },
})

const anyKeys = D.record(D.int)
const declared = D.object({ 1000: D.int })
const optionals = Object.fromEntries([...'abcdefgh'].map((key) => [key, D.optionalKey(D.int)]))
const impure = D.refine(() => true, 'never')(D.int)
const tagged = (n) => D.loose(D.object({ n: D.literal(n) }))

export default {
  json: many(D.json),
  record: many(anyKeys),
  'a record with a callback': many(D.record(impure)),
  'a record whose keys are decoded': many(D.record(D.intFromString, D.int)),
  'keys that become indexes': many(D.record(D.trim(D.string), D.int), '{" 1000":1}'),
  'indexes after a low one': many(anyKeys, '{"0":1,"1":1,"1000":1}'),
  'indexes that each leave a gap': many(anyKeys, '{"10":1,"900":1,"2000":1,"4000":1}'),
  loose: many(D.loose(D.object({}))),
  'loose with a callback': many(D.loose(D.object({ a: D.optionalKey(impure) }))),
  'a declared key': many(declared),
  'an optional key': many(D.partial(declared)),
  'a key after many optional ones': many(
    D.renameKeys({ z: '1000' })(D.object({ ...optionals, z: D.int })),
    '{"z":1}',
  ),
  refineFields: many(D.refineFields(['1000'], () => true, 'never')(declared)),
  allOf: many(D.allOf(anyKeys, D.record(D.number))),
  'do-notation': many(D.apS('b', D.succeed(1))(D.apS('1000', D.succeed(1))(D.Do))),
  'do-notation on a record': many(D.apS('b', D.succeed(1))(anyKeys)),
  'a form': many(fromForm(D.record(anyKeys)), '"a[1000]=1"'),
  'a form with a tag': many(fromForm(D.oneOf(tagged(1), tagged(2))), '"n=1&1000=1"'),
}
