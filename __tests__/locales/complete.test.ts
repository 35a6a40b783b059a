import fc from 'fast-check'
import * as D from 'fp-decode'
import * as coerce from 'fp-decode/coerce'
import * as locales from 'fp-decode/locales'
import * as E from 'fp-ts/lib/Either.js'
import { subject } from '../support/check.js'
import { cases } from '../support/random.js'
import { toQuery, toVariables } from '../support/random/texts.js'
import { runs } from '../support/runs.js'

const { en, ...translations } = locales
const { fromEnv, fromForm, fromRow } = coerce

/** What a sentence has from the definition: the literals, or a prefix, in its language's quotes. */
const QUOTED = /"[^]*"|„[^]*“|«[^]*»|「[^]*」|“[^]*”/

/** Names, and words that English shares with one of the languages. */
const SHARED =
  /^(?:https?|uri|url|uuid|json|base|ipv|utf|utc|pt|t|m|a|as|no|text|format|date|multiple|mail|web)$/

const wordsOf = (text: string) =>
  text
    .replace(QUOTED, '')
    .toLowerCase()
    .match(/\p{Script=Latin}+/gu) ?? []

/** The messages of the random decoders' own callbacks. */
const USERS_WORDS = /^(?:"custom"\n|not ab|not ab or 3|no)$/

const issuesOf = (decoder: D.Decode<unknown>, input: unknown) => {
  const result = subject(decoder)(input)
  return E.isLeft(result) ? result.left.issues : []
}

/** What a locale says when it has no better words. */
const fallbackOf = (locale: typeof en) => locale({ code: 'type', path: [], message: '' })

/** An issue about a secret, such as a variable, has no list of what a union accepts. */
const hasLostDetails = ({ message, expected, kinds }: D.Issue) =>
  message === 'invalid value' || (!kinds && !!expected?.includes(' or '))

const expectWorded = (issue: D.Issue) => {
  const english = new Set([issue.message, en(issue)].flatMap(wordsOf))
  expect(en(issue)).toMatch(/^[A-Z]/)
  for (const locale of Object.values(translations)) {
    const words = wordsOf(locale(issue))
    expect(locale(issue)).not.toMatch(/^$|undefined|null|NaN|true|false|\[object/)
    expect(words.filter((word) => english.has(word) && !SHARED.test(word))).toEqual([])
    if (/^(?:too_|multiple_of|format)/.test(issue.code) && !hasLostDetails(issue))
      expect([issue, locale(issue)]).not.toEqual([issue, fallbackOf(locale)])
  }
}

it.each<[string, (decoder: D.Decoder<unknown>) => D.Decode<unknown>, (input: unknown) => unknown]>([
  ['values', (decoder) => decoder, (input) => input],
  ['forms', (a) => fromForm(D.object({ a })), (a) => toQuery({ a })],
  ['variables', (a) => fromEnv(D.object({ a })), (a) => toVariables({ a })],
  ['rows', (a) => fromRow(D.object({ a })), (a) => toVariables({ a })],
])('every locale words every issue of random decoders, on %s', (_, source, send) => {
  let worded = 0
  fc.assert(
    fc.property(cases('any'), ([{ decoder }, inputs]) => {
      const read = E.tryCatch(() => source(decoder), String)
      // A source refuses a decoder that it could never feed.
      fc.pre(E.isRight(read))
      for (const issue of inputs.flatMap((input) => issuesOf(read.right, send(input)))) {
        if (USERS_WORDS.test(issue.message)) {
          for (const locale of Object.values(locales)) expect(locale(issue)).toBe(issue.message)
        } else {
          expectWorded(issue)
          worded++
        }
      }
    }),
    { numRuns: runs(2) },
  )
  expect(worded).toBeGreaterThan(20)
})

const exported = Object.entries({ ...D, ...coerce }).filter(
  (entry): entry is [string, never] =>
    typeof entry[1] === 'function' && 'forceDecode' in entry[1] && entry[1] !== D.never,
)

it('finds the decoders among the exports', () =>
  expect(exported.map(([name]) => name)).toEqual(expect.arrayContaining(['email', 'uri', 'flag'])))

// A new format is in this list as soon as it is exported, and fails until it has its words.
it.each(exported)('every locale has words of its own for %s', (_, decoder) => {
  const inputs = ['', '\0 ?', '9'.repeat(10_001), 1.5, -1e300, true, new Date(NaN), Symbol()]
  for (const issue of inputs.flatMap((input) => issuesOf(decoder, input))) {
    expectWorded(issue)
    for (const locale of Object.values(locales)) expect(locale(issue)).not.toBe(fallbackOf(locale))
  }
})

const fields = D.object({ a: D.array(D.string), b: D.optional(D.string) })

it.each<[string, D.Decode<unknown>, unknown]>([
  ['bad JSON', D.fromJson(D.int), '{'],
  ['bytes that are no UTF-8', D.fromJson(D.int), new Uint8Array([0xff])],
  ['no form', fromForm(fields), 7],
  ['a name sent twice', fromForm(fields), 'b=1&b=2'],
  ['a value and a group', fromForm(fields), 'a=1&a.b=2'],
  ['an index over the limit', fromForm(fields), 'a[99999]=1'],
  ['JSON for a list', fromEnv(fields), { a: '["a"]' }],
  ['a variable that is no UTF-8', fromEnv(fields), { b: 'caf\ufffd' }],
  ['no row', fromRow(fields), ['a']],
  ['the wrong delimiter', fromRow(fields), { 'a;b': '1;2' }],
  ['a title above the headings', fromRow(fields), { Report: 'a', '': 'b' }],
  ['one heading twice', fromRow(fields), { b: '1', B: '2' }],
  ['no list', coerce.commaSeparated(D.int), 7],
  ['a class', D.instanceOf(Map), 7],
  ['a kind with the name of a method', D.fromRefinement(Array.isArray, 'constructor'), 7],
  ['an error with no words', () => E.left(new D.DecoderError()), 7],
  ["a secret's message", D.sensitive(D.refine(() => false, String)(D.int)), 7],
])('every locale words %s', (_, decoder, input) => {
  const issues = issuesOf(decoder, input)
  expect(issues).not.toEqual([])
  issues.forEach(expectWorded)
})
