import * as D from 'fp-decode'
import { commaSeparated, fromEnv, fromRow } from 'fp-decode/coerce'
import { toEncoder, withEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, subject } from '../support/check.js'

const strings = D.array(D.string)

describe.each([fromEnv, fromRow])('a list that looks like JSON (%#)', (from) => {
  const listOf = (a: D.Decode<unknown>) => from(D.object({ a }))

  it.each(['["a","b"]', ' ["a", "b"] ', '[1,2]', '["a"]', '[]'])('is refused: %s', (a) => {
    for (const item of [D.string, D.trim(D.string), D.optional(D.string), D.int]) {
      rejects(listOf(D.array<unknown>(item)), { a }, /^a: .* read it with fromJson$/)
    }
  })

  it.each(['[1]', '[::1]', '[{"a":1}]', '[["a"]]'])('is one item: %s', (a) => {
    accepts(listOf(strings), { a }, { a: [a] })
  })

  it('is one item if the items have a use for it', () => {
    const parse = (text: string): unknown => JSON.parse(text)
    const parsers: D.Decode<unknown>[] = [
      D.fromJson(strings),
      pipe(D.string, D.map(parse), withEncoder(JSON.stringify)),
      (text) => D.fromJson(strings)(text),
    ]
    for (const item of parsers) accepts(listOf(D.array(item)), { a: '["a"]' }, { a: [['a']] })
    accepts(listOf(D.array(D.literalUnion('[]', '{}'))), { a: '[]' }, { a: ['[]'] })
  })

  it.each<[D.Decode<unknown>, unknown, string]>([
    [strings, ['["a"', '"b"]'], '["a","b"],'],
    [strings, ['[]'], '[],'],
    [D.array(D.fromJson(strings)), [['a']], '["a"]'],
    [D.array(D.optional(D.string)), [some('["a"]')], '["a"]\u00a0'],
    [D.strict(D.tuple(D.string, D.string)), ['[1', '2]'], '[1,2]\u00a0'],
  ])('is written so that it reads back, and leaves other lists alone (%#)', (a, value, text) => {
    const decoder = from(D.object({ a, b: D.array(D.optional(D.int)) }))
    const whole = { a: value, b: [none, some(1)] }
    expect(toEncoder(subject(decoder))(whole)).toEqual({ a: text, b: ',1' })
    accepts(decoder, { a: text, b: ',1' }, whole)
  })
})

it('commaSeparated has the same spellings', () => {
  expect(toEncoder(subject(commaSeparated(D.string)))(['["a"]'])).toBe('["a"],')
  expect(toEncoder(subject(commaSeparated(D.optional(D.string))))([some('[]')])).toBe('[]\u00a0')
})
