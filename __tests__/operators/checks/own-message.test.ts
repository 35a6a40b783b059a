import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, errorOf, rejects, subject, throwing } from '../../support/check.js'

type Words = string | ((issue: D.Issue) => string)

const day = new Date('2025-01-31')

describe.each<[string, (words?: Words) => D.Decoder<unknown>, unknown, unknown]>([
  ['min', (words) => pipe(D.number, D.min(1, words)), 1, 0],
  ['max', (words) => pipe(D.number, D.max(1, words)), 1, 2],
  ['greaterThan', (words) => pipe(D.number, D.greaterThan(1, words)), 2, 1],
  ['lessThan', (words) => pipe(D.number, D.lessThan(1, words)), 0, 1],
  ['multipleOf', (words) => pipe(D.number, D.multipleOf(2, words)), 2, 1],
  ['minLength', (words) => pipe(D.string, D.minLength(1, words)), 'a', ''],
  ['maxLength', (words) => pipe(D.array(D.int), D.maxLength(1, words)), [1], [1, 2]],
  ['pattern', (words) => pipe(D.string, D.pattern(/a/, words)), 'a', 'b'],
  ['startsWith', (words) => pipe(D.string, D.startsWith('a', words)), 'ab', 'ba'],
  ['endsWith', (words) => pipe(D.string, D.endsWith('b', words)), 'ab', 'ba'],
  ['min of a bigint', (words) => pipe(D.bigint, D.min(1n, words)), 1n, 0n],
  ['max of a Date', (words) => pipe(D.date, D.max(day, words)), day, new Date(+day + 1)],
])('the message of %s', (_, make, good, bad) => {
  const usual = () => errorOf(subject(make())(bad)).issues[0]

  it('replaces the words, and keeps the details', () => {
    accepts(make('no'), good)
    expect(rejects(make('no'), bad, 'no').issues).toStrictEqual([{ ...usual(), message: 'no' }])
  })

  it('is not for what comes before the check', () => {
    rejects(make('no'), null, /^expected .*, got null$/)
  })

  it('may be a function, which is given the whole issue, and only for an error', () => {
    const words = jest.fn(({ path, message }: D.Issue) => `${path.join()} ${message}`)
    const decoder = subject(D.object({ a: make(words) }))
    expect([decoder.is({ a: good }), decoder.is({ a: bad })]).toEqual([true, false])
    expect(errorOf(decoder({ a: bad })).issues[0].message).toBe(`a ${usual().message}`)
    expect(words).toHaveBeenCalledTimes(1)
    rejects(make(throwing(1)), bad, usual().message)
  })

  it('must be words', () => expect(() => make({} as never)).toThrow('pass a string or a function'))
})

const name = pipe(D.string, D.minLength(2, 'short'), D.maxLength(4, 'long'))

it('each check of a run has its own message', () => {
  rejects(name, 'a', 'short')
  rejects(name, 'abcde', 'long')
  rejects(
    fromForm(D.object({ n: pipe(D.int, D.min(1, 'low'), D.max(2, 'high')) })),
    'n=3',
    'n: high',
  )
})

it("a union keeps a member's message", () => {
  rejects(D.oneOf(name, D.null), 'a', 'short')
})

it('a function gets no sight of a secret', () => {
  const secret = pipe(D.string, D.minLength(9, JSON.stringify), D.sensitive)
  expect(rejects(secret, 'hunter2', /too_small/).message).not.toContain('hunter2')
})

it('the schema stays', () =>
  expect(toJsonSchema(name)).toMatchObject({ type: 'string', minLength: 2, maxLength: 4 }))

it("an array's map can still make checks, though it passes an index", () => {
  const [, second] = [1, 2].map(D.minLength)
  rejects(second(D.string), 'a', 'expected at least 2 characters, got "a"')
})
