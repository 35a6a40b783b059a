import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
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

it('a later withMessage replaces an earlier one, where the message of a check is its own', () => {
  const short = pipe(D.string, D.minLength(2), D.withMessage('short'))
  rejects(pipe(short, D.maxLength(4), D.withMessage('long')), 'a', 'long')
  rejects(pipe(D.string, D.minLength(2, 'short'), D.maxLength(4, 'long')), 'a', 'short')
})

describe('mapMessages', () => {
  const cause = new Error('down')
  const decoder = D.object({ a: D.int.andThen(throwing(cause)), b: D.array(D.min(3)(D.int)) })
  const failure = () => errorOf(subject(decoder)({ a: 1, b: [1] }))
  const byCode = D.mapMessages(({ code }) => code)

  it('gives a new error with the same details and causes', () => {
    const error = failure()
    const mapped = byCode(error)
    expect(mapped).toBeInstanceOf(D.DecoderError)
    expect(mapped.message).toBe('a: thrown\nb[0]: too_small')
    expect(mapped.issues).toEqual(error.issues.map((issue) => ({ ...issue, message: issue.code })))
    expect([mapped.cause, mapped.issues[0].cause]).toEqual([cause, cause])
    mapped.path.push('more')
    expect(error).toStrictEqual(failure())
  })

  it('takes a text, and keeps the old words when a function throws', () => {
    expect(D.mapMessages('no')(failure()).message).toBe('a: no\nb[0]: no')
    expect(D.mapMessages(throwing(1))(failure()).message).toBe(failure().message)
    expect(() => D.mapMessages(1 as never)).toThrow('mapMessages: pass a string or a function')
  })

  it('takes an error that was made or cloned', () => {
    expect(byCode(new D.DecoderError('no', ['a'])).message).toBe('a: custom')
    expect(byCode(structuredClone(failure())).message).toBe('a: thrown\nb[0]: too_small')
  })

  it('keeps its words in another decode, which can still hide a secret from them', () => {
    const loud = D.mapMessages(({ message }) => message.toUpperCase())
    const bare = (input: unknown) => pipe(D.int(input), E.mapLeft(loud))
    rejects(D.array(bare), ['abc'], '[0]: EXPECTED A NUMBER, GOT "ABC"')
    rejects(D.array(D.sensitive(bare)), ['abc'], '[0]: EXPECTED A NUMBER')
  })
})
