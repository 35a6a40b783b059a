import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { errorOf, gives, refuses } from '../../support/ways/cases.mjs'

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const BAD_ITEMS = times(100, String)

const staysSmall = (decoder, input) => ({
  decoder,
  check: (prepared) => {
    const error = errorOf(prepared(input))
    assert.equal(error.issues.length, 100)
    const { issues } = prepared['~standard'].validate(input)
    for (const report of [error, D.fieldErrors(error), issues, error.message, D.drawError(error)]) {
      assert(Buffer.byteLength(JSON.stringify(report)) < 130_000)
    }
  },
})

const reachesLimit = (decoder, input, limit) => ({
  decoder,
  check: (prepared) => {
    const { issues } = errorOf(prepared(input))
    assert.deepEqual(
      issues.map((issue) => [issue.code, issue.limit]),
      [['limit', limit]],
    )
  },
})

const lists = D.record(D.array(D.int))
const tree = D.recursive(() => D.record(D.oneOf(D.array(D.int), tree)))
const under = (keys) => keys.reduce((inner, key) => ({ [key]: inner }), BAD_ITEMS)

const multiples = times(20_000, (index) => String(BigInt(index) << 64n))
const longTexts = times(200, (index) => String(index).padStart(17_000, 'a'))
const pairs = (keys) => keys.map((key) => [key, 1])

export default {
  'a long key': staysSmall(lists, under(['k'.repeat(100_000)])),
  'a key that JSON has to escape': staysSmall(lists, under(['\0'.repeat(900)])),
  'a long path': staysSmall(tree, under(times(500, () => 'key'))),
  'a path of long keys in three bytes': staysSmall(tree, under(times(50, () => '語'.repeat(99)))),
  'long words from a callback': staysSmall(
    D.array(D.string.andThen((text) => assert.fail(text.repeat(50_000)))),
    BAD_ITEMS,
  ),
  'an ordinary error is whole': {
    decoder: tree,
    check: (decoder) => {
      const keys = times(10, () => 'a key of some thirty characters')
      const paths = errorOf(decoder(under(keys.slice(4)))).issues.map(({ path }) => path)
      assert.deepEqual(
        paths,
        times(100, (index) => [...keys.slice(4), index]),
      )
    },
  },

  'a definition that doubles at each level': refuses(
    times(40, String).reduce((inner) => D.tuple(inner, inner), D.int),
    0,
    'expected an array, got 0',
  ),

  'bigints that hash alike, in a Set': reachesLimit(
    D.setFromArray(D.bigintFromString),
    multiples,
    1000,
  ),
  'bigints that hash alike, in a Map': reachesLimit(
    D.mapFromEntries(D.bigintFromString, D.int),
    pairs(multiples),
    1000,
  ),
  'a limit after another fault, in a union': reachesLimit(
    D.oneOf(D.tuple(D.null, D.setFromArray(D.bigintFromString)), D.array(D.unknown)),
    [0, multiples],
    1000,
  ),
  'one bigint many times': gives(
    D.setFromArray(D.bigintFromString),
    multiples.map(() => '0'),
    new Set([0n]),
  ),
  'long texts in a Set': reachesLimit(D.setFromArray(D.string), longTexts, 100),
  'long texts in a Map': reachesLimit(D.mapFromEntries(D.string, D.int), pairs(longTexts), 100),
  'long keys that a record decodes': reachesLimit(
    D.record(D.trim(D.string), D.int),
    Object.fromEntries(pairs(longTexts.map((text, index) => text + ' '.repeat(index)))),
    100,
  ),
  'long names in a form': reachesLimit(fromForm(D.unknown), longTexts.join('=1&'), 100),
  'long names under different parents': reachesLimit(
    fromForm(D.unknown),
    longTexts.map((text, index) => `p${index}.${text}=1`).join('&'),
    100,
  ),
}
