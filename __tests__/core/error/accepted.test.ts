import * as D from 'fp-decode'
import { fromEnv, fromForm } from 'fp-decode/coerce'
import { errorOf, subject } from '../../support/check.js'

const issuesOf = (decoder: D.Decode<unknown>, input: unknown) =>
  errorOf(subject(decoder)(input)).issues

const listsOf = (decoder: D.Decode<unknown>, input: unknown) => {
  const [{ values, kinds }] = issuesOf(decoder, input)
  return { values, kinds }
}

const size = D.literalUnion('S', 'M')
const tagged = D.oneOf(D.object({ t: D.literal('a') }), D.object({ t: D.literal(2) }))
const many = Array.from({ length: 5000 }, (_, at) => `value ${at}`)

it.each<[string, D.Decode<unknown>, unknown, Pick<D.Issue, 'values' | 'kinds'>]>([
  ['literals', size, 'L', { values: ['S', 'M'] }],
  ['a missing literal', D.object({ size }), {}, { values: ['S', 'M'] }],
  ['tags', tagged, { t: 'c' }, { values: ['a', 2] }],
  ['kinds', D.oneOf(D.string, D.array(D.int), tagged), 1, { kinds: ['string', 'array', 'object'] }],
  ['both', D.oneOf(D.int, size, D.null), true, { values: ['S', 'M', null], kinds: ['number'] }],
  ['repeats', D.oneOf(size, D.oneOf(D.literal('M'), D.null)), 1, { values: ['S', 'M', null] }],
  ['a Date and a bigint', D.oneOf(D.date, D.bigint), 1, { kinds: ['Date', 'bigint'] }],
  [
    'a bare function',
    D.oneOf((input) => size(input), D.int),
    true,
    { values: ['S', 'M'], kinds: ['number'] },
  ],
  ['formats', D.oneOf(D.ipv4, D.ipv6), 'x', { kinds: ['ipv4', 'ipv6'] }],
  [
    'what JSON lacks',
    D.literalUnion(1n, Infinity, undefined),
    0,
    { values: ['1', 'Infinity'], kinds: ['undefined'] },
  ],
  ['a long list', D.literalUnion(...many), 0, { values: many }],
  [
    'a form',
    fromForm(D.object({ n: D.oneOf(D.int, size) })),
    'n=x',
    { values: ['S', 'M'], kinds: ['integer'] },
  ],
  ['a variable', fromEnv(D.object({ size })), { size: 'L' }, { values: ['S', 'M'] }],
  ['never', D.never, 0, {}],
  ['secret literals', D.sensitive(size), 'L', {}],
  ['a secret union', D.sensitive(D.oneOf(D.string, D.null)), 1, {}],
  ['a secret member', D.oneOf(D.sensitive(size), D.int), true, {}],
  ['a secret variable', fromEnv(D.object({ size: D.sensitive(size) })), { size: 'L' }, {}],
])('the values and kinds of %s', (_, decoder, input, lists) => {
  expect(listsOf(decoder, input)).toEqual(lists)
  const issues = issuesOf(decoder, input)
  expect(JSON.parse(JSON.stringify(issues))).toEqual(issues)
})

it('no change to one error reaches the next', () => {
  expect(() => (listsOf(size, 'L').values as string[]).push('L')).toThrow()
  expect(listsOf(size, 'L').values).toEqual(['S', 'M'])
})

it('a long list is not repeated for each issue, and shortens no path', () => {
  const key = 'a key that is longer than a shortened one'
  const decoder = D.record(D.array(D.literalUnion(...many)))
  const issues = issuesOf(decoder, { [key]: Array(50).fill(0) })
  expect(issues.map(({ values }) => values?.length)).toEqual([5000, ...Array(49).fill(undefined)])
  expect(issues[49].path).toEqual([key, 49])
})

it('a short list is on every issue', () => {
  const issues = issuesOf(D.array(size), Array(100).fill(0))
  expect(issues.map(({ values }) => values)).toEqual(Array(100).fill(['S', 'M']))
})
