import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects, subject } from '../../support/check.js'

it('startsWith and endsWith say what the text lacks', () => {
  const file = pipe(D.string, D.startsWith('img_'), D.endsWith('.png'))
  accepts(file, 'img_1.png')
  expect(
    rejects(file, '1.png', 'expected a string that starts with "img_", got "1.png"').issues,
  ).toMatchObject([{ code: 'format', expected: 'prefix', params: { prefix: 'img_' } }])
  expect(
    rejects(file, 'img_1xpng', 'expected a string that ends with ".png", got "img_1xpng"').issues,
  ).toMatchObject([{ code: 'format', expected: 'suffix', params: { suffix: '.png' } }])
})

describe.each(['startsWith', 'endsWith'] as const)('%s', (name) => {
  const text = fc.string({ unit: fc.constantFrom(...'a-/.*+?^$|\\()[]{}\n\0é😀'), maxLength: 4 })

  it('agrees with its schema and its generator, whatever the text', () =>
    fc.assert(
      fc.property(text, text, (part, other) => {
        const decoder = D[name](part)(D.string)
        const pattern = new RegExp(toJsonSchema(decoder).pattern as string, 'u')
        for (const input of [other, part + other, other + part]) {
          const verdict = input[name](part)
          expect([subject(decoder).is(input), pattern.test(input)]).toEqual([verdict, verdict])
        }
        for (const value of fc.sample(toArbitrary(decoder), 3)) expect(value[name](part)).toBe(true)
      }),
    ))

  it('takes only text', () =>
    expect(() => D[name](/a/ as never)).toThrow(`${name}: expected a string`))
})

it.each<[string, D.Decoder<string>]>([
  ['each other', pipe(D.string, D.startsWith('order_'), D.endsWith('.json'))],
  ['lengths', pipe(D.string, D.startsWith('sk_'), D.minLength(20), D.maxLength(20))],
  ['email', pipe(D.email, D.endsWith('@example.com'))],
  ['url', pipe(D.url, D.startsWith('https://example.com/'))],
  ['uri', pipe(D.uri, D.startsWith('postgres://'))],
  ['a clean-up', pipe(D.string, D.trim, D.startsWith('a'), D.endsWith('z'))],
])('the generator joins them with %s, and gives more than one text', (_, decoder) => {
  const values = fc.sample(toArbitrary(decoder), 30)
  for (const value of values) accepts(decoder, value)
  expect(new Set(values).size).toBeGreaterThan(5)
})
