import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, valueOf } from '../../support/check.js'

const a = D.object({ a: D.number })
const b = D.object({ b: D.number })
const both = { a: 1, b: 2 }
const CONFLICT = 'the members of allOf decode this to different values'

it('merges ten members', () => {
  const keys = [...'abcdefghij']
  const input = Object.fromEntries(keys.map((key) => [key, 1]))
  accepts(D.allOf(...keys.map((key) => D.object({ [key]: D.number }))), { ...input, z: 1 }, input)
})

it('merges nested objects, arrays and Options as what they are', () => {
  const side = (item: D.Decoder<unknown>) =>
    D.object({ n: item, xs: D.array(item), some: D.nullable(item), none: D.nullable(item) })
  accepts(
    D.allOf(side(a), side(b)),
    { n: both, xs: [both], some: both, none: null },
    { n: both, xs: [both], some: O.some(both), none: O.none },
  )
})

it('keeps Dates, Sets and instances', () => {
  const twice = <A>(make: (text: string) => A) =>
    D.allOf(D.string.andThen(make), D.string.andThen(make))
  expect(
    valueOf(
      twice((text) => new Date(text)),
      '2020-01-01',
    ),
  ).toEqual(new Date('2020-01-01'))
  expect(
    valueOf(
      twice((text) => new Set(text)),
      'ab',
    ),
  ).toEqual(new Set('ab'))
  expect(
    valueOf(
      twice((text) => new URL(text)),
      'http://a/',
    ).href,
  ).toBe('http://a/')

  const error = Object.assign(new Error(), { a: 1 })
  expect(valueOf(D.allOf(D.unknown, a), error)).toBe(error)
})

it('lets no raw input bring back the items that a step has dropped', () => {
  const texts = D.lenientArray(D.string).andThen(({ items }) => items)
  accepts(D.allOf(D.unknown, texts), ['a', true], ['a'])
  accepts(D.allOf(texts, D.unknown), [true], [])
  accepts(D.allOf(D.unknown, D.tuple(D.string)), ['a', true])
})

it('keeps the items that a tuple cropped', () => {
  accepts(D.allOf(D.tuple(D.number), D.array(D.number)), [1, 2])
})

it('reports a disagreement at its path', () => {
  const at = (n: D.Decoder<unknown>) => D.object({ xs: D.array(D.nullable(D.object({ n }))) })
  const input = { xs: [{ n: 1 }] }
  const plusOne = D.number.andThen((n) => n + 1)
  rejects(D.allOf(at(D.number), at(plusOne)), input, `xs[0].n: ${CONFLICT}`)
  rejects(D.allOf(at(D.number), at(D.nullable(D.number))), input, `xs[0].n: ${CONFLICT}`)
  rejects(D.allOf(a, D.nullable(a)), both, CONFLICT)
  const date = (n: number) => new Date(n)
  rejects(D.allOf(D.number.andThen(date), plusOne.andThen(date)), 1, CONFLICT)
})

it('gathers the issues of all members, each once', () => {
  rejects(D.allOf(a, b, a), {}, 'a: missing, expected a number\nb: missing, expected a number')
  rejects(D.allOf(a, b), 1, 'expected an object, got 1')
})

it('changes no input that a member hands back', () => {
  const input = Object.freeze({ a: 1 })
  accepts(D.allOf(D.unknown, D.object({ b: D.optional(D.number) })), input, { a: 1, b: O.none })
})

it('takes two instances that show no difference to agree', () => {
  class Opaque {}
  const id = D.string.andThen(() => new Opaque())
  expect(valueOf(D.allOf(D.object({ id }), D.object({ id })), { id: '' }).id).toBeInstanceOf(Opaque)
})

const acceptsInBothOrders = (
  x: D.Decoder<unknown>,
  y: D.Decoder<unknown>,
  input: unknown,
  expected: unknown,
) => {
  accepts(D.allOf(x, y), input, expected)
  accepts(D.allOf(y, x), input, expected)
}

describe('a declared field beats a key that is only passed through', () => {
  const ISO = '2020-01-01T00:00:00.000Z'
  const dated = D.loose(D.object({ at: D.dateFromIso }))
  const named = D.loose(D.object({ id: D.string }))
  const input = { at: ISO, id: 'a', extra: 1 }
  const expected = { ...input, at: new Date(ISO) }

  describe.each<[string, D.Decoder<unknown>]>([
    ['loose', named],
    ['record(unknown)', D.record(D.unknown)],
  ])('by %s', (_, passing) => {
    it.each<[string, D.Decoder<unknown>, unknown, unknown]>([
      ['a Date', D.dateFromIso, ISO, new Date(ISO)],
      ['a Some', D.optional(D.int), 1, O.some(1)],
      ['a None', D.nullable(D.int), null, O.none],
      [
        'a default',
        pipe(
          D.int,
          D.withDefault(() => 7),
        ),
        undefined,
        7,
      ],
      ['an object without its unknown keys', a, { a: 1, admin: true }, { a: 1 }],
      ['items without their unknown keys', D.array(a), [{ a: 1, admin: true }], [{ a: 1 }]],
      ['a cropped tuple', D.tuple(D.int), [1, 2], [1]],
    ])('and gives %s', (_, field, given, decoded) => {
      for (const declaring of [D.object({ field }), D.loose(D.object({ field }))]) {
        const rest = { id: 'a', extra: 1 }
        acceptsInBothOrders(
          declaring,
          passing,
          { ...rest, field: given },
          { ...rest, field: decoded },
        )
      }
    })
  })

  it.each<[string, (member: D.Decoder<unknown>) => D.Decoder<unknown>]>([
    ['withMessage', D.withMessage('no')],
    ['annotate', D.annotate({ title: 'Member' })],
    ['refine', D.refine(() => true, 'no')],
    ['sensitive', D.sensitive],
    ['recursive', (member) => D.recursive(() => member)],
    ['oneOf', (member) => D.oneOf(D.null, member)],
    [
      'alt',
      (member) =>
        pipe(
          D.null,
          D.alt(() => member),
        ),
    ],
    ['allOf', (member) => D.allOf(member, D.object({}))],
  ])('behind %s', (_, wrap) => {
    acceptsInBothOrders(wrap(dated), named, input, expected)
    acceptsInBothOrders(dated, wrap(named), input, expected)
    acceptsInBothOrders(wrap(dated), wrap(named), input, expected)
  })

  it('at every level', () => {
    const within = (item: D.Decoder<unknown>) => D.object({ xs: D.array(D.nullable(item)) })
    acceptsInBothOrders(within(dated), within(named), { xs: [input] }, { xs: [O.some(expected)] })
  })

  it('and still fails by itself', () => {
    rejects(D.allOf(dated, named), { ...input, at: 'soon' }, /^at: expected [^\n]*$/)
  })

  it('but not another declared field', () => {
    const asText = D.loose(D.object({ at: D.string }))
    rejects(D.allOf(dated, asText), input, `at: ${CONFLICT}`)
  })
})

describe('data that looks like an Option is data', () => {
  const link = D.object({ url: D.string })
  const none = D.object({ _tag: D.literal('None') })
  const some = (value: D.Decoder<unknown>) => D.object({ _tag: D.literal('Some'), value })

  it.each<[string, D.Decoder<unknown>, D.Decoder<unknown>, unknown]>([
    ['a None', link, none, { url: '', _tag: 'None' }],
    ['a Some', link, some(D.int), { url: '', _tag: 'Some', value: 1 }],
    ['a part of a Some', D.object({ value: a }), some(b), { _tag: 'Some', value: both }],
    ['a tag that is any string', link, D.object({ _tag: D.string }), { url: '', _tag: 'None' }],
    ['a field', D.object({ n: link }), D.object({ n: none }), { n: { url: '', _tag: 'None' } }],
    ['an item', D.array(link), D.array(none), [{ url: '', _tag: 'None' }]],
  ])('as %s', (_, x, y, input) => acceptsInBothOrders(x, y, input, input))

  it('and has its own path in a conflict', () => {
    const plusOne = D.int.andThen((n) => n + 1)
    rejects(D.allOf(some(D.int), some(plusOne)), { _tag: 'Some', value: 1 }, `value: ${CONFLICT}`)
  })
})
