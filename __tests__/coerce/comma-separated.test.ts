import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { commaSeparated, fromEnv, fromForm, fromRow } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, subject } from '../support/check.js'

const ids = commaSeparated(D.int)
const formOf = <A>(a: D.Decode<A>) => fromForm(D.object({ a }))

it('reads each item as its decoder wants', () => {
  accepts(ids, '3, 4,,5', [3, 4, 5])
  accepts(ids, '', [])
  accepts(ids, [3, 4])
  accepts(commaSeparated(D.string), '007,a b', ['007', 'a b'])
  accepts(commaSeparated(D.oneOf(D.boolean, D.date)), 'on,1970-01-01', [true, new Date(0)])
  accepts(commaSeparated(D.optional(D.int)), '1,,3', [some(1), none, some(3)])
})

it('says what is wrong, and where', () => {
  rejects(ids, '3,x', '[1]: expected a whole number in decimal digits, got "x"')
  rejects(ids, 3, 'expected items between commas, or an array, got 3')
  rejects(ids, '[3,4]', /not a JSON array/)
  rejects(D.object({ ids }), {}, 'ids: missing, expected an array')
  rejects(formOf(ids), 'a=3,x', 'a: expected a whole number in decimal digits, got "x"')
  rejects(
    formOf(commaSeparated(D.sensitive(D.int))),
    'a=3,hunter2',
    'a: expected a whole number in decimal digits',
  )
})

it('is an array to a form, the environment and a row', () => {
  accepts(formOf(ids), 'a=3,4,5', { a: [3, 4, 5] })
  accepts(formOf(ids), 'a=3,4&a=&a=5', { a: [3, 4, 5] })
  accepts(formOf(ids), 'a[0]=3&a[5]=4', { a: [3, 4] })
  rejects(formOf(ids), 'a[0]=3&a[5]=x', /^a\[5\]: expected a whole number/)
  rejects(ids, { 0: 3 }, /^expected items between commas/)
  for (const query of ['', 'a=']) {
    accepts(formOf(ids), query, { a: [] })
    accepts(formOf(D.optional(ids)), query, { a: none })
  }
  accepts(formOf(D.array(ids)), 'a=1,2&a=3', { a: [[1, 2], [3]] })
  accepts(fromForm(D.deepStrict(D.object({ a: ids }))), '', { a: [] })
  rejects(formOf(pipe(ids, D.maxLength(1))), 'a=1,2', /^a: expected at most 1 item/)
  for (const from of [fromEnv, fromRow]) accepts(from(D.field('a', ids)), { a: '1,2' }, [1, 2])
})

it('is written as one text', () => {
  const write = <A>(a: D.Decode<A>, value: A) =>
    decodeURIComponent(String(toEncoder(subject(formOf(a)))({ a: value } as never)))
  expect(toEncoder(subject(ids))([3, 4])).toBe('3,4')
  expect(write(ids, [3, 4, 5])).toBe('a=3,4,5')
  expect(write(ids, [])).toBe('a=')
  expect(() => write(commaSeparated(D.string), ['a,b'])).toThrow('would not read this value back')
})

it.each<D.Decode<unknown>>([
  ids,
  formOf(ids),
  formOf(D.optional(ids)),
  fromEnv(D.object({ a: pipe(commaSeparated(D.email), D.minLength(1)) })),
])('has generators, an Eq and an encoder that agree (%#)', (plain) => {
  const decoder = subject(plain)
  const [encode, { equals }] = [toEncoder(decoder), toEq(decoder)]
  fc.assert(fc.property(toInputArbitrary(decoder), (input) => decoder.is(input)))
  fc.assert(
    fc.property(toArbitrary(decoder), (value) => equals(value, decoder.forceDecode(encode(value)))),
  )
})

it("has an array's guard, and a schema for each side", () => {
  const is = toGuard(subject(ids))
  expect([[1], ['1'], '1'].map((value) => is(value))).toEqual([true, false, false])
  expect(toJsonSchema(ids)).toMatchObject({
    anyOf: [{ type: 'string' }, { type: 'array', items: {} }],
  })
  expect([D.object({ ids }).is({}), toJsonSchema(D.object({ ids })).required]).toEqual([
    false,
    ['ids'],
  ])
  expect(
    toStandardJsonSchema(ids)['~standard'].jsonSchema.output({ target: 'draft-07' }),
  ).toMatchObject({ type: 'array', items: { type: 'integer' } })
})
