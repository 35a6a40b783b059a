import * as D from 'fp-decode'
import { toEncoder, toEq, toGuard, withEncoder, withEq } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { nest } from '../../support/check.js'

type Any = D.Decoder<unknown>

const again = (decoder: Any, input: unknown) => toEncoder(decoder)(decoder.forceDecode(input))

class Secretive {
  readonly #text: string
  constructor(text: string) {
    this.#text = text
  }
  reveal() {
    return this.#text
  }
}
const secretive = pipe(
  D.string,
  D.imap(
    (text) => new Secretive(text),
    (box) => box.reveal(),
  ),
)

const half = D.prism(
  {
    getOption: (n: number) => (n % 2 === 0 ? O.some({ half: n / 2 }) : O.none),
    reverseGet: ({ half }) => half * 2,
  },
  'must be even',
)
const event = D.extensible(
  D.oneOf(D.object({ is: D.literal('a'), at: D.dateFromIso }), D.object({ is: D.literal('b') })),
)

// Users store what encoders write, so these are for good: each stays as it is, and still decodes.
describe('the wire form', () => {
  const DATE = '2025-01-31T09:00:00.500Z'
  it.each([
    [
      'None',
      D.object({ a: D.nullable(D.int), b: D.nullish(D.int), c: D.optional(D.int) }),
      { a: null },
      { a: null, b: null },
    ],
    [
      'None in a tuple',
      D.tuple(D.optional(D.int), D.nullish(D.int)),
      [undefined, undefined],
      [undefined, null],
    ],
    ['renamed keys', pipe(D.object({ a_b: D.int }), D.renameKeys({ a_b: 'ab' })), { a_b: 1 }],
    [
      'loose keys',
      D.loose(D.object({ a: D.nullable(D.int) })),
      JSON.parse('{"a":1,"__proto__":2}'),
    ],
    ['number keys', D.record(D.intFromString, D.booleanFromString), { '01': 'on' }, { 1: 'true' }],
    [
      'mapped keys',
      D.record(
        pipe(
          D.string,
          D.imap(
            (k) => k.length,
            (n) => 'x'.repeat(n + 0),
          ),
        ),
        D.int,
      ),
      { xx: 1 },
    ],
    [
      'numbers',
      D.tuple(D.numberFromString, D.numberFromString, D.bigintFromString),
      ['1e21', '-0', '+1'],
      ['1e+21', '-0', '1'],
    ],
    ['a date', D.dateFromIso, '2025-01-31 10:00:00.5+01', DATE],
    [
      'a date before the year 0',
      D.dateFromIso,
      '0000-01-01T00:00+01',
      '0000-01-01T22:59:00.000+23:59',
    ],
    [
      'a date after the year 9999',
      D.dateFromIso,
      '9999-12-31T23:00-01',
      '9999-12-31T00:01:00.000-23:59',
    ],
    ['Unix times', D.tuple(D.dateFromUnixSeconds, D.dateFromUnixMillis), [1.5, 2]],
    [
      'JSON text',
      D.fromJson(D.object({ at: D.dateFromIso })),
      `{ "at": "${DATE}" }`,
      `{"at":"${DATE}"}`,
    ],
    [
      'collections',
      D.mapFromEntries(D.intFromString, D.setFromArray(D.dateFromIso)),
      [['1', [DATE]]],
    ],
    ['pairs', D.keyValuePairs(D.nullable(D.int)), { a: null, b: 1 }],
    ['Option and Either', D.either(D.never, D.option(D.intFromString)), E.right(O.some('1'))],
    [
      'do-notation',
      pipe(
        D.Do,
        D.apS('v', D.succeed(2)),
        D.apS('a', D.field('x', D.int)),
        D.apS('b', D.field('y', D.int)),
      ),
      { x: 1, y: 2 },
    ],
    [
      'a default',
      D.object({
        n: pipe(
          D.intFromString,
          D.withDefault(() => 3),
        ),
      }),
      {},
      { n: '3' },
    ],
    [
      'a default that its decoder refuses',
      D.object({
        s: pipe(
          D.email,
          D.withDefault(() => ''),
        ),
      }),
      {},
    ],
    [
      'a fallback of another type',
      pipe(
        D.dateFromIso,
        D.withFallback(() => null),
      ),
      'x',
      '',
    ],
    [
      'an intersection',
      D.allOf(D.loose(D.object({})), D.object({ a: D.optional(D.int) })),
      { b: 1 },
    ],
    ['a decimal', D.tuple(D.decimal, D.decimal), ['-0.50', '12345678901234567.89']],
    ['a defined value', D.object({ a: D.defined }), { a: null }],
    [
      'keys in camel case',
      D.camelCaseKeys(D.object({ a_b: D.int, 'c-d': D.int })),
      { a_b: 1, 'c-d': 2 },
    ],
    ['a prism', half(D.intFromString), '04', '4'],
    ['unique items', D.unique(D.array(D.dateFromIso)), [DATE]],
    ['counted keys', pipe(D.record(D.nullable(D.int)), D.minKeys(1), D.maxKeys(1)), { a: null }],
    ['an extensible enum', D.array(D.extensible(D.literalUnion('a', 'b'))), ['a', 'c']],
    [
      'an extensible union',
      D.array(event),
      [
        { is: 'a', at: DATE },
        { more: [1], is: 'c', at: 0 },
      ],
    ],
    ['a lenient array', D.lenientArray(D.nullable(D.dateFromIso)), [DATE, null]],
  ] as [string, Any, unknown, unknown?][])('of %s', (...[, decoder, input, ...wire]) => {
    const stored = wire.length ? wire[0] : input
    expect(again(decoder, input)).toStrictEqual(stored)
    expect(decoder.forceDecode(stored)).toEqual(decoder.forceDecode(input))
  })
})

describe('decoders for an API that changes', () => {
  it('write only the items of a lenient array, whatever is around it', () => {
    const list = D.lenientArray(D.intFromString)
    const around = [list, D.withDefault(() => null)(list), D.oneOf(list, D.array(D.int))]
    for (const decoder of [...around, D.optional(list), D.withFallback(() => 0)(list)] as Any[])
      expect(again(decoder, ['01', 'x'])).toEqual(['1'])
  })

  it('run no check to find the side of an extensible union, or to write an item', () => {
    const test = jest.fn(() => true)
    const listed = D.object({ is: D.literal('a'), n: D.refine(test, 'no')(D.int) })
    const decoder = D.lenientArray(D.extensible(listed))
    const items = [E.right({ is: 'a' as const, n: 1 }), E.left({ is: 'b', n: 'one' })]
    expect(toEncoder(decoder)({ items, skipped: [], error: O.none })).toEqual([
      { is: 'a', n: 1 },
      { is: 'b', n: 'one' },
    ])
    expect(test).not.toHaveBeenCalled()
  })
})

describe('a union', () => {
  it('finds the member that a value came from', () => {
    const union = D.oneOf(D.dateFromIso, D.intFromString, secretive, D.nullable(D.boolean))
    for (const input of ['2025-01-31T00:00:00.000Z', '1', 'text', null, true])
      expect(again(union, input)).toBe(input)
  })

  it('tells apart members of one shape', () => {
    const at = (unit: D.Decoder<Date>, min: number) =>
      D.object({ at: unit, n: pipe(D.int, D.min(min)) })
    const union = D.oneOf(at(D.dateFromUnixSeconds, 10), at(D.dateFromUnixMillis, 0))
    for (const n of [1, 11]) expect(again(union, { at: 5000, n })).toEqual({ at: 5000, n })
  })

  it('spells a value so that no earlier member takes it, or says that it cannot', () => {
    expect(again(D.oneOf(D.booleanFromString, D.numberFromString), '01')).toBe('1.0')
    expect(() => again(D.oneOf(D.literal(0), D.dateFromUnixMillis), 0.1)).toThrow(/earlier member/)
    const records = D.oneOf(D.record(D.literal(0)), D.record(D.dateFromUnixMillis))
    expect(() => again(records, { a: 0.1 })).toThrow(/earlier member/)
    expect(() => toEncoder(D.oneOf(D.int, D.string))(null as never)).toThrow(/no member/)
  })

  it('is not exponential where members share a recursive field', () => {
    const next = D.recursive(() => union)
    const member = (n: number) => D.object({ next, xs: D.array(D.literal(n)) })
    const union: Any = D.oneOf(D.null, member(1), member(2))
    const input = nest(100, null, (inner) => ({ next: inner, xs: [2] }))
    expect(again(union, input)).toEqual(input)
  })
})

describe('writes nothing that another branch would read', () => {
  const loose = (fields: Record<string, Any>) => D.loose(D.object(fields))
  const worded = D.withMessage('x')
  const box = (inner: Any) =>
    pipe(
      inner,
      D.imap(
        (box) => ({ box }),
        ({ box }) => box,
      ),
    )

  it('for a catch-all in a nested union', () => {
    const union = D.oneOf(D.oneOf(D.dateFromUnixSeconds, D.succeed(7)), D.number)
    expect(union(toEncoder(union)(7))).toEqual(E.right(7))
    expect(() => toEncoder(union)(8)).toThrow(/earlier member/)
  })

  it('where an earlier member would take the encoding, at any depth', () => {
    const members = [D.strict(D.object({ a: D.int })), D.object({ a: D.int, b: D.optional(D.int) })]
    for (const depth of [0, 1, 6]) {
      const within = (part: unknown) => nest(depth, part, (n) => ({ n }))
      const encode = toEncoder(
        D.oneOf(
          ...members.map((member) => nest(depth, member, (n) => D.object({ n: n as Any })) as Any),
        ),
      )
      // The first member fits this one too, and reads what it writes.
      expect(encode(within({ a: 1, b: O.none }))).toEqual(within({ a: 1 }))
      expect(encode(within({ a: 1, b: O.some(2) }))).toEqual(within({ a: 1, b: 2 }))
    }
  })

  it('where two inverses both take the value', () => {
    const moneyIn = (currency: string) =>
      pipe(
        D.field(currency, D.int),
        D.imap(
          (amount) => ({ amount, currency }),
          ({ amount }) => amount,
        ),
      )
    const money = D.oneOf(moneyIn('usd'), moneyIn('eur'))
    expect(again(money, { eur: 5 })).toEqual({ eur: 5 })
    expect(toEq(money).equals(money.forceDecode({ usd: 5 }), money.forceDecode({ eur: 5 }))).toBe(
      false,
    )
  })

  it('where only an Eq given to the whole union tells its values apart', () => {
    const at = (key: string) =>
      pipe(
        D.field(key, D.string),
        D.imap(
          (text) => new Secretive(`${key}${text}`),
          (box) => box.reveal().slice(1),
        ),
      )
    const union = D.oneOf(at('a'), at('b'))
    const told = withEq({ equals: (x: Secretive, y: Secretive) => x.reveal() === y.reveal() })
    for (const inner of [union, D.sensitive(union), D.recursive(() => union)]) {
      const input = [{ a: '1' }, { b: '1' }]
      expect(again(D.tuple(union, told(inner)), input)).toEqual(input)
    }
  })

  it.each([
    [D.allOf(worded(loose({ c: D.int })), D.object({ d: D.optional(D.int) })), { c: 1, other: 2 }],
    [
      D.allOf(
        worded(D.object({ n: loose({}) })),
        D.object({ n: D.object({ d: D.optional(D.int) }) }),
      ),
      { n: { k: 1 } },
    ],
    [D.allOf(D.unknown, D.object({ d: D.optional(D.int) })), { k: 1 }],
    [D.allOf(D.json, D.object({ d: D.optional(D.int) })), { k: 1 }],
    [
      D.allOf(
        pipe(
          worded(loose({ c: D.int })),
          withEncoder((value) => value),
        ),
        D.object({ c: D.int, d: D.optional(D.int) }),
      ),
      { c: 1, k: 1 },
    ],
    [
      D.allOf(D.record(D.unknown), D.object({ n: D.object({ a: D.string }) })),
      { other: { a: 1 }, n: { a: '' } },
    ],
    [
      D.allOf(
        D.object({ n: loose({}) }),
        D.renameKeys({ n: 'm' })(D.object({ n: D.object({ a: D.numberFromString }) })),
      ),
      { n: { a: '.5' } },
    ],
    [D.allOf(D.record(D.email), box(D.object({}))), { a: 'a@b.c' }],
    [D.allOf(loose({}), box(D.strict(D.object({ a: D.int })))), { a: 1 }],
    [
      D.allOf(D.record(D.intFromString), D.renameKeys({ a: 'b' })(D.object({ a: D.string }))),
      { a: '1', c: '2' },
    ],
    [D.allOf(loose({}), D.record(D.dateFromUnixMillis)), { at: 1 }],
    [
      D.allOf(
        D.record(D.int),
        D.oneOf(D.object({ n: D.literal(1), a: D.int }), D.object({ n: D.literal(2) })),
      ),
      { n: 2, a: 3 },
    ],
    [
      D.allOf(
        D.oneOf(D.object({ a: D.int }), D.object({ a: D.int, b: D.int })),
        D.object({ b: D.int }),
      ),
      { a: 1, b: 2 },
    ],
  ] as [Any, unknown][])(
    'for a member of allOf that sees the keys of another (%#)',
    (decoder, input) => {
      expect(again(decoder, input)).toStrictEqual(input)
    },
  )

  it.each([
    [D.object({ b: D.optional(D.string) }), {}],
    [D.object({ b: D.withDefault(() => 7)(D.int) }), {}],
    [D.object({ b: D.withDefault(() => '')(D.string) }), {}],
    [D.object({ b: D.withDefault(() => '')(D.string) }), { b: 'both' }],
    [D.renameKeys({ a: 'b' })(D.object({ a: D.int })), { a: 1 }],
    [
      D.imap(
        () => ({ b: 1 }),
        () => ({}),
      )(D.object({})),
      {},
    ],
  ] as [Any, unknown][])(
    'for an optional field that another member of allOf fills (%#)',
    (other, input) => {
      const patch = D.object({ b: D.optionalKey(D.minLength(1)(D.string)) })
      for (const decoder of [D.allOf(other, patch), D.allOf(patch, other)] as Any[]) {
        const value = decoder.forceDecode(input)
        expect(toGuard(decoder)(value)).toBe(true)
        expect(decoder(toEncoder(decoder)(value))).toStrictEqual(E.right(value))
      }
    },
  )

  it('but trusts an inverse that leaves out a part', () => {
    let count = 0
    const numbered = pipe(
      D.string.andThen((text) => ({ text, number: count++ })),
      withEncoder(({ text }) => text),
    )
    const value = numbered.forceDecode('a')
    expect(toEncoder(D.fromJson(numbered))(value)).toBe('"a"')
    expect(toEncoder(D.oneOf(numbered, D.null))(value)).toBe('a')
    const numbering = D.withFallback(() => count++)(D.string)
    expect(toEncoder(numbering)(-1)).toBe(-1)
  })

  it('where a member of an intersection would fill the key of a None', () => {
    const both = pipe(
      D.Do,
      D.apS('id', D.field('id', D.int)),
      D.apS('given', D.field('k', D.optional(D.int))),
      D.apS('used', D.field('k', D.withDefault(() => 7)(D.int))),
    )
    expect(again(both, { id: 1, k: 2 })).toEqual({ id: 1, k: 2 })
    expect(() => toEncoder(both)({ id: 1, given: O.none, used: 2 })).toThrow(/would misread/)
  })

  it('with the place and the reason of a union inside an allOf', () => {
    const short = pipe(D.string, D.maxLength(3))
    const either = D.oneOf(D.object({ n: short }), D.object({ n: D.intFromString }))
    const both = D.allOf(D.withMessage('no')(D.object({ either })), D.object({}))
    expect(() => again(both, { either: { n: '0001' } })).toThrow(/^at either, an earlier member/)
  })

  it('for a Some or a key that would be written as absent', () => {
    expect(() => toEncoder(D.nullable(D.unknown))(O.some(null))).toThrow(TypeError)
    const patch = D.partial(D.object({ a: D.optional(D.unknown) }))
    expect(() => toEncoder(patch)({ a: O.some(undefined) })).toThrow(/at a, no input gives/)
    expect(again(D.optional(D.oneOf(D.optional(D.int), D.nullable(D.int))), null)).toBeNull()
  })

  it('for a value that fails a check, and so would bring a fallback about', () => {
    const email = pipe(
      D.email,
      D.withFallback(() => 'none'),
    )
    expect(() => toEncoder(email)('oops')).toThrow(TypeError)
    expect(toEncoder(D.oneOf(D.email, D.uuid))('oops')).toBe('oops')
  })

  it.each([D.array, D.record, D.tuple] as ((part: Any) => Any)[])(
    'for text that a fallback gives in place of a recursive container (%#)',
    (container) => {
      const tree: Any = D.recursive(() => D.withFallback(() => 'none')(container(tree)))
      expect(tree(toEncoder(tree)('none'))).toStrictEqual(E.right('none'))
    },
  )

  it('but takes a key that holds undefined for absent, as JSON does', () => {
    const extra = { a: 1, gone: undefined }
    for (const decoder of [D.unknown, D.record(D.unknown), D.loose(D.object({}))] as Any[]) {
      expect(toEncoder(D.fromJson(decoder))(extra)).toBe('{"a":1}')
      expect(toEq(decoder).equals(extra, { a: 1 })).toBe(false)
    }
  })

  it('and drops the keys that no member could give', () => {
    const union = D.oneOf(D.object({ a: D.int }), D.record(D.int))
    expect(toEncoder(union)({ a: 1, extra: 'x' } as never)).toEqual({ a: 1 })
    const member = (tag: string) => D.object({ tag: D.literal(tag), [tag]: D.object({}) })
    const open: Any = D.allOf(loose({}), D.oneOf(member('a'), member('b')))
    expect(toEncoder(open)({ tag: 'a', a: { extra: 1 }, b: 2 })).toEqual({ tag: 'a', a: {}, b: 2 })
  })
})

describe('the callbacks that an encoder runs', () => {
  const [test, make] = [jest.fn((n: number) => n > 0), jest.fn(() => 0)]
  const positive = pipe(D.int, D.refine(test, 'must be positive'))
  beforeEach(() => jest.clearAllMocks())

  it('include no check where the kind or the tag settles the member', () => {
    const member = (tag: string) => D.object({ tag: D.literal(tag), n: D.nullable(positive) })
    const union = pipe(
      D.oneOf(member('a'), member('b'), positive, D.array(positive)),
      D.alt(() => D.string),
    )
    const values = [{ tag: 'b', n: O.some(-1) }, -1, [-1], 'text']
    expect(toEncoder(D.array(union))(values)).toEqual([{ tag: 'b', n: -1 }, -1, [-1], 'text'])
    expect(test).not.toHaveBeenCalled()
  })

  it("include a default's function only where nothing else gives the value", () => {
    const encode = toEncoder(pipe(positive, D.withDefault(make)))
    expect(encode(1)).toBe(1)
    expect(make).not.toHaveBeenCalled()
    expect(encode(0)).toBeUndefined()
  })
})

describe('the work grows with the depth, and no faster', () => {
  type Shape = (self: Any, id: Any) => Any
  it.each<[string, Shape, unknown]>([
    ['defaults', (next, id) => D.object({ id, next: D.withDefault(() => null)(next) }), undefined],
    ['fallbacks', (next, id) => D.withFallback(() => null)(D.object({ id, next })), 0],
    [
      'a respelled leaf',
      (next, id) => D.oneOf(D.booleanFromString, D.numberFromString, D.object({ id, next })),
      '01',
    ],
    [
      'overlapping members',
      (next, id) => D.oneOf(D.null, D.object({ id, next, a: D.int }), D.object({ id, next })),
      null,
    ],
    [
      'members of allOf',
      (next, id) =>
        D.oneOf(D.null, D.allOf(D.sensitive(D.object({ id, next })), D.object({ next }))),
      null,
    ],
  ])('with %s', (_, shape, leaf) => {
    let calls = 0
    const count = (n: number) => (calls++, n)
    const decoder: Any = shape(
      D.recursive(() => decoder),
      pipe(D.int, D.imap(count, count)),
    )
    const callsAt = (depth: number) => {
      const input = nest(depth, leaf, (next) => ({ id: 1, next }))
      const [value, copy] = [input, input].map(decoder.forceDecode)
      calls = 0
      const encoded = toEncoder(decoder)(value)
      expect(toEq(decoder).equals(value, copy)).toBe(true)
      const made = calls
      expect(decoder(encoded)).toEqual(E.right(value))
      return made
    }
    expect(callsAt(100)).toBeLessThan(12 * callsAt(10))
  })

  it('when deriving from members of allOf that each recurse in many places', () => {
    const kids = () => D.array(D.recursive(() => tree))
    const part = (): Any => D.sensitive(D.loose(D.object({ a: kids() })))
    const tree: Any = D.allOf(
      D.object({ a: kids(), b: D.optional(D.allOf(part(), D.withFallback(() => 7)(part()))) }),
      D.allOf(D.record(D.unknown), part()),
    )
    expect(again(tree, { a: [{ a: [] }] })).toEqual({ a: [{ a: [] }] })
  })

  it('with Maps in another order', () => {
    const equals = jest.fn((x: number, y: number) => x === y)
    const boxed = pipe(
      D.object({ n: D.int }),
      withEq({ equals: (x: { n: number }, y: { n: number }) => equals(x.n, y.n) }),
    )
    const keys = jest.fn((x: string, y: string) => x === y)
    const decoder = D.mapFromEntries(pipe(D.string, withEq({ equals: keys })), boxed)
    const entries = Array.from({ length: 50 }, (_, n) => [`key${n}`, { n }])
    const [x, y] = [entries, [...entries].reverse()].map(decoder.forceDecode)
    expect(toEq(decoder).equals(x, y)).toBe(true)
    expect(equals.mock.calls.length + keys.mock.calls.length).toBe(50)
  })
})

it('encodes the deepest value that decodes, and what a factory decodes', () => {
  const list: Any = D.recursive(() => D.oneOf(D.int, D.object({ next: D.nullable(list) })))
  const factory = (): Any => D.object({ next: D.nullable(D.recursive(factory)) })
  const overlapping: Any = D.recursive(() =>
    D.oneOf(D.object({ a: D.int }), D.object({ next: D.nullable(overlapping) })),
  )
  const input = nest(1000, null, (next) => ({ next }))
  for (const decoder of [list, overlapping, factory()]) {
    expect(JSON.stringify(again(decoder, input))).toBe(JSON.stringify(input))
    expect(toEq(decoder).equals(decoder.forceDecode(input), decoder.forceDecode(input))).toBe(true)
  }
})

describe('what has no inverse', () => {
  const at = (part: D.Decode<unknown>) =>
    D.object({ user: D.recursive(() => D.object({ tags: D.array(part) })) })

  it('is refused when deriving, with its place and the way out', () => {
    expect(() => toEncoder(at(D.string.andThen(Number)))).toThrow(/at user\.tags\[\], .*use imap/)
    expect(() => toEncoder(at(E.right))).toThrow(/at user\.tags\[\], a bare function.*withEncoder/)
    expect(() => toEncoder(D.attempt(D.int))).toThrow(TypeError)
  })

  it.each<[string, D.Decode<unknown>, string]>([
    ['andThen', D.int.andThen(String), 'imap, or withEncoder'],
    ['map', pipe(D.int, D.map(String)), 'imap, or withEncoder'],
    ['attempt', D.attempt(D.int), 'imap, or withEncoder'],
    ['parse', pipe(D.int, D.parse(E.right)), 'prism, or withEncoder'],
    ['filterMap', pipe(D.int, D.filterMap(O.some, 'no')), 'prism, or withEncoder'],
    ['flatMap', pipe(D.int, D.flatMap(D.succeed)), 'withEncoder'],
    [
      'bind',
      pipe(
        D.Do,
        D.bind('a', () => D.int),
      ),
      'withEncoder',
    ],
    ['a bare function', E.right, 'withEncoder'],
  ])('is named, if it is %s', (name, part, wayOut) => {
    const decoder = D.object({ a: part })
    expect(() => toEncoder(decoder)).toThrow(
      `toEncoder: at a, ${name} has no inverse: use ${wayOut}`,
    )
    expect(() => toGuard(decoder)).toThrow(`toGuard: at a, ${name} hides the type: use withGuard`)
  })

  it('takes part through withEncoder', () => {
    const part = pipe(D.string.andThen(Number), withEncoder(String))
    expect(again(at(part), { user: { tags: ['1'] } })).toEqual({ user: { tags: ['1'] } })
  })
})

describe('toEq', () => {
  it.each([
    [D.nullable(D.dateFromIso), '2025-01-01', '2025-01-01T01:00+01', null],
    [
      D.setFromArray(D.object({ a: D.int })),
      [{ a: 1 }, { a: 1 }, { a: 2 }],
      [{ a: 2 }, { a: 1 }, { a: 1 }],
      [{ a: 1 }, { a: 2 }, { a: 2 }],
    ],
    [
      D.mapFromEntries(D.dateFromIso, D.int),
      [
        ['2025-01-01', 1],
        ['2025-01-02', 2],
      ],
      [
        ['2025-01-02', 2],
        ['2025-01-01', 1],
      ],
      [
        ['2025-01-01', 2],
        ['2025-01-02', 1],
      ],
    ],
    [D.record(D.int), { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1, c: 2 }],
    [D.keyValuePairs(D.int), { a: 1, b: 2 }, { a: 1, b: 2 }, { b: 2, a: 1 }],
    [D.partial(D.object({ a: D.nullable(D.int) })), {}, { a: undefined }, { a: null }],
    [D.loose(D.object({})), { a: [1] }, { a: [1] }, { a: [2] }],
    [D.oneOf(D.int, secretive), 'a', 'a', 'b'],
    [D.url.andThen((text) => O.some(new URL(text))), 'http://a', 'http://a/', 'http://b'],
    [D.attempt(D.int), 'a', 'a', 'b'],
    [half(D.intFromString), '2', '02', '4'],
    [D.decimal, '1.0', '1.0', '1.00'],
    [event, { is: 'a', at: '2025-01-01' }, { is: 'a', at: '2025-01-01T00:00Z' }, { is: 'b' }],
    [event, { is: 'c', n: [1] }, { n: [1], is: 'c' }, { is: 'c', n: [2] }],
    [D.lenientArray(D.intFromString), ['1', 'x'], ['01', 'x'], ['1', 'y']],
    [D.unknown, NaN, NaN, 0],
    [D.unknown, Uint8Array.of(1), Uint8Array.of(1), Uint8Array.of(2)],
  ] as [Any, unknown, unknown, unknown][])('compares by content (%#)', (decoder, ...inputs) => {
    const [value, same, other] = inputs.map(decoder.forceDecode)
    const { equals } = toEq(decoder)
    expect([equals(value, same), equals(value, other)]).toEqual([true, false])
  })

  it('uses an Eq given with withEq, where structure would not tell', () => {
    const boxed = D.string.andThen((text) => new Secretive(text))
    const told = pipe(boxed, withEq({ equals: (x, y) => x.reveal() === y.reveal() }))
    const [x, y] = [[new Secretive('a')], [new Secretive('a')]]
    expect([boxed, told].map((item) => toEq(D.array(item)).equals(x, y))).toEqual([false, true])
  })
})

describe('loses nothing', () => {
  it('to a default, a fallback or an emptier member', () => {
    const ids = pipe(
      D.array(secretive),
      D.withDefault(() => []),
    )
    expect(again(D.object({ ids }), { ids: ['a'] })).toEqual({ ids: ['a'] })
    expect(
      again(
        pipe(
          D.record(secretive),
          D.withFallback(() => ({})),
        ),
        { a: 'b' },
      ),
    ).toEqual({ a: 'b' })
    const union = D.oneOf(D.object({ id: secretive }), D.partial(D.object({ k: D.string })))
    expect(again(union, { id: 'a' })).toEqual({ id: 'a' })
  })

  it('of a value that fails a check', () => {
    const emails = pipe(
      D.array(D.email),
      D.withDefault(() => []),
    )
    expect(toEncoder(emails)(['a@b.c', 'oops'])).toEqual(['a@b.c', 'oops'])
  })

  it('of an absent input in do-notation', () => {
    expect(again(pipe(D.Do, D.apS('a', D.optional(D.int))), undefined)).toBeUndefined()
    expect(again(pipe(D.Do, D.apS('a', D.json)), 'text')).toBe('text')
  })

  it('of a fallback inside an Option', () => {
    const decoder = D.optional(
      pipe(
        D.dateFromIso,
        D.withFallback(() => null),
      ),
    )
    expect(decoder(again(decoder, 'x'))).toEqual(E.right(O.some(null)))
  })

  it('to a decoder before compose that takes only some spellings', () => {
    expect(again(pipe(D.regex(/^[\d-]+$/), D.compose(D.dateFromIso)), '2020-01-01')).toBe(
      '2020-01-01',
    )
    const price = pipe(D.regex(/\.\d\d$/), D.compose(D.numberFromString))
    expect(() => again(price, '1.50')).toThrow(/before compose.*withEncoder/)
  })

  it('of the deepest JSON', () => {
    const input = nest(999, 1, (a) => ({ a }))
    expect(
      toEq(D.json).equals(D.json.forceDecode(input), D.json.forceDecode(again(D.json, input))),
    ).toBe(true)
  })
})

it('toEq takes a default or a fallback of another type for what it is', () => {
  const link = pipe(
    D.url,
    D.imap(
      (text) => new URL(text),
      (url) => url.href,
    ),
  )
  expect(
    toEq(
      pipe(
        link,
        D.withDefault(() => null),
      ),
    ).equals(null, new URL('http://a')),
  ).toBe(false)
  expect(
    toEq(
      pipe(
        link,
        D.withFallback(({ message }) => message),
      ),
    ).equals('a', 'b'),
  ).toBe(false)
})
