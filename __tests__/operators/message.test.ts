import { inspect } from 'node:util'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, errorOf, rejects, subject, throwing } from '../support/check.js'

describe('withMessage', () => {
  it('replaces the words, and keeps the paths and the details', () => {
    const decoder = D.object({ a: pipe(D.array(D.string), D.withMessage('Text, please')) })
    const error = rejects(decoder, { a: [1, '', 2] }, 'a[0]: Text, please\na[2]: Text, please')
    expect(error.issues[0]).toMatchObject({ code: 'type', expected: 'string' })
    expect(rejects(decoder, {}, 'a: Text, please').issues[0].code).toBe('missing')
  })

  it('calls a function only when the error is read, and once', () => {
    const words = jest.fn((issue: D.Issue) => `min ${issue.limit}`)
    const error = errorOf(subject(pipe(D.int, D.min(3), D.withMessage(words)))(1))
    expect(words).not.toHaveBeenCalled()
    expect([error.message, error.issues[0].message]).toEqual(['min 3', 'min 3'])
    expect(words).toHaveBeenCalledTimes(1)
  })

  it('keeps the cause, and the old words when the function throws', () => {
    const cause = new Error('old')
    const decoder = pipe(D.int, D.map(throwing(cause)), D.withMessage(throwing(new Error('new'))))
    expect(rejects(decoder, 1, 'old').cause).toBe(cause)
  })
})

describe('sensitive', () => {
  const SECRET = 'hunter2'
  const leak = (value: unknown) => throwing(new Error(`bad ${value}`))()
  const secret = D.sensitive(D.string)

  it.each([
    ['a check before it', pipe(D.string, D.minLength(12), D.sensitive), SECRET],
    ['a check after it', pipe(secret, D.minLength(12)), SECRET],
    ['a throw before it', D.sensitive(D.string.andThen(leak)), SECRET],
    ['a throw after it', secret.andThen(String).andThen(leak), SECRET],
    ['a throw after annotate', pipe(secret, D.annotate({})).andThen(leak), SECRET],
    [
      'a step after an Option',
      pipe(D.nullable(secret), D.map(JSON.stringify), D.map(leak)),
      SECRET,
    ],
    [
      'parse',
      pipe(
        D.string,
        D.parse((text) => E.left(text)),
        D.sensitive,
      ),
      SECRET,
    ],
    [
      'withMessage',
      pipe(
        D.int,
        D.withMessage(({ message }) => message),
        D.sensitive,
      ),
      SECRET,
    ],
    [
      'a cause under withMessage',
      pipe(D.string, D.map(leak), D.withMessage('no'), D.sensitive),
      SECRET,
    ],
    ['a nested field', D.sensitive(D.object({ a: D.array(D.int) })), { a: [SECRET] }],
    ['a record key', D.sensitive(D.record(D.email, D.int)), { [SECRET]: 1 }],
    ['an unknown key', pipe(D.object({}), D.strict, D.sensitive), { [SECRET]: 1 }],
    ['another member of a union', D.oneOf(D.literal('none'), D.sensitive(D.int)), SECRET],
    ['another member of an intersection', D.allOf(secret, D.email), SECRET],
    [
      'a tag',
      D.oneOf(...[1, 2].map((n) => D.object({ t: D.sensitive(D.literal(n)) }))),
      { t: SECRET },
    ],
    ['a sensitive record key', D.record(D.sensitive(D.uuid), D.int), { [SECRET]: 1 }],
    [
      'a step after apS',
      pipe(
        D.Do,
        D.apS('a', secret),
        D.map(({ a }) => leak(a)),
      ),
      SECRET,
    ],
    ['a check after field', pipe(D.field('a', secret), D.minLength(12)), { a: SECRET }],
    [
      'the decoder before alt',
      pipe(
        D.uuid,
        D.alt(() => pipe(secret, D.minLength(12))),
      ),
      SECRET,
    ],
    [
      "another member's field",
      D.oneOf(D.object({ a: D.uuid }), D.object({ a: D.sensitive(D.email) })),
      { a: SECRET },
    ],
    ['the expected literal', D.sensitive(D.literal(SECRET)), 'guess'],
    ['broken JSON around it', D.fromJson(D.object({ a: secret })), `{"a": ${SECRET}}`],
  ] as [string, D.Decoder<unknown>, unknown][])('hides the value from %s', (_, decoder, input) => {
    const error = rejects(D.object({ password: decoder }), { password: input }, /^password/)
    const everything = [error, error.issues, error.cause, error.issues.map(({ cause }) => cause)]
    const printed = [
      inspect(everything, { depth: null, showHidden: true, getters: true, customInspect: false }),
      inspect(error),
      JSON.stringify(error),
      D.drawError(error),
    ]
    expect(printed.join()).not.toContain(SECRET)
  })

  it('still says what is wrong, and where', () => {
    const password = pipe(
      secret,
      D.minLength(12),
      D.refine((text) => /\d/.test(text), 'needs a digit'),
    )
    const login = D.object({ password })
    rejects(login, { password: SECRET }, 'password: expected at least 12 characters')
    rejects(login, { password: 'x'.repeat(12) }, 'password: needs a digit')
    rejects(login, {}, 'password: missing, expected a string')
    rejects(
      pipe(
        password,
        D.withMessage(({ code }) => code),
      ),
      SECRET,
      'too_small',
    )
    accepts(password, SECRET + SECRET)
  })
})
