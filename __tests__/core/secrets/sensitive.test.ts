import { inspect } from 'node:util'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects, throwing } from '../../support/check.js'

type Case = [name: string, decoder: D.Decoder<unknown>, input: unknown]

const SECRET = 'hunter2'
const secret = D.sensitive(D.string)
const quote = (value: unknown) => `bad ${JSON.stringify(value)}`
const leak = (value: unknown) => throwing(new Error(quote(value)))()

const hides = (_: string, decoder: D.Decoder<unknown>, input: unknown) => {
  const errors = [
    rejects(decoder, input, /./),
    rejects(D.object({ password: decoder }), { password: input }, /^password/),
  ]
  for (const error of errors) {
    const everything = [error, error.issues, error.cause, error.issues.map(({ cause }) => cause)]
    const printed = [
      inspect(everything, { depth: null, showHidden: true, getters: true, customInspect: false }),
      inspect(error),
      JSON.stringify(error),
      D.drawError(error),
    ]
    expect(printed.join()).not.toContain(SECRET)
  }
}

describe('a sensitive value is hidden from', () => {
  it.each<Case>([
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
  ])('%s', hides)

  const lazySecret = D.recursive(() => secret)

  it.each<Case>([
    ['fromJson', pipe(D.fromJson(secret), D.minLength(12)), JSON.stringify(SECRET)],
    [
      'alt',
      pipe(
        D.int,
        D.alt(() => secret),
        D.compose(D.uuid),
      ),
      SECRET,
    ],
    ['recursive', pipe(lazySecret, D.minLength(12)), SECRET],
    [
      'flatMap',
      pipe(
        D.unknown,
        D.flatMap(() => secret),
        D.minLength(12),
      ),
      SECRET,
    ],
    ['compose', pipe(D.unknown, D.compose(secret), D.minLength(12)), SECRET],
    [
      'a default',
      pipe(
        lazySecret,
        D.withDefault(() => ''),
        D.minLength(12),
      ),
      SECRET,
    ],
    [
      'an object',
      pipe(D.object({ pw: secret }), D.compose(D.object({ pw: D.uuid }))),
      { pw: SECRET },
    ],
    [
      'a renamed field',
      pipe(
        D.object({ pw: secret }),
        D.renameKeys({ pw: 'key' }),
        D.compose(D.object({ key: D.uuid })),
      ),
      { pw: SECRET },
    ],
    [
      'an item that was taken out',
      pipe(
        D.tuple(secret),
        D.map(([pw]) => pw),
        D.minLength(12),
      ),
      [SECRET],
    ],
  ])('a step after %s', hides)

  it.each<Case>([
    ['compose', pipe(D.string, D.minLength(12), D.compose(secret)), SECRET],
    [
      'fromJson',
      pipe(D.string, D.maxLength(3), D.compose(D.fromJson(secret))),
      JSON.stringify(SECRET),
    ],
  ])('a step before %s', hides)

  const open = D.object({ pw: D.uuid })
  const login = D.object({ pw: secret, user: D.string })
  const tagged = (kind: string, pw: D.Decoder<string>) => D.object({ kind: D.literal(kind), pw })

  it.each<Case>([
    ['oneOf', D.oneOf(open, login), { pw: SECRET }],
    ['oneOf, when it comes first', D.oneOf(login, open), { pw: SECRET }],
    ['allOf', D.allOf(open, login), { pw: SECRET }],
    [
      'a tagged union',
      D.oneOf(tagged('a', D.uuid), tagged('b', secret)),
      { kind: 'a', pw: SECRET },
    ],
    [
      'alt',
      pipe(
        open,
        D.alt(() => login),
      ),
      { pw: SECRET },
    ],
    [
      'a union with a lazy member',
      D.oneOf(
        open,
        D.recursive(() => login),
      ),
      { pw: SECRET },
    ],
    ['allOf, further down', D.allOf(D.array(open), D.array(login)), [{ pw: SECRET }]],
    ['allOf, in a record', D.allOf(D.record(D.uuid), login), { pw: SECRET }],
    ['allOf, in a tuple', D.allOf(D.tuple(D.uuid), D.array(secret)), [SECRET]],
    ['allOf, under a sensitive object', D.allOf(open, D.sensitive(D.object({}))), { pw: SECRET }],
    [
      'apS',
      pipe(D.Do, D.apS('id', D.field('pw', D.uuid)), D.apS('pw', D.field('pw', secret))),
      { pw: SECRET },
    ],
  ])('another member of %s', hides)

  const tree: D.Decoder<unknown> = D.recursive(() => D.object({ pw: secret, kids: D.array(tree) }))

  describe.each<Case>([
    ['an object', D.object({ pw: secret }), { pw: SECRET }],
    ['an array', D.array(secret), [SECRET]],
    ['a record', D.record(secret), { pw: SECRET }],
    ['nested containers', D.object({ a: D.tuple(D.optional(secret)) }), { a: [SECRET] }],
    ['a tree', tree, { pw: '', kids: [{ pw: SECRET, kids: [] }] }],
  ])('a callback on %s around it', (name, around, input) => {
    it('that throws', () => hides(name, around.andThen(leak), input))

    it('that gives a Left', () =>
      hides(
        name,
        pipe(
          around,
          D.parse((value) => E.left(quote(value))),
        ),
        input,
      ))

    it('that decodes it again', () =>
      hides(
        name,
        around.andThen((value) => D.int.forceDecode(quote(value).slice(-30))),
        input,
      ))
  })

  it('a path that a callback made of it', () => {
    const byValue = ({ pw }: { pw: string }) => D.record(D.int).forceDecode({ [pw]: null })
    hides('', D.object({ pw: secret }).andThen(byValue), { pw: SECRET })
  })
})

describe('an error', () => {
  it.each<Case>([
    ['a sibling field', D.object({ pw: secret, age: D.int }), { pw: SECRET, age: 'old' }],
    ['a sibling item', D.tuple(secret, D.int), [SECRET, 'old']],
    [
      'a sibling under a callback',
      D.object({ pw: secret, age: D.int }).andThen(String),
      { pw: SECRET, age: 'old' },
    ],
    [
      "a sibling's own callback",
      D.object({ pw: secret, age: D.string.andThen(leak) }),
      { pw: SECRET, age: 'old' },
    ],
    [
      'another field of a union',
      D.oneOf(D.null, D.object({ pw: secret, age: D.int })),
      { pw: SECRET, age: 'old' },
    ],
    [
      'another field of an intersection',
      D.allOf(D.object({ pw: secret }), D.object({ age: D.int })),
      { pw: SECRET, age: 'old' },
    ],
    [
      'a field of the same name elsewhere',
      D.object({ a: D.object({ pw: secret }), b: D.object({ pw: D.int }) }),
      { a: { pw: SECRET }, b: { pw: 'old' } },
    ],
    ['the decoder that sensitive was given', D.string.andThen(leak), 'old'],
  ])('still shows the value of %s', (_, decoder, input) => {
    rejects(decoder, input, /"old"/)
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

it("hides a key from the input after a bare function's decode has hidden a value under it", () => {
  const inner = D.record(D.sensitive(D.int))
  const outer = D.sensitive((input: unknown) => inner(input))
  rejects(outer, { [SECRET]: 'x' }, '["(hidden)"]: expected a number')
})
