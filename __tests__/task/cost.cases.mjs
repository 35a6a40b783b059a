import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'

// Bodies of up to 1 MB. The cap on each process's memory is what holds their cost.

const { each } = DT
const text = D.optional(D.string)
const item = D.object({ sku: text, a: text, b: text, c: text, d: text })
const empties = (...more) => [...Array.from({ length: 330_000 }, () => ({})), ...more]
const short = D.maxLength(50)(D.array(item))
const many = () => Array.from({ length: 51 }, () => ({ sku: 'a' }))

/** A case with the number of tests that a check makes, and the paths of the issues. It refuses `bad`. */
const costing = (decoder, path, makeInput, tests, paths) => ({
  decoder,
  check: async (prepared) => {
    let count = 0
    const test = (part) => async () => ({ _tag: 'Right', right: ++count > 0 && part !== 'bad' })
    const { left } = await DT.checkAt(path, test, 'no')(prepared)(makeInput())()
    const found = left?.issues.map((issue) => issue.path.join('.'))
    assert.deepEqual([count, found], [tests, paths])
  },
})

const skus = [each, 'sku']

export default {
  'empty items in a list that is too long': costing(short, skus, empties, 0, ['']),
  'a list that is too long, and has a bad item': costing(short, skus, () => [1, ...many()], 0, [
    '0',
  ]),
  'a list that is too long, under wrappers': costing(
    pipe(
      D.recursive(() => D.array(item)),
      D.withMessage('unused'),
      D.maxLength(50),
      D.minLength(1),
    ),
    skus,
    many,
    0,
    [''],
  ),
  'a list that is too long after a map': costing(
    D.maxLength(50)(D.map((items) => [...items])(D.array(item))),
    skus,
    many,
    0,
    [''],
  ),
  'a list that is too long for one member of allOf': costing(
    D.allOf(D.array(item), D.maxLength(50)(D.array(D.unknown))),
    skus,
    many,
    0,
    [''],
  ),
  'a list that is just short enough': costing(short, skus, () => [1, ...many().slice(2)], 49, [
    '0',
  ]),
  'a record with too many keys': costing(
    D.maxKeys(50)(D.record(item)),
    skus,
    () => ({ ...many() }),
    0,
    [''],
  ),
  'empty items beside a bad one': costing(
    D.array(item),
    skus,
    () => empties(1, { sku: 'bad' }).slice(-150_002),
    1,
    ['150000', '150001.sku'],
  ),
  'valid integers': costing(D.array(D.int), [each], () => Array(500_000).fill(1), 500_000),
  'empty items that a map moves and changes': costing(
    D.map((items) => items.map(({ sku }, line) => ({ line, sku })).reverse())(D.array(item)),
    skus,
    () => empties({ sku: 'bad' }).slice(-30_000),
    1,
    ['29999.sku'],
  ),
}
