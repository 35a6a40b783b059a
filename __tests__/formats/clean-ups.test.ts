import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { fromForm } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import { oracle } from '../support/ajv.js'
import { accepts, rejects, subject } from '../support/check.js'
import { among, joined } from './near-misses.js'

it('later checks see the clean text', () => {
  accepts(pipe(D.string, D.toLowerCase, D.pattern(/^[a-zé]+$/)), 'CafÉ', 'café')
  accepts(pipe(D.string, D.normalizeNewlines, D.maxLength(5)), 'a\r\r\nb\n', 'a\n\nb\n')
  rejects(pipe(D.string, D.toUpperCase, D.maxLength(1)), 'ß', /got "SS"/)
  rejects(D.toLowerCase(D.string), 1, 'expected a string, got 1')
  expect(() => D.toUpperCase(undefined as never)).toThrow(/toUpperCase/)
})

it('the readers agree on any row of clean-ups, with checks between them', () => {
  const steps = [D.trim, D.toLowerCase, D.toUpperCase, D.normalizeNewlines, D.maxLength(99)]
  const rows = fc.array(fc.constantFrom(...steps), { minLength: 1, maxLength: 4 })
  const texts = joined(among('a', 'B', 'É', ' ', '\r', '\n', '1'), '', 0, 4)
  fc.assert(
    fc.property(rows, fc.array(texts, { minLength: 10 }), (row, inputs) => {
      const decoder = subject(
        row.reduce<D.Decoder<string, string>>((inner, step) => step(inner), D.string),
      )
      const [encode, guard, validate] = [toEncoder(decoder), toGuard(decoder), oracle(decoder)]
      for (const input of inputs) {
        const value = decoder.forceDecode(input)
        expect(toEq(decoder).equals(decoder.forceDecode(encode(value)), value)).toBe(true)
        expect([guard(value), guard(input), validate(input)]).toEqual([true, input === value, true])
      }
      expect(fc.sample(toArbitrary(decoder), 10).filter((value) => !guard(value))).toEqual([])
    }),
  )
})

it.each([
  [D.toLowerCase(D.email), 'Ada@B.c', 'ada@b.c'],
  [D.toLowerCase(D.literalUnion('GET', 'PUT')), 'GET', 'GET'],
  [D.toLowerCase(D.literalUnion('Basic', 'Bearer')), 'Bearer', 'Bearer'],
  [pipe(D.oneOf(D.literal('Hz'), D.uuid), D.trim, D.toUpperCase), 'Hz', 'Hz'],
  [pipe(D.isoDuration, D.trim, D.toLowerCase), 'P1D', 'P1D'],
  [D.toUpperCase(D.url), 'http://a.b/c', 'HTTP://A.B/C'],
  [D.toUpperCase(D.regex(/^[a-f]+$/)), 'abc', 'abc'],
  [pipe(D.string, D.startsWith('Id_'), D.endsWith('.Md'), D.toLowerCase), 'Id_X.Md', 'Id_x.Md'],
])('an encoder writes the case that an earlier check takes: %#', (decoder, input, encoded) => {
  const value = decoder.forceDecode(input)
  expect(toEncoder(subject(decoder))(value)).toBe(encoded)
  accepts(decoder, encoded, value)
})

it.each([
  D.toLowerCase(D.string),
  D.toUpperCase(D.string),
  pipe(D.string, D.toUpperCase, D.toLowerCase),
  pipe(D.string, D.toLowerCase, D.toUpperCase),
])('a changed case encodes, for any letter: %#', (decoder) => {
  const [encode, guard] = [toEncoder(decoder), toGuard(decoder)]
  // Some letters change their length, as `ß` and `İ` do, and `Σ` depends on its place in a word.
  const values = Array.from({ length: 0x1f000 }, (_, point) => String.fromCodePoint(point))
    .filter((letter) => letter.toLowerCase() !== letter.toUpperCase())
    .map((letter) => decoder.forceDecode(`${letter}Σ${letter}`))
  expect(values.filter(guard).map(encode).map(decoder.forceDecode)).toEqual(values)
})

it("an encoder doesn't call an earlier refine", () => {
  const test = jest.fn(() => true)
  expect(toEncoder(pipe(D.string, D.refine(test, 'no'), D.toLowerCase))('a')).toBe('a')
  expect(test).not.toHaveBeenCalled()
})

it.each([
  pipe(D.string, D.toLowerCase, D.minLength(40)),
  pipe(D.string, D.trim, D.toUpperCase, D.pattern(/^[A-Z]{12}$/)),
  pipe(D.string, D.trim, D.toLowerCase, D.compose(D.email)),
  pipe(D.string, D.normalizeNewlines, D.trim, D.minLength(40)),
  pipe(D.uuid, D.toUpperCase, D.minLength(1)),
])('a generator meets the checks around a clean-up: %#', (decoder) => {
  const values = fc.sample(toArbitrary(decoder), 50)
  expect(values.filter(decoder.is).filter(toGuard(decoder))).toEqual(values)
})

it('a form reads and writes clean text', () => {
  const form = fromForm(
    D.object({ bio: D.normalizeNewlines(D.string), to: D.toLowerCase(D.email) }),
  )
  const value = { bio: 'a\nb', to: 'a@b.c' }
  accepts(form, 'bio=a%0D%0Ab&to=A%40b.c', value)
  accepts(form, toEncoder(form)(value), value)
})

it.each<[string, (decoder: D.Decoder<string>) => D.Decoder<string>]>([
  ['withMessage', D.withMessage('no')],
  ['recursive', (decoder) => D.recursive(() => decoder)],
  ['oneOf', (decoder) => D.oneOf(decoder)],
])('%s before a clean-up changes no guard or encoding', (_, wrap) => {
  const isClean = toGuard(D.toLowerCase(wrap(D.trim(D.string))))
  expect([' a', 'a'].map((text) => isClean(text))).toEqual([false, true])
  expect(toEncoder(D.toLowerCase(wrap(D.literal('Basic'))))('basic')).toBe('Basic')
  const id = pipe(D.string, D.startsWith('Id'), wrap, D.minLength(1), D.toLowerCase)
  expect(toEncoder(id)('id7')).toBe('Id7')
})
