import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { pipe } from 'fp-ts/lib/function.js'

const between = (decoder: D.Decoder<string, string>, min: number, max: number) =>
  pipe(decoder, D.minLength(min), D.maxLength(max))

const generates = (decoder: D.Decoder<string, string>, count = 10) =>
  expect(fc.sample(toInputArbitrary(decoder), count).filter(decoder.is)).toHaveLength(count)

// Each has lengths that it can have, and one that it can't.
describe.each([
  ['email', [6, 10, 100, 254], 255],
  ['url', [8, 30, 300, 4000], 7],
  ['uuid', [36], 37],
  ['hostname', [1, 10, 100, 253], 254],
  ['ipv4', [7, 11, 15], 16],
  ['ipv6', [2, 20, 39, 45], 46],
  ['base64', [0, 8, 4000], 7],
  ['isoDate', [10], 11],
  ['isoTime', [9, 14, 4000], 8],
  ['isoDateTime', [20, 25, 4000], 19],
  ['isoDuration', [3, 20, 4000], 2],
] as const)('%s', (name, lengths, impossible) => {
  it.each([...lengths])('is generated with at least, at most and just %i characters', (length) => {
    generates(pipe(D[name], D.minLength(length)))
    generates(pipe(D[name], D.maxLength(length)))
    generates(between(D[name], length, length))
  })

  it(`is refused with ${impossible}`, () => {
    const sample = () => fc.sample(toArbitrary(between(D[name], impossible, impossible)))
    expect(sample).toThrow(/^toArbitrary: at the root, .*withArbitrary$/)
  })
})

it.each([
  /^[a-z]+-\d+$/,
  /^#/,
  /\.png$/i,
  /b/y,
  /\bcat\b/,
  /^(?!admin$)[a-z]/,
  /(?:^a+$|^b+$)/,
  /^a+$|^\d{3}$/,
  /^(?<quote>["'])\w*\k<quote>$/,
  /^\p{Lu}\p{Ll}+?$/u,
  /^[😀-🙏]+$/u,
  /^\u{1f600}\u00e9\x41[\]\\]*$/u,
  /^(?=.*\d)(?=.*[A-Z]).{8,}$/,
  /^[a-z\d]+(?:-[a-z\d]+)*$/,
  /^(?:[\da-f]{2}:)*[\da-f]{2}$/,
  /^(?:a?b?){3,}{x}$/,
])('generates short and long matches of %s', (pattern) => {
  generates(D.regex(pattern))
  for (const min of [9, 60, 3000]) generates(between(D.regex(pattern), min, min + 5), 3)
})

it('repeats a long group for a backreference', () => {
  generates(pipe(D.regex(/^(\w+) \1$/), D.minLength(3000)))
})

it('shrinks a match to the simplest of its length', () => {
  const codes = toArbitrary(pipe(D.regex(/^[a-z]+-\d+$/), D.minLength(9)))
  expect(fc.check(fc.property(codes, () => false)).counterexample).toEqual(['a-0000000'])
})

it('varies a list that follows a large field', () => {
  const decoder = D.object({ big: pipe(D.string, D.minLength(20_000)), tags: D.array(D.int) })
  const lengths = fc.sample(toArbitrary(decoder), 10).map(({ tags }) => tags.length)
  expect(new Set(lengths).size).toBeGreaterThan(1)
})

it('refuses a definition that is too deep for the stack', () => {
  let deep: D.Decoder<unknown> = D.int
  for (let level = 0; level < 20_000; level++) deep = D.tuple(deep)
  expect(() => toArbitrary(deep)).toThrow(/too deep for the call stack: use withArbitrary/)
})

it('refuses a shared part that doubles at each level', () => {
  let doubled: D.Decoder<unknown> = D.boolean
  for (let level = 0; level < 20; level++) doubled = D.tuple(doubled, doubled)
  expect(() => fc.sample(toArbitrary(doubled), 1)).toThrow(/grows past 250000 values/)
})

it('refuses a factory with thirty branches', () => {
  const factory = (): D.Decoder<unknown> =>
    D.object(
      Object.fromEntries(
        Array.from({ length: 30 }, (_, at) => [`k${at}`, D.array(D.recursive(factory))]),
      ),
    )
  expect(() => toArbitrary(factory())).toThrow(/the recursion has led to over 50000 decoders/)
})
