import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { fromForm } from 'fp-decode/coerce'
import { toEncoder, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, errorOf, rejects, subject, throwing } from '../../support/check.js'

const repeats = (all: readonly unknown[]) =>
  all.flatMap((item, at) => {
    const first = all.indexOf(item)
    return first < at
      ? [{ message: 'a repeat', path: [at], rule: 'unique', params: { first } }]
      : []
  })

const list = D.array(D.intFromString)
const unique = pipe(list, D.refineWith(repeats))

it('gives each issue at its path, with its rule and params', () => {
  accepts(unique, ['1', '2'], [1, 2])
  const message = 'a[1]: a repeat\na[3]: a repeat'
  const { issues } = rejects(D.object({ a: unique }), { a: ['1', '1', '2', '2'] }, message)
  expect(issues[1]).toStrictEqual({
    code: 'custom',
    path: ['a', 3],
    message: 'a repeat',
    rule: 'unique',
    params: { first: 2 },
  })
})

it('calls the function once for a value, and not for one that failed before', () => {
  const spy = jest.fn(repeats)
  const decoder = subject(D.array(D.refineWith(spy)(list)))
  expect(errorOf(decoder([['1', '1'], ['x'], ['2']])).issues).toHaveLength(2)
  expect(spy.mock.calls).toEqual([[[1, 1]], [[2]]])
})

it('keeps the issues of each call apart, when the function uses its own decoder', () => {
  const decoder: D.Decoder<number> = pipe(
    D.int,
    D.refineWith((n) => [{ message: n > 0 ? `${n}, ${errorOf(decoder(n - 1)).message}` : 'go' }]),
  )
  rejects(decoder, 2, '2, 1, go')
})

it('keeps the encoder, the schema, the guard and the generator', () => {
  expect(toEncoder(unique)([1, 2])).toEqual(['1', '2'])
  expect(toJsonSchema(unique)).toEqual(toJsonSchema(list))
  expect([toGuard(unique)([1, 2]), toGuard(unique)([1, 1])]).toEqual([true, false])
  expect(fc.sample(toArbitrary(unique), 30).flatMap(repeats)).toEqual([])
})

it("reports at a form's row number", () => {
  const form = fromForm(D.object({ a: unique }))
  rejects(form, 'a[2]=1&a[7]=1', 'a[7]: a repeat')
})

it('stops at 100 issues, in an error of bounded size', () => {
  const issue = { message: 'no', params: { text: 'x'.repeat(5000) } }
  const decoder = D.refineWith(() => Array(10_000).fill(issue))(D.int)
  const error = rejects(decoder, 1, /stopped at 100 issues$/)
  expect(error.issues[0].params).toEqual(issue.params)
  expect(JSON.stringify(error).length).toBeLessThan(50_000)
})

it('hides all that it says of a secret', () => {
  const quoting = (text: string) => [{ message: text, path: [text], rule: text, params: { text } }]
  const decoder = pipe(D.sensitive(D.string), D.refineWith(quoting))
  expect(JSON.stringify(rejects(decoder, 'hunter2', /invalid value/))).not.toContain('hunter2')
})

it.each<[string, () => unknown, RegExp]>([
  ['throws', throwing(new Error('down')), /^down$/],
  ['gives nothing', () => undefined, /must return an array, not undefined/],
  ['gives a boolean', () => true, /must return an array, not true/],
  ['gives texts', () => ['no'], /give each issue as \{ message \}/],
  ['gives a path as text', () => [{ message: 'no', path: 'a' }], /pass a path as an array/],
  ['gives a Promise', () => Promise.reject(new Error()), /decoding is synchronous/],
])('a function that %s gives a Left', (_, f, message) => {
  const { issues } = rejects(D.refineWith(f as never)(D.int), 1, message)
  expect(issues[0].code).toBe('thrown')
})
