import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import { errorOf, rejects, subject, throwing } from '../support/check.js'

describe('withMessage', () => {
  it('replaces the words, and keeps the paths and the details', () => {
    const decoder = D.object({ a: pipe(D.array(D.string), D.withMessage('Text, please')) })
    const error = rejects(decoder, { a: [1, '', 2] }, 'a[0]: Text, please\na[2]: Text, please')
    expect(error.issues[0]).toMatchObject({ code: 'type', expected: 'string' })
    expect(rejects(decoder, {}, 'a: Text, please').issues[0].code).toBe('missing')
  })

  it('calls a function at the failure, and once', () => {
    const words = jest.fn((issue: D.Issue) => `min ${issue.limit}`)
    const error = errorOf(subject(pipe(D.int, D.min(3), D.withMessage(words)))(1))
    expect(words).toHaveBeenCalledTimes(1)
    expect([error.message, error.issues[0].message]).toEqual(['min 3', 'min 3'])
    expect(words).toHaveBeenCalledTimes(1)
  })

  it.each<[string, (worded: D.Decoder<unknown>) => D.Decoder<unknown>, unknown]>([
    ['alone', (worded) => worded, 'x'],
    ['in a container', (worded) => D.object({ a: D.array(worded) }), { a: ['x'] }],
    ['in a union', (worded) => D.oneOf(D.null, D.tuple(worded)), ['x']],
  ])('has the words of the moment of the failure, %s', (_, around, input) => {
    let language = 'Deutsch'
    const decoder = subject(
      around(
        pipe(
          D.int,
          D.withMessage(() => language),
        ),
      ),
    )
    const first = errorOf(decoder(input))
    language = 'English'
    const second = errorOf(decoder(input))
    language = 'Français'
    expect([first, second].map(({ issues }) => issues[0].message)).toEqual(['Deutsch', 'English'])
    expect(first.message).toMatch(/Deutsch$/)
  })

  it('keeps the cause, and the old words when the function throws', () => {
    const cause = new Error('old')
    const decoder = pipe(D.int, D.map(throwing(cause)), D.withMessage(throwing(new Error('new'))))
    expect(rejects(decoder, 1, 'old').cause).toBe(cause)
  })
})
