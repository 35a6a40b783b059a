import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { toEncoder, toEq, toGuard, withEncoder, withGuard } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { nest, throwing } from '../../support/check.js'

type Any = D.Decoder<unknown>

const link = pipe(
  D.url,
  D.imap(
    (text) => new URL(text),
    (url) => url.href,
  ),
)
const range = pipe(
  D.object({ from: D.int, to: D.int }),
  D.refineFields(['from', 'to'], ({ from, to }) => from <= to, 'must be in order'),
)

describe.each([
  ['plain', (decoder: Any) => toGuard(decoder)],
  ['compiled', (decoder: Any) => toGuard(compile(decoder))],
])('a %s guard', (_, guardOf) => {
  it.each<[string, Any, unknown[], unknown[]]>([
    ['numbers', D.number, [0, 1.5], [NaN, Infinity, '1']],
    ['checks', pipe(D.intFromString, D.min(1)), [1], [0, 1.5, '1']],
    [
      'a check that throws',
      D.oneOf(pipe(D.int, D.refine(throwing('no'), 'never')), D.literal(1)),
      [1],
      [2],
    ],
    [
      'checks before compose',
      pipe(D.string, D.maxLength(5), D.compose(D.email)),
      ['a@b.c'],
      ['aa@b.c', 'a'],
    ],
    ['checks of fields', range, [{ from: 1, to: 2 }], [{ from: 2, to: 1 }]],
    [
      'Options',
      D.nullable(D.dateFromIso),
      [O.none, O.some(new Date(0))],
      [null, O.some(''), O.some(new Date(NaN))],
    ],
    [
      'objects',
      D.renameKeys({ a: 'b' })(D.object({ a: D.int })),
      [{ b: 1 }, { b: 1, c: 2 }],
      [{ a: 1 }, null, []],
    ],
    ['strict objects', D.strict(D.object({ a: D.int })), [{ a: 1 }], [{ a: 1, b: 2 }]],
    [
      'partial objects',
      D.partial(D.object({ a: D.int, constructor: D.int })),
      [{}, { a: 1 }],
      [{ a: null }, []],
    ],
    ['tuples', D.tuple(D.int, D.unknown), [[1, 2]], [[1], [1, 2, 3], { 0: 1, 1: 2 }]],
    ['arrays', D.nonEmptyArray(D.int), [[1]], [[], ['1'], new Array(1e9)]],
    [
      'records',
      D.record(D.intFromString, D.boolean),
      [{ 1: true }],
      [{ a: true }, { 1: 1 }, new Map()],
    ],
    [
      'collections',
      D.mapFromEntries(D.string, D.setFromArray(D.int)),
      [new Map([['a', new Set([1])]])],
      [[], new Map([['a', [1]]])],
    ],
    ['imap', link, [new URL('https://a.b')], [{ href: 'https://a.b/' }, 'https://a.b/', null]],
    [
      'defaults',
      pipe(
        D.email,
        D.withDefault(() => null),
      ),
      ['a@b.c', null],
      ['', undefined],
    ],
    [
      'fallbacks',
      pipe(
        D.int,
        D.withFallback(() => 'none'),
      ),
      [1, 'none'],
      ['some'],
    ],
    ['do-notation', pipe(D.Do, D.apS('a', D.field('x', D.unknown))), [{ a: 1 }], [1, null]],
    [
      'prisms',
      D.prism(
        { getOption: O.fromPredicate((n: number) => n > 0), reverseGet: (n: number) => n },
        'no',
      )(D.int),
      [1],
      [0, 1.5, '1'],
    ],
    ['defined values', D.object({ a: D.defined }), [{ a: null }], [{}]],
    ['decimals', D.decimal, ['1.50'], [1.5, '1e3']],
    [
      'unique items',
      D.unique(D.array(D.dateFromIso)),
      [[new Date(0)]],
      [[new Date(0), new Date(0)]],
    ],
    [
      'counted keys',
      pipe(D.record(D.int), D.minKeys(1), D.maxKeys(1)),
      [{ a: 1 }],
      [{}, { a: 1, b: 2 }],
    ],
    ['camel case', D.camelCaseKeys(D.object({ a_b: D.int })), [{ aB: 1 }], [{ a_b: 1 }]],
    [
      'extensible enums',
      D.extensible(D.literalUnion('a', 'b')),
      [E.right('a'), E.left('c')],
      ['a', E.right('c'), E.left('a'), E.left(1)],
    ],
    [
      'extensible unions',
      D.extensible(D.object({ is: D.literal('a'), n: D.intFromString })),
      [E.right({ is: 'a', n: 1 }), E.left({ is: 'b' })],
      [E.right({ is: 'a', n: '1' }), E.left({ is: 'a' }), E.left({})],
    ],
    [
      'lenient arrays',
      D.lenientArray(D.intFromString),
      [['1'], ['1', 'x']].map(D.lenientArray(D.intFromString).forceDecode),
      [
        [1],
        { items: ['1'], skipped: [], error: O.none },
        { items: [], skipped: [0], error: O.some('x') },
      ],
    ],
    ['JSON text', D.fromJson(D.array(D.int)), [[1]], ['[1]']],
    [
      'allOf',
      D.allOf(D.record(D.int), D.sensitive(D.strict(D.object({ a: D.optional(D.never) })))),
      [{ a: O.none }],
      [{}, { a: O.none, b: '' }],
    ],
  ])('knows the values of %s', (_, decoder, values, others) => {
    const guard = guardOf(decoder)
    expect(values.map(guard)).toEqual(values.map(() => true))
    expect(others.map(guard)).toEqual(others.map(() => false))
  })

  it('takes any depth, and is false for a cycle or a getter that throws', () => {
    const list: Any = D.recursive(() => D.oneOf(D.null, D.object({ next: list })))
    const guard = guardOf(list)
    const cycle = { next: {} }
    cycle.next = cycle
    const trap = Object.defineProperty({}, 'next', { get: throwing(new Error('no')) })
    const values = [nest(30_000, null, (next) => ({ next })), cycle, trap]
    expect(values.map(guard)).toEqual([true, false, false])
  })

  it('takes what a factory gives', () => {
    const factory = (): Any => D.array(D.recursive(factory))
    const values = [[], 1].map((leaf) => nest(100, leaf, (item) => [item]))
    expect(values.map(guardOf(factory()))).toEqual([true, false])
  })

  it('is refused where a step hides the type, and takes withGuard there', () => {
    const at = (part: D.Decode<unknown>) =>
      D.object({ user: D.recursive(() => D.object({ tags: D.array(part) })) })
    const length = D.string.andThen((text) => text.length)
    for (const part of [length, E.right, D.attempt(D.int), D.flatMap(() => D.int)(D.int)]) {
      expect(() => guardOf(at(part))).toThrow(/toGuard: at user\.tags\[\], .*use withGuard/)
    }
    for (const part of [
      pipe(length, withGuard(Number.isInteger), D.min(1)),
      D.compose(D.literal(1))(length),
    ]) {
      expect([1, 0, 'a'].map((tag) => guardOf(at(part))({ user: { tags: [tag] } }))).toEqual([
        true,
        false,
        false,
      ])
    }
  })
})

it('withGuard also tells the encoder which member a value is from', () => {
  const encode = jest.fn(String)
  const big = pipe(
    D.regex(/^\d+$/).andThen(BigInt),
    withEncoder(encode),
    withGuard((value) => typeof value === 'bigint'),
  )
  expect(toEncoder(D.array(D.oneOf(big, D.string)))(['a', BigInt(1)])).toEqual(['a', '1'])
  expect(encode).toHaveBeenCalledTimes(1)
})

it('a member may give the very value that its recursive part does', () => {
  const wrapped: Any = D.recursive(() => D.oneOf(D.dateFromUnixMillis, D.field('a', wrapped)))
  expect([new Date(1), 1].map(toGuard(wrapped))).toEqual([true, false])
  expect(toEq(wrapped).equals(new Date(1), new Date(1))).toBe(true)
  expect(toEq(wrapped).equals(new Date(1), new Date(2))).toBe(false)
  expect(toEncoder(wrapped)(new Date(1))).toBe(1)
})
