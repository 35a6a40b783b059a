import * as D from 'fp-decode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import type * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'

type Any = D.Decoder<unknown>

/** What a reporter prints that goes by the context: its keys, and the name of its last codec. */
const report = (codec: t.Mixed, input: unknown) =>
  (codec.decode(input) as E.Left<t.Errors>).left.map(
    ({ context }) => `${context.map(({ key }) => key).join('/')}: ${context.at(-1)!.type.name}`,
  )

describe('an unnamed codec', () => {
  it.each<[string, Any]>([
    ['number', pipe(D.number, D.min(0))],
    ['[Int, email, Date, bigint, Json]', D.tuple(D.int, D.email, D.date, D.bigint, D.json)],
    ['("eur" | 1 | null)', D.literalUnion('eur', 1, null)],
    ['never', D.never],
    ['{ a: string, b?: boolean }', D.object({ a: D.intFromString, b: D.optionalKey(D.boolean) })],
    ['{ [K in string]: Array<unknown> }', D.record(D.array(D.unknown))],
    ['{ a: string, [K in string]: Int }', pipe(D.object({ a: D.string }), D.withRest(D.int))],
    ['[string, ...Array<Int>]', pipe(D.tuple(D.string), D.withRest(D.int))],
    ['(string | null)', D.nullable(D.string)],
    ['({} & Address)', D.allOf(D.object({}), fromIoTs(t.type({}, 'Address')))],
    ['(Id | boolean)', D.oneOf(pipe(D.int, D.annotate({ id: 'Id' })), D.boolean)],
  ])('is called %s', (name, decoder) => expect(toIoTs(decoder).name).toBe(name))

  it('spells no literal beside a secret', () => {
    const key = D.literal('hunter2')
    expect(toIoTs(D.object({ key: D.sensitive(key), again: key })).name).toBe(
      '{ key: string, again: string }',
    )
  })

  it("doesn't ask a recursion for its target", () => {
    const target = jest.fn(() => D.string)
    expect(toIoTs(D.array(D.recursive(target))).name).toBe('Array<Decoder>')
    expect(target).not.toHaveBeenCalled()
  })

  it('has a short name, however often its parts repeat', () => {
    let decoder: Any = D.string
    for (let level = 0; level < 60; level++) decoder = D.tuple(decoder, decoder)
    expect(toIoTs(decoder).name).toHaveLength(201)
  })
})

describe('the last codec of a context', () => {
  const isEven = (n: number) => n % 2 === 0

  it.each<[string, Any, unknown]>([
    ['number (at least 0)', pipe(D.number, D.min(0), D.max(9)), -1],
    ['number (less than 9)', pipe(D.number, D.min(0), D.lessThan(9)), 9],
    ['number (a multiple of 5)', pipe(D.number, D.multipleOf(5)), 1],
    ['number (at least 0)', pipe(D.number, D.min(0), D.withMessage('no')), -1],
    ['array (at most 1 item)', pipe(D.array(D.int), D.maxLength(1)), [1, 2]],
    ['string (at least 12 characters)', pipe(D.string, D.minLength(12), D.sensitive), 'hunter2'],
    ['email', D.email, 'ada'],
    ['/^#/', D.regex(/^#/), 'fff'],
    ['value (must be even)', pipe(D.int, D.refine(isEven, 'must be even')), 1],
    ['even', pipe(D.int, D.refine(isEven, 'must be even', { rule: 'even' })), 1],
    [
      'value (invalid value)',
      pipe(
        D.int,
        D.refine(isEven, (n) => `not ${n}`),
        D.sensitive,
      ),
      1,
    ],
    ['number', pipe(D.number, D.min(0)), 'x'],
  ])('is called %s, on either side of the bridge', (name, decoder, a) => {
    expect(report(toIoTs(decoder), a)).toEqual([`: ${name}`])
    for (const codec of [t.type({ a: toIoTs(decoder) }), toIoTs(D.object({ a: decoder }))]) {
      expect(report(codec, { a })).toEqual([`/a: ${name}`])
    }
  })

  it('is never for an unknown key', () => {
    expect(report(toIoTs(D.strict(D.object({}))), { a: 1 })).toEqual(['/a: never'])
  })

  it('keeps a name that the user chose', () => {
    const age = pipe(D.number, D.min(0))
    const codecs = [
      toIoTs(age, 'Age'),
      toIoTs(pipe(age, D.annotate({ id: 'Age' }))),
      t.number.pipe(toIoTs(age), 'Age'),
    ]
    for (const codec of codecs) expect(report(codec as t.Mixed, -1)).toEqual([': Age'])
  })
})
