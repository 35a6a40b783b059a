import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary, withArbitrary } from 'fp-decode/arbitrary'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'

type Any = D.Decoder<unknown>

const between = (min: number, max: number) => (decoder: D.Decoder<number>) =>
  pipe(decoder, D.min(min), D.max(max))

it.each([
  ['a narrow range', between(1e6, 1e6 + 9)(D.int)],
  ['a range between integers', between(0.1231, 0.1232)(D.number)],
  ['a decimal step', pipe(between(1000, 1001)(D.number), D.multipleOf(0.01))],
  ['two steps', pipe(D.int, D.multipleOf(997), D.multipleOf(0.3))],
  ['a range after a format', between(65000, 65535)(D.intFromString)],
  ['a range after compose', pipe(D.numberFromString, D.compose(between(7000, 7010)(D.int)))],
  ['ranges in an intersection', D.allOf(pipe(D.int, D.min(5000)), pipe(D.int, D.max(5010)))],
  [
    'a field that two members narrow',
    D.allOf(D.object({ a: D.uuid, b: D.string }), D.object({ a: D.string, b: D.email })),
  ],
  ['a long string', pipe(D.string, D.minLength(200), D.maxLength(200))],
  ['a long array', pipe(D.array(D.boolean), D.minLength(50))],
  ['a pattern', D.regex(/^[a-f]{3}-\d{8}$/i)],
  ['a pattern with a length', pipe(D.regex(/^[a-z]+$/), D.minLength(30))],
  ['a pattern with lookahead', D.regex(/^(?=.*\d)[a-z\d]{8}$/)],
  [
    'a pattern with an exact length',
    pipe(D.regex(/^[\da-f]+$/), D.minLength(128), D.maxLength(128)),
  ],
  ['a pattern after a format', pipe(D.url, D.pattern(/^https:\/\/example\.com\//))],
  [
    'a length after trimming',
    pipe(
      D.string.andThen((text) => text.trim()),
      D.minLength(20),
    ),
  ],
  [
    'a format after trimming',
    pipe(
      D.string.andThen((text) => text.trim()),
      D.compose(D.email),
    ),
  ],
  ['numeric keys', D.record(D.int, D.boolean)],
  ['email', D.email],
  ['uuid', D.uuid],
  ['url', D.url],
  ['dateFromIso', D.dateFromIso],
  ['native types', D.tuple(D.date, D.bigint)],
  ['JSON text', D.fromJson(D.object({ id: D.uuid }))],
  ['a one-way map', D.uuid.andThen((text) => text.length)],
] as [string, Any][])('builds varied inputs for %s', (_, decoder) => {
  const inputs = fc.sample(toInputArbitrary(decoder), 100)
  expect(inputs.filter((input) => !decoder.is(input))).toEqual([])
  expect(new Set(inputs.map(fc.stringify)).size).toBeGreaterThan(8)
})

it('gives decoded values, None and Some both', () => {
  const values = fc.sample(toArbitrary(D.nullable(D.dateFromIso)), 50)
  expect(
    new Set(
      values.map(
        O.match(
          () => 'None',
          (date) => date.constructor.name,
        ),
      ),
    ),
  ).toEqual(new Set(['None', 'Date']))
})

it('ends on recursion of every kind', () => {
  const binary: Any = D.oneOf(
    D.tuple(
      D.recursive(() => binary),
      D.recursive(() => binary),
    ),
    D.null,
  )
  const factory = (): Any => D.object({ children: D.array(D.recursive(factory)) })
  const shallow: Any = D.recursive(() => D.array(shallow), { maxDepth: 2 })
  for (const decoder of [binary, factory(), shallow, D.json]) {
    const inputs = fc.sample(toInputArbitrary(decoder), 100)
    const sizes = inputs.map((input) => JSON.stringify(input).length)
    expect(inputs.every(decoder.is)).toBe(true)
    expect(Math.max(...sizes)).toBeGreaterThan(2 * Math.min(...sizes))
    expect(Math.max(...sizes)).toBeLessThan(10_000)
  }
})

it('shrinks within the checks', () => {
  const odd = pipe(
    D.intFromString,
    D.min(100),
    D.refine((n) => n % 2 === 1, 'even'),
  )
  const decoder = D.object({ xs: D.array(pipe(D.int, D.min(10))), odd, note: D.optional(D.string) })
  const { counterexample } = fc.check(fc.property(toArbitrary(decoder), ({ xs }) => xs.length < 2))
  expect(counterexample![0]).toMatchObject({ xs: [10, 10], note: O.none })
  expect(counterexample![0].odd % 2).toBe(1)
})

it('gives an error for a filter that nothing passes', () => {
  const arbitrary = toArbitrary(
    D.object({
      a: pipe(
        D.int,
        D.refine(() => false, 'never'),
      ),
    }),
  )
  expect(() => fc.sample(arbitrary)).toThrow(/at a, none of 5000 .* use withArbitrary/)
})

it('refuses when deriving what it cannot generate', () => {
  const endless: Any = D.object({ next: D.recursive(() => endless) })
  for (const decoder of [D.never, endless, between(2, 1)(D.int)]) {
    expect(() => toArbitrary(decoder)).toThrow(/nothing is accepted/)
  }
  expect(() => toArbitrary(D.object({ a: D.array(E.right) }))).toThrow(
    /at a\[\], .*bare function.*withArbitrary/,
  )
  expect(() => toArbitrary(D.optional(D.instanceOf(URL)))).toThrow(TypeError)
})

it("takes a user's generator, and keeps only what decodes", () => {
  const told = pipe(
    (input: unknown) => D.intFromString(input),
    withArbitrary(fc.constantFrom('1', 'x')),
  )
  expect(new Set(fc.sample(toArbitrary(told), 20))).toEqual(new Set([1]))
})
