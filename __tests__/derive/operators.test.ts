import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { fromForm } from 'fp-decode/coerce'
import { compile } from 'fp-decode/compile'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { oracle } from '../support/ajv.js'

// The operators that tell the readers something of their own.

const sample = <A>(decoder: D.Decoder<A>) => fc.sample(toArbitrary(decoder), 100)
const outputSchema = (decoder: D.Decoder<unknown>) =>
  toStandardJsonSchema(decoder)['~standard'].jsonSchema.output({ target: 'draft-2020-12' })

describe('greaterThan and lessThan', () => {
  const share = pipe(D.number, D.greaterThan(-1), D.greaterThan(0), D.lessThan(1))

  it.each(['draft-2020-12', 'draft-07'] as const)('are numbers in %s', (target) => {
    expect(toJsonSchema(share, { target })).toMatchObject({
      exclusiveMinimum: 0,
      exclusiveMaximum: 1,
    })
    expect([0, 0.5, 1].map(oracle(share, target))).toEqual([false, true, false])
  })

  it('are flags on the tighter bound in OpenAPI 3.0', () => {
    const of = (decoder: D.Decoder<number>) => toJsonSchema(decoder, { target: 'openapi-3.0' })
    const [lower, upper] = [
      { minimum: 0, exclusiveMinimum: true },
      { maximum: 1, exclusiveMaximum: true },
    ]
    expect(of(pipe(share, D.min(0), D.max(2)))).toEqual({ type: 'number', ...lower, ...upper })
    expect(of(pipe(share, D.min(0.5)))).toEqual({ type: 'number', minimum: 0.5, ...upper })
    expect(of(pipe(D.number, D.max(0), D.lessThan(1)))).toEqual({ type: 'number', maximum: 0 })
  })

  it('are generated between their bounds', () => {
    expect(new Set(sample(pipe(D.int, D.greaterThan(1e6), D.lessThan(1e6 + 3))))).toEqual(
      new Set([1e6 + 1, 1e6 + 2]),
    )
    expect(sample(share).filter((n) => n <= 0 || n >= 1)).toEqual([])
  })
})

describe('trim', () => {
  it('keeps the checks after it out of the input’s schema', () => {
    const code = pipe(D.string, D.trim, D.maxLength(2))
    expect(oracle(code)(' ab ')).toBe(true)
    expect(outputSchema(code)).toMatchObject({ type: 'string', maxLength: 2 })
  })

  it('is generated for the checks on either side', () => {
    expect(sample(pipe(D.string, D.trim, D.minLength(30))).every((text) => text.length >= 30)).toBe(
      true,
    )
    expect(sample(pipe(D.email, D.trim, D.minLength(3))).every(D.email.is)).toBe(true)
  })
})

describe('getOrElse', () => {
  const orZero = pipe(
    D.nullable(D.intFromString),
    D.getOrElse(() => 0),
  )

  it('has the schema of the value that it gives, and keeps a secret out of it', () => {
    expect(outputSchema(orZero)).toMatchObject({ type: 'integer' })
    const orWord = D.getOrElse(() => 'hunter2')
    expect(JSON.stringify(outputSchema(orWord(D.nullable(D.int))))).toContain('hunter2')
    for (const secret of [
      D.sensitive(orWord(D.nullable(D.int))),
      orWord(D.nullable(D.sensitive(D.int))),
    ]) {
      expect(JSON.stringify(outputSchema(secret))).not.toContain('hunter2')
    }
  })

  it('encodes a value as itself, and as None where only that gives it', () => {
    expect([0, 1].map(toEncoder(orZero))).toEqual(['0', '1'])
    const orNull = pipe(
      D.optional(D.dateFromIso),
      D.getOrElse(() => null),
    )
    expect(toEncoder(D.object({ at: orNull }))({ at: null })).toStrictEqual({})
    expect(toEq(orNull).equals(null, new Date(0))).toBe(false)
    const positive = pipe(
      D.option(pipe(D.int, D.min(1))),
      D.getOrElse(() => 0),
    )
    expect([0, 1].map(toEncoder(positive))).toEqual([{ _tag: 'None' }, { _tag: 'Some', value: 1 }])
    const now = new Date(0)
    expect(
      toEncoder(
        pipe(
          D.nullable(D.dateFromIso),
          D.getOrElse(() => now),
        ),
      )(now),
    ).toBe(now.toISOString())
  })

  it('is generated for the checks after it', () => {
    expect(new Set(sample(pipe(orZero, D.min(7000), D.max(7001))))).toEqual(new Set([7000, 7001]))
  })
})

describe('keepInput', () => {
  const event = D.object({ at: D.intFromString, note: D.optional(D.string) })

  it('encodes as itself, whatever its decoder does, and compares all of the input', () => {
    const kept = D.keepInput(event.andThen(String))
    const input = { at: '1' }
    expect(toEncoder(kept)(input)).toBe(input)
    expect(toEncoder(D.oneOf(kept, D.intFromString))(1)).toBe('1')
    expect([{ at: '1' }, { at: '01' }].map((other) => toEq(kept).equals(input, other))).toEqual([
      true,
      false,
    ])
  })

  it('has the schema of the input on both sides, and generates inputs', () => {
    const kept = D.keepInput(event)
    expect([toJsonSchema(kept), outputSchema(kept)]).toEqual([
      toJsonSchema(event),
      toJsonSchema(event),
    ])
    expect(sample(kept).every(event.is)).toBe(true)
  })
})

describe('refineFields', () => {
  const password = pipe(D.string, D.minLength(12))
  const matching = pipe(
    D.object({ password, again: password }),
    D.refineFields(
      ['password', 'again'],
      ({ password, again }) => password === again,
      'must match',
    ),
  )

  it('is generated with fields that must be equal', () => {
    for (const decoder of [matching, D.allOf(matching, D.sensitive(D.object({ id: D.int })))]) {
      expect(sample(decoder).filter(({ password, again }) => password !== again)).toEqual([])
    }
  })
})

it('optionalKey is an optional section to the readers, with its annotations', () => {
  const titled = D.annotate({ title: 'Age' })
  expect(toJsonSchema(D.object({ age: titled(D.optionalKey(D.int)) }))).toEqual(
    toJsonSchema(D.object({ optional: { age: titled(D.int) } })),
  )
})

it('they work in a form', () => {
  const form = fromForm(
    D.object({
      name: pipe(D.string, D.trim),
      age: D.optionalKey(pipe(D.int, D.greaterThan(0))),
      page: pipe(
        D.nullish(D.int),
        D.getOrElse(() => 1),
      ),
      home: D.deepPartial(D.object({ zip: D.int, floor: D.int })),
      kept: D.keepInput(D.object({ n: D.intFromString })),
    }),
  )
  const value = { name: 'Ada', page: 1, home: { zip: 3 }, kept: { n: '4' } }
  expect(form.forceDecode('name=+Ada&age=&page=&home.zip=3&kept.n=4')).toStrictEqual(value)
  expect(form.forceDecode(toEncoder(form)(value))).toStrictEqual(value)
  // To accept it would be to give text for a number.
  expect(fromForm(D.object({ n: D.keepInput(D.int) })).is('n=1')).toBe(false)
})

describe.each([false, true])('compiled: %s', (isCompiled) => {
  const range = pipe(
    D.object({ from: D.intFromString, to: D.intFromString }),
    D.refineFields(['from', 'to'], ({ from, to }) => from <= to, 'is too early'),
  )
  const orNull = D.getOrElse(() => null)(D.optional(D.intFromString))

  it.each<[string, D.Decoder<unknown>, value: unknown, encoded: unknown, other: unknown]>([
    ['trim', D.trim(D.string), 'a', 'a', ' a'],
    ['getOrElse of a Some', orNull, 1, '1', '1'],
    ['getOrElse of None', orNull, null, undefined, undefined],
    ['keepInput', D.keepInput(D.intFromString.andThen(String)), '1', '1', 1],
    ['refineFields', range, { from: 1, to: 2 }, { from: '1', to: '2' }, { from: 2, to: 1 }],
    ['deepPartial', D.deepPartial(D.array(range)), [{}], [{}], [{ from: 1 }]],
    ['deepStrict', D.deepStrict(D.array(D.object({}))), [{}], [{}], [{ a: 1 }]],
  ])('%s has an encoder and a guard', (_, plain, value, encoded, other) => {
    const decoder = isCompiled ? compile(plain) : plain
    expect(toEncoder(decoder)(value)).toStrictEqual(encoded)
    expect([value, other].map(toGuard(decoder))).toEqual([true, false])
  })
})
