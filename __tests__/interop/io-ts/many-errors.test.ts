import * as D from 'fp-decode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import * as t from 'io-ts'
import * as Dec from 'io-ts/lib/Decoder.js'

const issuesOf = (decoder: D.Decoder<unknown>, input: unknown) => {
  const result = decoder(input)
  return result._tag === 'Left' ? result.left.issues : []
}

const many = (item: unknown) => Array.from({ length: 12_000 }, () => item)

it.each([
  ['t.Type', fromIoTs(t.array(t.type({ sku: t.string })))],
  ['io-ts/Decoder', fromIoTs(Dec.array(Dec.struct({ sku: Dec.string })))],
])('the first of very many errors of a %s are the issues', (_, decoder) => {
  expect(issuesOf(decoder, many({}))).toEqual(issuesOf(decoder, many({}).slice(0, 200)))
  expect(issuesOf(decoder, many({}))).toHaveLength(100)
})

it('a secret that comes after very many errors still hides what they quote', () => {
  const codec = t.union([t.array(t.number), toIoTs(D.sensitive(D.string))])
  expect(issuesOf(fromIoTs(codec), many('hunter2')).map(({ path }) => path)).toEqual([[]])
})

it('a limit that comes after very many errors is the one issue', () => {
  const list: D.Decoder<unknown> = D.array(D.recursive(() => list))
  const cycle: unknown[] = []
  cycle.push(cycle)
  const codec = t.tuple([t.array(t.number), toIoTs(list)])
  expect(issuesOf(fromIoTs(codec), [many(''), cycle]).map(({ code }) => code)).toEqual(['limit'])
})
