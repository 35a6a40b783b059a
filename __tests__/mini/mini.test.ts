import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { en } from 'fp-decode/locales'
import * as M from 'fp-decode/mini'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { errorOf, nest, revoked, throwing } from '../support/check.js'

const user = M.object({ name: M.string, tags: M.array(M.string) })
const bad = { name: 'secret'.length, tags: ['a', { secret: 1 }] }

const codesOf = (result: E.Either<M.DecoderError, unknown>) =>
  errorOf(result).issues.map(({ code }) => code)

describe('a decoder', () => {
  const { decode, forceDecode, is, andThen, '~standard': standard } = M.optional(M.number)

  it('has methods that work detached', () => {
    expect([decode(1), forceDecode(undefined), is('1')]).toEqual([
      E.right(O.some(1)),
      O.none,
      false,
    ])
    expect(andThen(O.isSome)(1)).toEqual(E.right(true))
  })

  it('is a Standard Schema', () => {
    expect(standard).toMatchObject({ version: 1, vendor: 'fp-decode' })
    expect(standard.validate(1)).toEqual({ value: O.some(1) })
    expect(standard.validate('')).toEqual({
      issues: [{ code: 'type', path: [], message: 'expected a number' }],
    })
  })

  it("runs the code of a function that has a decoder's properties", () => {
    const upper = Object.assign((input: unknown) => M.string(`${input}`.toUpperCase()), M.string)
    expect(M.array(upper)(['a'])).toEqual(E.right(['A']))
  })
})

it('an optional field that holds undefined stays absent', () => {
  const patch = M.structuredObject({ optional: { name: M.string } })
  expect(patch.forceDecode({ name: undefined })).toStrictEqual({})
})

describe('an error', () => {
  const error = errorOf(user(bad))
  const issues = [
    { code: 'type', path: ['name'], message: 'expected a string' },
    { code: 'type', path: ['tags', 1], message: 'expected a string' },
  ]

  it('has every issue, and quotes no value', () => {
    expect(error).toBeInstanceOf(Error)
    expect(`${error}`).toBe('DecoderError: name: expected a string\ntags.1: expected a string')
    expect([error.path, error.issues]).toEqual([['name'], issues])
  })

  it('keeps its issues in JSON and in a clone', () => {
    expect(JSON.parse(JSON.stringify(error))).toEqual({ issues })
    expect(structuredClone(error).issues).toEqual(issues)
  })

  it('is thrown with a stack', () => {
    const thrown = E.tryCatch(
      () => user.forceDecode(bad),
      (cause) => cause as M.DecoderError,
    )
    expect(errorOf(thrown)).toBeInstanceOf(D.DecoderError)
    expect(errorOf(thrown)).toMatchObject({ name: 'DecoderError', message: error.message, issues })
    expect(errorOf(thrown).stack).toContain('mini.test.ts')
  })

  it('has at most 100 issues', () => {
    const rows = M.array(M.tuple(M.string, M.string, M.string))
    expect(codesOf(rows(Array(50).fill([1, 2, 3])))).toHaveLength(100)
  })

  it("blanks a key's control characters in its message", () => {
    const { message, path } = errorOf(M.record(M.string)({ 'a\nb\x1b': 1 }))
    expect([message, path]).toEqual(['a b : expected a string', ['a\nb\x1b']])
  })

  it("is taken by the main entry's reports", () => {
    expect(error).toBeInstanceOf(D.DecoderError)
    expect(D.fieldErrors(error)).toEqual({
      name: ['expected a string'],
      'tags[1]': ['expected a string'],
    })
    expect(D.toProblemDetails(error).errors.map(({ pointer }) => pointer)).toEqual([
      '#/name',
      '#/tags/1',
    ])
    expect(D.drawError(error)).toBe('name: expected a string\ntags\n  [1]: expected a string')
    expect(D.SemigroupError.concat(error, D.prependPath('b')(error)).issues).toHaveLength(4)
    expect(error.issues.map(en)).toEqual(Array(2).fill('Enter a valid value'))
  })

  it('shows a client nothing that a callback threw', () => {
    const thrown = errorOf(M.string.andThen(throwing(new Error('db password')))(''))
    expect(thrown.message).toBe('db password')
    expect(D.toProblemDetails(thrown).errors[0].detail).toBe('could not be checked')
  })
})

describe('beside the main entry', () => {
  it("keeps the details of the main entry's issues, and its secrets", () => {
    const login = M.object({ age: pipe(D.int, D.min(18)), pin: D.sensitive(D.int) })
    const { issues, message } = errorOf(login({ age: 3, pin: 'hunter2' }))
    expect(issues[0]).toMatchObject({ code: 'too_small', path: ['age'], limit: 18 })
    expect(message).not.toContain('hunter2')
  })

  it('works in generated code, and under sensitive', () => {
    expect(errorOf(compile(D.array(user))([bad])).path).toEqual([0, 'name'])
    const pin = M.refine(() => false, String)(M.string)
    expect(errorOf(D.sensitive(pin)('hunter2')).message).not.toContain('hunter2')
  })

  it('takes a DecoderError that a callback throws', () => {
    const taken = M.unknown.andThen(throwing(new D.DecoderError('is taken', ['name'])))
    expect(errorOf(M.array(taken)([1])).issues).toEqual([
      { code: 'custom', path: [0, 'name'], message: 'is taken' },
    ])
  })

  it("lets no union recover from the other entry's limit", () => {
    const deep = nest(5000, [], (inner) => [inner])
    const mini: M.Decoder<unknown> = M.recursive(() => M.array(mini))
    const main: M.Decoder<unknown> = D.recursive(() => D.array(main))
    expect(codesOf(D.oneOf(mini, D.unknown)(deep))).toEqual(['limit'])
    expect(codesOf(M.oneOf(main, M.unknown)(deep))).toEqual(['limit'])
  })
})

describe('what throws is a Left', () => {
  const selfThrowing: object = {
    get message() {
      throw selfThrowing
    },
  }

  it.each(
    [null, undefined, 'text', Symbol(), Object.create(null), revoked(), selfThrowing].map(
      (cause) => [() => cause],
    ),
  )('whatever a callback throws: %#', (cause) => {
    expect(codesOf(M.unknown.andThen(throwing(cause()))(1))).toHaveLength(1)
  })

  it('for input that imitates an error, and for a message that is no text', () => {
    const rethrowing = M.unknown.andThen((input) => throwing(input)())
    expect(codesOf(rethrowing({ '~faults': [], issues: [] }))).toEqual(['thrown'])
    expect(codesOf(M.refine(() => false, Number as never)(M.unknown)(1))).toEqual(['custom'])
  })

  it('at the key of a getter', () => {
    const input = Object.defineProperty({}, 'a', { get: throwing('no'), enumerable: true })
    const decoders = [
      M.object({ a: M.unknown }),
      M.structuredObject({ optional: { a: M.unknown } }),
      M.record(M.unknown),
    ]
    for (const decoder of decoders) expect(errorOf(decoder(input)).message).toBe('a: no')
  })

  it('for a revoked Proxy, and for a function that gives no Either', () => {
    expect(codesOf(user(revoked()))).toEqual(['thrown'])
    expect(codesOf(M.createDecoder((() => undefined) as never)(1))).toEqual(['thrown'])
  })

  it('for an asynchronous test, which would otherwise pass', () => {
    for (const test of [async () => true, () => () => Promise.resolve(true)])
      expect(codesOf(M.refine(test as never, 'no')(M.unknown)(1))).toEqual(['thrown'])
  })
})

describe('recursion', () => {
  const tree: M.Decoder<unknown> = M.recursive(() => M.object({ children: M.array(tree) }))
  const levels = (count: number) =>
    nest(count - 1, { children: [] }, (kid) => ({ children: [kid] }))

  it('reaches the depth that the manual states, also after a limit', () => {
    expect(codesOf(tree(levels(167)))).toEqual(['limit'])
    expect(tree(levels(166))).toEqual(E.right(levels(166)))
  })

  it('remembers nothing from one decode to the next', () => {
    const input = levels(100) as { children: unknown }
    expect(tree.is(input)).toBe(true)
    input.children = null
    expect(tree.is(input)).toBe(false)
  })
})

describe('allOf', () => {
  it('keeps the other keys beside a member that passes them on', () => {
    const loose = M.allOf(M.record(M.unknown), M.object({ a: M.optional(M.string) }))
    expect(loose({ a: 'x', b: 1 })).toEqual(E.right({ a: O.some('x'), b: 1 }))
  })

  it('takes what a bare function gives as decoded, as the main entry does', () => {
    const both = M.allOf((input) => M.unknown(input), M.object({ a: M.nullable(M.string) }))
    expect(codesOf(both({ a: '' }))).toEqual(['conflict'])
  })

  it('refuses members that disagree', () => {
    const both = M.allOf(M.object({ a: M.string }), M.object({ a: M.optional(M.string) }))
    expect(errorOf(both({ a: 'x' })).issues).toMatchObject([{ code: 'conflict', path: ['a'] }])
  })

  it('refuses two instances of a class, which the main entry compares', () => {
    const link = () => M.string.andThen((text) => new URL(text))
    expect(codesOf(M.allOf(link(), link())('https://example.com'))).toEqual(['conflict'])
    expect(D.allOf(link(), link()).is('https://example.com')).toBe(true)
  })
})
