import { isIPv6 } from 'node:net'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { oracle, validatorOf } from '../support/ajv.js'
import { accepts, rejects, subject } from '../support/check.js'
import { runs } from '../support/runs.js'
import { uris } from './near-misses.js'

// RFC 3986's ABNF, rule by rule. A rule gives all that may be left of a text once it has matched.
type Rule = (text: string) => string[]
const token =
  (pattern: RegExp): Rule =>
  (text) => {
    const match = pattern.exec(text)
    return match?.index === 0 ? [text.slice(match[0].length)] : []
  }
const word =
  (start: string): Rule =>
  (text) =>
    text.startsWith(start) ? [text.slice(start.length)] : []
const row =
  (...rules: Rule[]): Rule =>
  (text) =>
    rules.reduce((rests, rule) => rests.flatMap(rule), [text])
const or =
  (...rules: Rule[]): Rule =>
  (text) => [...new Set(rules.flatMap((rule) => rule(text)))]
const maybe = (...rules: Rule[]) => or(row(), row(...rules))
const many =
  (...rules: Rule[]): Rule =>
  (text) =>
    maybe(...rules, many(...rules))(text)
const some = (rule: Rule) => row(rule, many(rule))
const anyOf = (characters: string) => or(...[...characters].map(word))

const [alpha, digit, hex] = [/[a-z]/i, /\d/, /[\da-f]/i].map(token)
const unreserved = or(alpha, digit, anyOf('-._~'))
const subDelims = anyOf("!$&'()*+,;=")
const nameChar = or(unreserved, row(word('%'), hex, hex), subDelims)
const pchar = or(nameChar, anyOf(':@'))
const ipv6: Rule = (text) => {
  const [address] = text.split(/[%\]]/)
  return isIPv6(address) ? [text.slice(address.length)] : []
}
const ipFuture = row(anyOf('vV'), some(hex), word('.'), some(or(unreserved, subDelims, word(':'))))
const host = or(row(word('['), or(ipv6, ipFuture), word(']')), many(nameChar))
const authority = row(
  maybe(many(or(nameChar, word(':'))), word('@')),
  host,
  maybe(word(':'), many(digit)),
)
const segments = many(word('/'), many(pchar))
const rootless = row(some(pchar), segments)
const query = many(or(pchar, anyOf('/?')))
const grammar = row(
  alpha,
  many(or(alpha, digit, anyOf('+-.'))),
  word(':'),
  or(row(word('//'), authority, segments), row(word('/'), maybe(rootless)), rootless, row()),
  maybe(word('?'), query),
  maybe(word('#'), query),
)

const { is } = subject(D.uri)
const texts = fc.sample(uris, runs(25))

it.each([
  'postgres://app:p%40ss@db:5432/shop?sslmode=require',
  'redis://:secret@[::1]:6379/0',
  'mongodb+srv://cluster.example.com',
  'file:///etc/hosts',
  'mailto:ada@example.com',
  'urn:isbn:0451450523',
  'magnet:?xt=a',
  'https://a/b#c',
])('uri accepts %s', (text) => accepts(D.uri, text))

it.each(['', '//a', 'a://b c', 'a://ü', 'a:%', 'a://b:p@ss@c', 'mongodb://a:1,b:2', 'a:b\n'])(
  'uri refuses %j',
  (text) => {
    const { issues } = rejects(D.uri, text, /^expected an absolute URI/)
    expect(issues).toMatchObject([{ code: 'format', expected: 'uri' }])
  },
)

it("uri agrees with the RFC's grammar", () => {
  expect(texts.filter((text) => is(text) !== grammar(text).includes(''))).toEqual([])
  expect(texts.filter(is).length).toBeGreaterThan(texts.length / 10)
  expect(texts.filter(is).length).toBeLessThan(texts.length * 0.8)
})

it('uri agrees with Ajv, but for the listed differences', () => {
  const ajv = validatorOf({ type: 'string', format: 'uri' })
  const hasNoHostOrPath = (text: string) => /^[^:]*:(?:$|[?#])/.test(text)
  const withGoodHost = (text: string) => text.replace(/^([^:]*:)\/\/?[^/?#]*/, '$1//host')
  expect(texts.filter((text) => is(text) && ajv(text) === hasNoHostOrPath(text))).toEqual([])
  expect(texts.filter((text) => ajv(text) && !is(withGoodHost(text)))).toEqual([])
  expect(['a://b:c', 'a://[::1.2.3.01]'].map((text) => [ajv(text), is(text)])).toEqual([
    [true, false],
    [true, false],
  ])
})

it.each(['http://a/ü', 'http://a/{', 'http://a/%'])('url takes %s, which is no URI', (text) => {
  expect([D.url.is(text), is(text), grammar(text).includes('')]).toEqual([true, false, false])
})

it('uri has a JSON Schema and a generator', () => {
  const generated = fc.sample(toArbitrary(D.uri), 100)
  const validate = oracle(D.uri)
  expect(generated.filter((text) => !validate(text))).toEqual([])
  expect(new Set(generated).size).toBeGreaterThan(50)
  expect(validate('/shop')).toBe(false)
})
