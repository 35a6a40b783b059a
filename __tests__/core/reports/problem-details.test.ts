import * as D from 'fp-decode'
import { de } from 'fp-decode/locales'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { errorOf, nest, subject, throwing } from '../../support/check.js'

const bodyOf = (decoder: D.Decode<unknown>, input: unknown) =>
  D.toProblemDetails(errorOf(subject(decoder)(input)))

it('has each issue, with its rule and nothing else', () => {
  const name = D.refine(() => false, 'is taken', { rule: 'taken', params: { by: 7 } })(D.string)
  expect(
    bodyOf(D.object({ name, items: D.array(D.int) }), { name: '', items: ['x'] }),
  ).toStrictEqual({
    type: 'about:blank',
    title: 'Unprocessable Content',
    status: 422,
    errors: [
      { pointer: '#/name', detail: 'is taken', code: 'custom', rule: 'taken' },
      { pointer: '#/items/0', detail: 'expected a number, got "x"', code: 'type' },
    ],
  })
})

it('points at the whole input', () => expect(bodyOf(D.int, '').errors[0].pointer).toBe('#'))

it.each([
  ['', '#/'],
  ['a/b', '#/a~1b'],
  ['m~n', '#/m~0n'],
  ['~1', '#/~01'],
  ['c%d', '#/c%25d'],
  ['k"l #', '#/k%22l%20%23'],
  ['é😀', '#/%C3%A9%F0%9F%98%80'],
  ['\ud800', '#/%EF%BF%BD'],
])('writes the key %j as %s', (key, pointer) =>
  expect(bodyOf(D.record(D.int), { [key]: '' }).errors[0].pointer).toBe(pointer),
)

it('points at the container of a key that is too long', () => {
  const { errors } = bodyOf(D.object({ a: D.record(D.int) }), { a: { ['k'.repeat(300)]: '' } })
  expect(errors[0].pointer).toBe('#/a')
})

it('is bounded, whatever the keys, the depth and the messages', () => {
  const leaf = D.refine(() => false, String)(D.string)
  const tree: D.Decoder<unknown> = D.recursive(() => D.oneOf(D.array(leaf), D.record(tree)))
  const texts = Array(500).fill('語'.repeat(10_000))
  for (const key of ['語', '語'.repeat(10_000)]) {
    const body = bodyOf(
      tree,
      nest(50, texts, (inner) => ({ [key]: inner })),
    )
    expect(body.errors).toHaveLength(100)
    expect(Buffer.byteLength(JSON.stringify(body))).toBeLessThan(125_000)
  }
})

describe('what was thrown', () => {
  const cause = new Error('password authentication failed')
  const thrower = D.unknown.andThen(throwing(cause))
  const quoting = (issue: D.Issue) => `${issue.message} (${String(issue.cause)})`

  it.each<[string, D.Decode<unknown>]>([
    ['by a callback', thrower],
    ['as text', D.unknown.andThen(throwing(cause.message))],
    ["as parse's Left", D.parse(() => E.left(cause))(D.unknown)],
    ['under a message that quotes it', D.withMessage(quoting)(thrower)],
    ['in a bare function', (input) => thrower(input)],
    ['under a refine with a path', D.refine(throwing(cause), 'no', { path: ['b'] })(D.unknown)],
  ])('%s is not quoted', (_, decoder) => {
    for (const input of [{ a: 1 }, {}]) {
      const error = errorOf(subject(D.object({ a: decoder }))(input))
      expect(error.message).toContain('password')
      for (const one of [error, D.mapMessages(quoting)(error), new Proxy(error, {})]) {
        expect(JSON.stringify(D.toProblemDetails(one))).not.toContain('password')
      }
    }
  })

  it('has fixed words, or those of a message or a locale', () => {
    const error = errorOf(subject(thrower)(1))
    const detailOf = (one: D.DecoderError) => D.toProblemDetails(one).errors[0].detail
    expect(detailOf(error)).toBe('could not be checked')
    expect(detailOf(D.mapMessages(de)(error))).toBe('Diese Angabe konnte nicht geprüft werden')
    expect(bodyOf(pipe(thrower, D.withMessage('Try later')), 1).errors[0].detail).toBe('Try later')
  })
})
