import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { toIoTs } from 'fp-decode/io-ts'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'

const INPUTS = [
  {},
  { eur: 1 },
  { eur: 'x' },
  { eur: 1, usd: 2 },
  { usd: 2, gbp: 3 },
  { 1: 1, 2: 2 },
]

const outcomesOf = (keys) => {
  const codec = t.record(keys, t.number)
  return INPUTS.map((input) => [codec.decode(input).right, codec.is(input)])
}

/** As the keys of a `t.record`, the decoder does what the codec does. */
const keysLike = (decoder, codec) => ({
  decoder,
  check: (prepared) => assert.deepEqual(outcomesOf(toIoTs(prepared)), outcomesOf(codec)),
})

const currency = () => D.literalUnion('eur', 'usd')
const Currency = t.keyof({ eur: null, usd: null })
const Numbers = t.union([t.literal(1), t.literal(2)])
const isEuro = (key) => key === 'eur'

const login = (type) => D.object({ type: D.literal(type), password: D.sensitive(D.string) })
const report = (codec) =>
  PathReporter.report(codec.decode({ type: 'c', password: 'hunter2' })).join()

export default {
  'texts as keys': keysLike(currency(), Currency),
  'numbers as keys': keysLike(D.literalUnion(1, 2), Numbers),
  'a numeric enum as keys': keysLike(D.nativeEnum({ One: 1, Two: 2 }), Numbers),
  'a text or a number as keys': keysLike(
    D.literalUnion('eur', 1),
    t.union([t.literal('eur'), t.literal(1)]),
  ),
  'a text or a boolean as keys': keysLike(
    D.literalUnion('eur', true),
    t.union([t.literal('eur'), t.literal(true)]),
  ),
  'keys or null': keysLike(D.oneOf(currency(), D.null), t.union([Currency, t.null])),
  'keys or undefined': keysLike(D.oneOf(currency(), D.undefined), t.union([Currency, t.undefined])),
  'optional keys': keysLike(D.optionalKey(currency()), t.union([Currency, t.undefined])),
  'refined keys': keysLike(D.refine(isEuro, 'no')(currency()), t.refinement(Currency, isEuro)),
  'one refined key': keysLike(
    D.refine(isEuro, 'no')(D.literal('eur')),
    t.refinement(t.literal('eur'), isEuro),
  ),
  'a refined key among others': keysLike(
    D.oneOf(D.literal('usd'), D.refine(isEuro, 'no')(currency())),
    t.union([t.literal('usd'), t.refinement(Currency, isEuro)]),
  ),

  "io-ts's own union prints a secret, as the manual warns, and a converted union doesn't": {
    decoder: D.oneOf(login('a'), login('b')),
    check: (prepared) => {
      const password = toIoTs(D.sensitive(D.string))
      const members = ['a', 'b'].map((type) => t.type({ type: t.literal(type), password }))
      assert.match(report(t.union(members)), /hunter2/)
      assert.match(report(toIoTs(prepared)), /^type: expected/)
      assert.doesNotMatch(report(toIoTs(prepared)), /hunter2/)
    },
  },
}
