import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { fromEnv, fromForm, fromRow } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard, withEncoder, withEq } from 'fp-decode/encode'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { subject } from '../support/check.js'
import { cases } from '../support/random.js'
import { runs } from '../support/runs.js'

const search = D.object({
  q: D.optional(D.string),
  page: D.int,
  exact: D.boolean,
  since: D.nullable(D.date),
  tags: D.array(D.literalUnion('a', 1)),
  sort: D.array(D.object({ by: D.string, weight: D.optional(D.bigint) })),
})

const config = D.object({ PORT: D.int, HOSTS: D.array(D.email), DEBUG: D.optional(D.boolean) })

describe('toEncoder', () => {
  const write = (a: D.Decode<unknown>, value: unknown) =>
    decodeURIComponent(String(toEncoder(subject(fromForm(D.object({ a }))))({ a: value })))

  it('gives URLSearchParams, in a spelling that stays', () => {
    const params = toEncoder(subject(fromForm(search)))({
      q: none,
      page: 2,
      exact: false,
      since: some(new Date(0)),
      tags: ['a', 1],
      sort: [{ by: 'a b', weight: some(1n) }],
    })
    expect(params).toBeInstanceOf(URLSearchParams)
    expect(decodeURIComponent(String(params))).toBe(
      'page=2&exact=false&since=1970-01-01T00:00:00.000Z&tags=a&tags=1&sort[0].by=a+b&sort[0].weight=1',
    )
  })

  it('writes indexes, brackets and empty fields where the value needs them', () => {
    expect(write(D.oneOf(D.string, D.array(D.string)), ['x'])).toBe('a[0]=x')
    expect(write(D.array(D.nullable(D.int)), [none])).toBe('a[0]=')
    expect(write(D.record(D.int), { 'b.c': 1 })).toBe('a[b.c]=1')
    expect(write(D.withDefault(() => '')(D.string), '')).toBe('a=')
  })

  it('uses withEncoder', () => {
    const doubled = pipe(
      D.int,
      D.map((n) => 2 * n),
      withEncoder((n: number) => n / 2),
    )
    expect(write(doubled, 4)).toBe('a=2')
  })

  it('throws for a value that would not come back', () => {
    expect(() => write(D.string, '')).toThrow('at a, fromForm would not read this value back')
    expect(() => write(D.optional(D.array(D.int)), some([]))).toThrow(TypeError)
    expect(() => write(D.oneOf(D.int, D.string), '1')).toThrow(TypeError)
    expect(() => write(D.instanceOf(File), new File([], 'a'))).toThrow(
      'at a, there is no text for a File',
    )
    expect(() => toEncoder(fromEnv(D.record(D.array(D.string))))({ A: ['a,b'] })).toThrow(TypeError)
    expect(() => toEncoder(fromForm(D.object({ a: D.int.andThen(String) })))).toThrow('at a,')
  })

  it('gives variables for fromEnv', () => {
    const encode = toEncoder(subject(fromEnv(config)))
    expect(encode({ PORT: 80, HOSTS: ['a@b.c', 'd@e.f'], DEBUG: none })).toStrictEqual({
      PORT: '80',
      HOSTS: 'a@b.c,d@e.f',
    })
    expect(encode({ PORT: 80, HOSTS: [], DEBUG: some(true) })).toStrictEqual({
      PORT: '80',
      HOSTS: ',',
      DEBUG: 'true',
    })
  })

  it.each([
    ['fromForm', fromForm, String, 0.5],
    ['fromEnv', fromEnv, structuredClone, 0.2],
    ['fromRow', fromRow, structuredClone, 0.2],
  ])(
    'of %s gives what decodes back, or throws',
    (_, from, send: (sent: never) => unknown, share) => {
      let [tried, written] = [0, 0]
      fc.assert(
        fc.property(cases('encodable'), ([{ decoder }, inputs]) => {
          const plain = D.object({ a: decoder })
          const coerced = subject<unknown, unknown>(from(plain))
          const encode = toEncoder(coerced)
          for (const result of inputs.map((a) => plain({ a })).filter(E.isRight)) {
            const encoded = E.tryCatch(
              () => encode(result.right),
              (error) => error,
            )
            tried++
            if (E.isLeft(encoded))
              expect(String(encoded.left)).toMatch(/^TypeError: (toEncoder|at )/)
            else {
              written++
              const back = coerced.forceDecode(send(encoded.right as never))
              // Text can't have a key that holds `undefined`. `toEqual` takes one for absent.
              if (!toEq<unknown>(plain).equals(back, result.right))
                expect(back).toEqual(result.right)
            }
          }
        }),
        // With fewer decoders, the share that is written is left to chance.
        { numRuns: Math.max(100, runs(1 / 2)) },
      )
      expect(written / tried).toBeGreaterThan(share)
    },
  )
})

describe.each([
  ['fromForm', fromForm, search],
  ['fromEnv', fromEnv, config],
  ['fromRow', fromRow, config],
])('%s', (_, from, plain: D.Decoder<unknown>) => {
  const coerced = subject<unknown, unknown>(from(plain))

  it('has generators of its inputs and values', () => {
    const { equals } = toEq(coerced)
    const encode = toEncoder(coerced)
    fc.assert(
      fc.property(toInputArbitrary(coerced), (input) => coerced.is(input)),
      { numRuns: 30 },
    )
    fc.assert(
      fc.property(toArbitrary(coerced), (value) =>
        equals(value, coerced.forceDecode(encode(value))),
      ),
      { numRuns: 30 },
    )
  })

  it("has its decoder's guard, also for the values that text can't say", () => {
    const is = toGuard(subject(from(D.object({ a: D.string, b: pipe(D.int, D.min(1)) }))))
    const values = [
      { a: 'x', b: 1 },
      { a: '', b: 1 },
      { a: 'x', b: '1' },
      { a: 'x', b: 0 },
      'a=x&b=1',
    ]
    expect(values.map((value) => is(value))).toEqual([true, true, false, false, false])
  })

  it("has its decoder's Eq", () => {
    const anyCase = withEq<string>({ equals: (a, b) => a.toLowerCase() === b.toLowerCase() })
    const { equals } = toEq(from(D.object({ a: anyCase(D.string) })))
    expect([equals({ a: 'x' }, { a: 'X' }), equals({ a: 'x' }, { a: 'y' })]).toEqual([true, false])
  })

  it("has its decoder's output schema, and an input schema that refuses nothing it takes", () => {
    const fields = D.object({ a: D.int })
    const [output, own] = [from(fields), fields].map((one) =>
      toStandardJsonSchema(one)['~standard'].jsonSchema.output({ target: 'draft-07' }),
    )
    expect(output).toEqual(own)
    expect(toJsonSchema(from(fields))).toMatchObject(
      from !== fromForm ? { type: 'object' } : { anyOf: [{ type: 'string' }, { type: 'object' }] },
    )
  })
})
