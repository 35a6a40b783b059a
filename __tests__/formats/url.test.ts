import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { subject } from '../support/check.js'
import { runs } from '../support/runs.js'
import { urls } from './near-misses.js'

const { is } = subject(D.url)

it.each([
  ['http://1.a', 'http://a.1'],
  ['http://a.0xg', 'http://a.0xf'],
  ['http://1.2.3.255', 'http://1.2.3.256'],
  ['http://a:65535', 'http://a:65536'],
  ['http://a:b@c', 'http://a:b@'],
  ['http://%61/%', 'http://%/a'],
])('url accepts %s, and refuses %s', (good, bad) => {
  expect([is(good), is(bad)]).toEqual([true, false])
})

// Once Node 20 has optimised `URL.canParse`, that refuses a host with `é` in it.
const parses = (text: string) => E.isRight(E.tryCatch(() => new URL(text), String))

it('url leaves Punycode to the parser, which on Node 26 takes a bad label', () => {
  expect(is('http://xn--bcher-kva.ch')).toBe(true)
  expect(is('http://xn--a.ch')).toBe(parses('http://xn--a.ch'))
})

it('url accepts nothing that the URL parser refuses', () => {
  const accepted = fc.sample(urls, runs(50)).filter(is)
  expect(accepted.filter((text) => !parses(text))).toEqual([])
  expect(accepted.length).toBeGreaterThan(runs(5))
})

it('url takes the same hosts as the URL parser', () => {
  const names = ['a', 'A', '_', '-', '^', '%', '%41', '%2e', '%00', 'é', '.', '.', ':', '@']
  const numbers = ['1', '0', '09', '0x', '0X1f', '256', '65536', '4294967296']
  const inBrackets = ['1', 'ffff', '00000', ':', '::', '1:2:3:', '1.2.3.4', '01.2.3.4']
  const textOf = (pieces: string[]) =>
    fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((all) => all.join(''))
  const hosts = fc.oneof(
    textOf([...names, ...numbers]),
    textOf(inBrackets).map((text) => `[${text}]`),
  )
  const addresses = fc.sample(hosts, runs(50)).map((host) => `http://${host}/`)
  expect(addresses.filter((text) => is(text) !== parses(text))).toEqual([])
})
