import { isIPv4, isIPv6 } from 'node:net'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { oracle, validatorOf } from '../../support/ajv.js'
import { accepts, rejects, subject } from '../../support/check.js'
import { runs } from '../../support/runs.js'

const ajv = (format: string) => validatorOf({ type: 'string', format })
const among = (...texts: string[]) => fc.constantFrom(...texts)
const inRow = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((all) => all.join(''))
const joined = (part: fc.Arbitrary<string>, by: string, minLength: number, maxLength: number) =>
  fc.array(part, { minLength, maxLength }).map((all) => all.join(by))
const mostly = (good: string[], bad: string[]) => among(...good, ...good, ...good, ...bad)
const twoDigits = (max: number) => fc.nat(max).map((n) => `${n}`.padStart(2, '0'))

// Text that is near to each format, on both sides of it.
const octets = joined(
  mostly(['0', '9', '10', '199', '249', '255'], ['256', '01', '', ' 1']),
  '.',
  3,
  5,
)
const groups = (max: number) =>
  joined(mostly(['0', 'aB', '0db8', 'ffff'], ['g', '12345', '']), ':', 0, max)
const ending = fc.oneof(
  among('', '', '', '%eth0', ':1.2.3.4', '1.2.3.4'),
  inRow(among(':'), octets),
)
const addresses = inRow(fc.oneof(groups(9), inRow(groups(7), among('::'), groups(7))), ending)
const label = mostly(
  ['a', '1', 'xn--a', 'A-9', 'a'.repeat(61), 'b'.repeat(63)],
  ['', '-a', 'a-', 'a_b', 'é', 'c'.repeat(64)],
)
const years = among('0000', '1900', '2000', '2023', '2024', '999', '+12345')
const dates = inRow(
  years,
  among('-'),
  fc.oneof(twoDigits(13), among('02')),
  among('-'),
  among('00', '01', '28', '29', '30', '31', '32'),
)
const times = inRow(
  mostly(['00:59', '23:59', '15:59', '05:29', '12:00'], ['24:59', '23:60', '9:00']),
  mostly([':00', ':59', ':60'], [':61', '']),
  mostly(['', '.5', '.123456789'], ['.', ',5']),
  mostly(
    ['Z', 'z', '+01:00', '-08:00', '+05:30', '-00:00'],
    ['', '+01', '+0100', '+24:00', '+00:01'],
  ),
)
const units = (...names: string[]) =>
  fc.subarray(names).map((all) => all.map((name) => `12${name}`).join(''))
const durations = inRow(
  mostly(['P'], ['-P', 'p']),
  fc.oneof(units('Y', 'M', 'D'), among('1W', '1.5D', '1W1D')),
  fc.oneof(among(''), inRow(among('T'), units('H', 'M', 'S'))),
)
const LAX_TIME = /[+-]\d\d(\d\d)?$|(24:\d\d|:60):\d\d[.Zz+-]/

interface Format {
  readonly near: fc.Arbitrary<string>
  readonly others: ((text: string) => boolean)[]
  /** What some of the others accept, and the RFC doesn't. */
  readonly lax?: RegExp
}

const formats = {
  ipv4: { near: octets, others: [isIPv4, ajv('ipv4')] },
  ipv6: { near: addresses, others: [isIPv6, ajv('ipv6')], lax: /%/ },
  hostname: {
    near: fc.oneof(joined(label, '.', 1, 7), octets),
    others: [ajv('hostname')],
    lax: /\.$|^\d+\.\d+\.\d+\.\d+$/,
  },
  base64: {
    near: joined(mostly(['aGk+', '/w', 'A', '=', '=='], ['-', ' ', '\n']), '', 0, 4),
    others: [ajv('byte')],
    lax: /\n/,
  },
  isoDate: { near: dates, others: [ajv('date')] },
  isoTime: { near: times, others: [ajv('time')], lax: LAX_TIME },
  isoDateTime: {
    near: inRow(fc.oneof(dates, among('2016-12-31')), mostly(['T', 't'], [' ', '']), times),
    others: [ajv('date-time')],
    lax: new RegExp(` |T.*(${LAX_TIME.source})`, 'i'),
  },
  isoDuration: { near: durations, others: [ajv('duration')], lax: /Y\d+D|H\d+S/ },
} satisfies Record<string, Format>

describe.each(Object.entries<Format>(formats))('%s', (name, { near, others, lax }) => {
  const decoder = subject(D[name as keyof typeof formats])
  const texts = fc.sample(near, runs(10))
  const accepted = texts.filter(decoder.is)

  it('agrees with the others, but for the listed differences', () => {
    for (const other of others) {
      expect(
        texts.filter((text) => decoder.is(text) !== (other(text) && !lax?.test(text))),
      ).toEqual([])
    }
    expect(accepted.length).toBeGreaterThan(texts.length / 20)
    expect(accepted.length).toBeLessThan(texts.length * 0.8)
    if (lax) expect(texts.some((text) => lax.test(text) && others[0](text))).toBe(true)
  })

  it('has a JSON Schema that is no narrower, and a generator', () => {
    const validate = oracle(decoder)
    const generated = fc.sample(toArbitrary(decoder), 100)
    expect([...accepted, ...generated].filter((text) => !validate(text))).toEqual([])
    expect(new Set(generated).size).toBeGreaterThan(50)
  })

  it('allows no space around it', () => {
    expect([` ${accepted[0]}`, `${accepted[0]}\n`].filter(decoder.is)).toEqual([])
  })

  it('refuses megabytes as text in the wrong format', () => {
    const long = (unit: string) => unit.repeat(4e6 / unit.length)
    const starts = ['', 'P', 'P1YT1H', '00:00:00.', '2025-01-31T00:00:00.']
    for (const text of [
      ...['a.', '1:', 'a-'].map(long),
      ...starts.map((start) => start + long('1')),
    ]) {
      expect(rejects(decoder, `${text}!!!!`, /^expected/).issues[0].code).toBe('format')
    }
  })
})

it('base64 accepts what Node writes, at any size', () => {
  for (const size of [0, 1, 2, 3, 12e6]) {
    expect(subject(D.base64).is(Buffer.alloc(size, 251).toString('base64'))).toBe(true)
  }
})

it('a host name has up to 253 characters', () => {
  accepts(D.hostname, `${'a.'.repeat(126)}a`)
  rejects(D.hostname, `${'a.'.repeat(126)}ab`, /^expected a host name/)
})

it('accepts the examples of RFC 3339, and a fraction that Ajv rounds up', () => {
  const nines = `2025-01-31T00:00:59.${'9'.repeat(20)}Z`
  for (const text of [
    '1985-04-12T23:20:50.52Z',
    '1990-12-31T15:59:60-08:00',
    '1937-01-01T12:00:27.87+00:20',
    nines,
  ]) {
    accepts(D.isoDateTime, text)
  }
  expect(ajv('date-time')(nines)).toBe(false)
})
