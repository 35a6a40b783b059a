import { isIPv4, isIPv6 } from 'node:net'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { oracle, validatorOf } from '../../support/ajv.js'
import { accepts, rejects, subject } from '../../support/check.js'
import { runs } from '../../support/runs.js'
import {
  addresses,
  base64s,
  dates,
  dateTimes,
  durations,
  hostnames,
  octets,
  times,
} from '../near-misses.js'

const ajv = (format: string) => validatorOf({ type: 'string', format })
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
    near: hostnames,
    others: [ajv('hostname')],
    lax: /\.$|^\d+\.\d+\.\d+\.\d+$/,
  },
  base64: {
    near: base64s,
    others: [ajv('byte')],
    lax: /\n/,
  },
  isoDate: { near: dates, others: [ajv('date')] },
  isoTime: { near: times, others: [ajv('time')], lax: LAX_TIME },
  isoDateTime: {
    near: dateTimes,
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
