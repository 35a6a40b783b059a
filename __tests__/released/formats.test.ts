import fc from 'fast-check'
import type * as D from 'fp-decode'
import * as near from '../formats/near-misses.js'
import { runs } from '../support/runs.js'
import { type Build, current, releases } from './builds.js'
import { FIRST, RELEASES } from './releases.js'

// A check may get a quicker path, but never another verdict. Random decoders seldom come near the
// edge of a format, so each gets text that does, beside each release that has them all.

const released = RELEASES.filter((release) => release !== FIRST)

const verdictOf = (result: ReturnType<D.Decoder<unknown>>) =>
  result._tag === 'Right' ? { value: result.right } : { code: result.left.issues[0]!.code }

const expectSameVerdicts = <A>(
  cases: fc.Arbitrary<A>,
  decode: (library: Build['library'], one: A) => ReturnType<D.Decoder<unknown>>,
) => {
  const samples = fc.sample(cases, runs(100))
  const verdictsOf = ({ library }: Build) =>
    samples.map((one) => ({ one, ...verdictOf(decode(library, one)) }))
  const after = verdictsOf(current)
  for (const release of released) expect(after).toEqual(verdictsOf(releases[release]))

  const accepted = after.filter((verdict) => 'value' in verdict).length
  expect(Math.min(accepted, samples.length - accepted)).toBeGreaterThan(runs(1))
}

/** The text, or the text with one character put in or in place of another. */
const withTypo = (texts: fc.Arbitrary<string>) =>
  fc.oneof(
    texts,
    fc
      .tuple(texts, fc.nat(), fc.nat(1), near.among(...'gG-. @0aF\né', ''))
      .map(([text, at, removed, added]) => {
        const place = at % (text.length + 1)
        return text.slice(0, place) + added + text.slice(place + removed)
      }),
  )

const numerals = withTypo(
  near.inRow(near.among('', '-', '+', ' '), near.among('0', '42', '9007199254740993', '1.5e3')),
)

const TEXTS = {
  url: fc.oneof(near.urls, withTypo(fc.webUrl({ withQueryParameters: true, withFragments: true }))),
  uuid: withTypo(
    fc.oneof(
      fc.uuid(),
      fc.uuid().map((id) => id.toUpperCase()),
    ),
  ),
  email: withTypo(fc.emailAddress()),
  base64: near.base64s,
  ipv4: near.octets,
  ipv6: near.addresses,
  hostname: near.hostnames,
  isoDate: near.dates,
  isoTime: near.times,
  isoDateTime: near.dateTimes,
  isoDuration: near.durations,
  dateFromIso: near.dateTimes,
  booleanFromString: withTypo(near.among('true', 'false', '1', '0', 'Yes', 'NO', 'on', ' off')),
  numberFromString: numerals,
  intFromString: numerals,
  bigintFromString: numerals,
}

it.each(Object.keys(TEXTS) as (keyof typeof TEXTS)[])('%s gives the same verdicts', (name) =>
  expectSameVerdicts(TEXTS[name], (library, text) => library[name](text)),
)

it('multipleOf gives the same verdicts', () => {
  const decimal = (digits: number, exponent: number) => Number(`${digits}e${exponent}`)
  const counts = fc.oneof(fc.integer({ min: -999, max: 999 }), fc.maxSafeInteger())
  const cases = fc
    .tuple(fc.integer({ min: 1, max: 125 }), fc.integer({ min: -18, max: 2 }), counts, fc.nat(15))
    .chain(([digits, exponent, large, shorter]) => {
      const [step, count] = [decimal(digits, exponent), Math.trunc(large / 10 ** shorter)]
      const values = fc.constantFrom(
        decimal(digits * count, exponent),
        decimal(digits * count + 1, exponent),
        decimal(digits * count, exponent - 1),
        step * count,
        step * 2 ** shorter,
      )
      return fc.record({ step: fc.constant(step), value: values })
    })
  expectSameVerdicts(cases, (library, { step, value }) =>
    library.multipleOf(step)(library.number)(value),
  )
})
