import * as D from 'fp-decode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'

type Any = D.Decoder<unknown>

const boxed = {
  getOption: (n: number) => (n > 0 ? O.some({ n }) : O.none),
  reverseGet: ({ n }: { n: number }) => n,
}
const event = D.object({ type: D.literal('a'), at: D.dateFromIso })
const at = '1970-01-01T00:00:00.000Z'

it.each<[string, Any, unknown, unknown]>([
  ['defined', D.defined, null, undefined],
  ['decimal', D.decimal, '1.50', '1e3'],
  ['prism', pipe(D.int, D.prism(boxed, 'no')), 1, 0],
  ['camelCaseKeys', D.camelCaseKeys(D.object({ user_id: D.int })), { user_id: 1 }, { userId: 1 }],
  ['unique', D.unique(D.array(D.dateFromIso)), [at], [at, at]],
  ['minKeys', D.minKeys(1)(D.record(D.int)), { a: 1 }, {}],
  ['a new case of an enum', D.extensible(D.literalUnion('a', 'b')), 'c', null],
  ['a listed case of a union', D.extensible(event), { type: 'a', at }, { type: 'a' }],
  ['a new case of a union', D.extensible(event), { type: 'b', more: 1 }, {}],
  ['lenientArray', D.lenientArray(D.dateFromIso), [at], {}],
])('%s keeps its values, encoding, guard and issues through io-ts', (_, decoder, good, bad) => {
  const codec = t.type({ a: t.union([t.type({ type: t.literal('other') }), toIoTs(decoder)]) })
  const value = { a: decoder.forceDecode(good) }
  expect(codec.decode({ a: good })).toEqual(E.right(value))
  expect([codec.is(value), codec.encode(value)]).toEqual([true, { a: good }])
  const issuesOf = (one: Any) => E.mapLeft(({ issues }: D.DecoderError) => issues)(one(bad))
  expect(decoder.is(bad)).toBe(false)
  expect(issuesOf(fromIoTs(toIoTs(decoder)))).toEqual(issuesOf(decoder))
})

it('t.record requires no key of an extensible enum', () => {
  const codec = t.record(toIoTs(D.extensible(D.literalUnion('a', 'b'))), t.number)
  expect(codec.decode({})).toEqual(E.right({}))
})

it("lenientArray skips the items that a codec refuses, and keeps the codec's paths", () => {
  const { items, error } = D.lenientArray(fromIoTs(t.type({ n: t.number }))).forceDecode([
    {},
    { n: 1 },
  ])
  expect(items).toEqual([{ n: 1 }])
  expect(O.toUndefined(error)?.issues.map(({ path }) => path)).toEqual([[0, 'n']])
})
