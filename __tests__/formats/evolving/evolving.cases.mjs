import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { gives, refuses } from '../../support/ways/cases.mjs'

const shape = D.extensible(
  D.oneOf(
    D.object({ kind: D.literal('circle'), radius: D.number }),
    D.object({ kind: D.literal('group'), of: D.array(D.recursive(() => shape)) }),
  ),
)
const status = D.extensible(D.literalUnion('open', 'closed'))
const row = D.object({ a: D.int, b: D.int, c: D.int, d: D.int, e: D.int })

const skipsAll = (count) => (found) => {
  assert.equal(found.skipped.length, count)
  assert.equal(found.error.value.issues.length, 100)
}

/** 20,000 rows have 100,000 issues. */
const explainsTheFirst = (errors) => {
  const codes = [0, 19_999, 20_000, errors.length - 1].map((at) => errors[at].issues[0].code)
  assert.deepEqual(codes, ['missing', 'missing', 'limit', 'limit'])
}

export default {
  'a new value of an enum': gives(status, 'new', { _tag: 'Left', left: 'new' }),
  'a wrong kind for an enum': refuses(status, 1, 'expected "open" or "closed", got 1'),
  'a new member': gives(shape, { kind: 'oval' }, { _tag: 'Left', left: { kind: 'oval' } }),
  'a broken member': refuses(
    shape,
    { kind: 'group', of: [{ kind: 'oval' }, { kind: 'circle' }] },
    'of[1].radius: missing, expected a number',
  ),
  // With the faults of every item kept, these would take more than the heap that the process has.
  'a megabyte of bad items': {
    decoder: D.lenientArray(row),
    check: (decoder) => skipsAll(330_000)(decoder.forceDecode(Array(330_000).fill({}))),
  },
  'a megabyte of lists with a bad item': {
    decoder: D.array(D.lenientArray(row)),
    check: (decoder) =>
      explainsTheFirst(
        decoder.forceDecode(Array(200_000).fill([{}])).map(({ error }) => error.value),
      ),
  },
  'a megabyte of attempts': {
    decoder: D.array(D.attempt(row)),
    check: (decoder) =>
      explainsTheFirst(decoder.forceDecode(Array(330_000).fill({})).map(({ left }) => left)),
  },
  'bad fields in a form': {
    decoder: fromForm(D.object({ a: D.lenientArray(D.int) })),
    check: (decoder) => skipsAll(5000)(decoder.forceDecode('a=x&'.repeat(5000)).a),
  },
}
