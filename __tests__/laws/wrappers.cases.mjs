import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { fromForm, fromRow } from 'fp-decode/coerce'
import { toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { gives } from '../support/ways/cases.mjs'

// Examples of the law in wrappers.test.ts. Each holds with no wrapper, and with each of them.

const WRAPPERS = {
  bare: (decoder) => decoder,
  withMessage: D.withMessage('x'),
  annotate: D.annotate({ title: 'x' }),
  recursive: (decoder) => D.recursive(() => decoder),
  oneOf: (decoder) => D.oneOf(decoder),
}

const examples = (wrap) => ({
  'a record of anything gives way in allOf': gives(
    D.allOf(D.record(wrap(D.unknown)), D.object({ a: D.dateFromIso })),
    { a: '1970-01-01' },
    { a: new Date(0) },
  ),
  'a guard runs the checks before compose': {
    decoder: pipe(D.string, D.maxLength(5), D.compose(wrap(D.email))),
    check: (decoder) =>
      assert.deepEqual(['aaaa@b.c', 'a@b.c'].map(toGuard(decoder)), [false, true]),
  },
  'a row finds a listed key whatever its case': gives(
    fromRow(D.record(wrap(D.literalUnion('eur', 'usd')), D.number)),
    { EUR: '1' },
    { eur: 1 },
  ),
  'a model is given the listed keys': {
    decoder: D.record(wrap(D.literalUnion('eur', 'usd')), D.number),
    check: (decoder) => {
      const { required } = toJsonSchema(decoder, { profile: 'structured-output' })
      assert.deepEqual(required, ['eur', 'usd'])
    },
  },
  'a schema has the value for None': {
    decoder: D.object({ n: D.getOrElse(() => 3)(wrap(D.optional(D.int))) }),
    check: (decoder) => assert.equal(toJsonSchema(decoder).properties.n.default, 3),
  },
  'an empty field clears': gives(
    fromForm(D.object({ bio: wrap(D.optional(D.nullable(D.string))) })),
    'bio=',
    { bio: O.some(O.none) },
  ),
  'the first member that takes nothing reads an absent field': gives(
    fromForm(D.object({ n: D.oneOf(wrap(D.null), D.optional(D.int)) })),
    '',
    { n: null },
  ),
  'a key is read as a number': gives(D.record(wrap(D.literalUnion(1, 2)), D.int), { 1: 5 }),
  'a tag is found': gives(
    D.extensible(wrap(wrap(D.object({ kind: wrap(D.literal('a')) })))),
    { kind: 'b' },
    { _tag: 'Left', left: { kind: 'b' } },
  ),
})

export default Object.fromEntries(
  Object.entries(WRAPPERS).flatMap(([wrapper, wrap]) =>
    Object.entries(examples(wrap)).map(([name, one]) => [`${name}: ${wrapper}`, one]),
  ),
)
