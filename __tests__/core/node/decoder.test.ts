import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { accepts, rejects, revoked, subject, throwing } from '../../support/check.js'

describe('the wrapper', () => {
  it('works detached, and ignores extra arguments', async () => {
    const decoder = subject(D.number)
    const { decode, forceDecode, is, andThen } = decoder
    expect([1, 2].map(decoder)).toStrictEqual([E.right(1), E.right(2)])
    expect([1].map(decode)).toStrictEqual([E.right(1)])
    expect([1, 2].map(forceDecode)).toEqual([1, 2])
    expect([1, 'a'].filter(is)).toEqual([1])
    expect(andThen(String)(1)).toEqual(E.right('1'))
    expect(await pipe(TE.right(1), TE.flatMapEither(decoder))()).toEqual(E.right(1))
  })

  const refuse = () => E.left(new D.DecoderError('refused'))
  it.each<[string, (decoder: D.Decoder<string>) => D.Decoder<string>]>([
    ['a function with its properties', (decoder) => Object.assign(() => refuse(), decoder)],
    ['a Proxy of it', (decoder) => new Proxy(decoder, { apply: refuse })],
  ])('is not taken for %s, which has code of its own', (_, wrap) => {
    const wrapped = wrap(subject(D.string))
    rejects(D.object({ name: wrapped }), { name: 'Ada' }, 'name: refused')
    rejects(
      D.recursive(() => wrapped),
      'Ada',
      'refused',
    )
    expect(D.createDecoder(wrapped).is('Ada')).toBe(false)
  })

  it('has no method that tRPC would take for a parser', () => {
    for (const name of ['parse', 'parseAsync', 'validateSync', 'create', 'assert']) {
      expect(name in subject(D.string)).toBe(false)
    }
  })

  it('throws from forceDecode with a stack that starts at its caller', () => {
    const decoder = subject(D.string)
    const theCaller = () => decoder.forceDecode(1)
    const error = E.tryCatch(theCaller, (thrown) => thrown as Error)
    const [header, frame] = (E.toUnion(error) as Error).stack!.split('\n')
    expect(theCaller).toThrow(D.DecoderError)
    expect(header).toBe('DecoderError: expected a string, got 1')
    expect(frame).toContain('theCaller')
  })
})

describe('callbacks', () => {
  it('are not called after a failure', () => {
    const step = jest.fn()
    rejects(D.string.andThen(step).andThen(step), 1, 'expected a string, got 1')
    expect(step).not.toHaveBeenCalled()
  })

  it('are called once for a good field whose sibling fails', () => {
    const step = jest.fn()
    subject(D.object({ a: D.string.andThen(step), b: D.number }))({ a: '', b: '' })
    expect(step.mock.calls).toEqual([['']])
  })

  it('may run a decoder', () => {
    const inner = D.object({ n: D.number })
    const lenient = D.unknown.andThen((input) => E.isRight(inner(input)))
    accepts(D.array(lenient), [{ n: 1 }, {}], [true, false])
    rejects(D.array(D.unknown.andThen(inner.forceDecode)), [{}], /^\[0\]\.n: missing/)
  })

  it('turn a throw into an issue with its cause', () => {
    const cause = new RangeError('Invalid time value')
    const decoder = D.object({ a: D.string.andThen(throwing(cause)) })
    const error = rejects(decoder, { a: '' }, 'a: Invalid time value')
    expect(error.issues[0].code).toBe('thrown')
    expect([error.issues[0].cause, error.cause]).toEqual([cause, cause])
  })

  it.each([['text'], [null], [1n], [Symbol('s')], [Object.create(null)], [revoked()]])(
    'may throw anything (%#)',
    (what) => {
      const error = rejects(D.string.andThen(throwing(what)), '', /./)
      expect(JSON.parse(JSON.stringify(error)).issues).toHaveLength(1)
    },
  )

  it('may throw what throws itself when it is read', () => {
    const cause: object = new Proxy({}, { get: () => throwing(cause)() })
    const decoder = D.oneOf(D.string.andThen(throwing(cause)), D.string)
    rejects(decoder, '', 'overflowed the call stack, or threw an unreadable value')
  })

  it('may throw what overflows the stack when it is read, which no fallback hides', () => {
    const endless = {
      get message(): string {
        return `${this.message}!`
      },
    }
    const decoder = D.withFallback(() => 'hidden')(D.string.andThen(throwing(endless)))
    rejects(decoder, '', 'Maximum call stack size exceeded')
  })

  it('may throw one error many times', () => {
    const shared = new D.DecoderError('no')
    rejects(D.array(D.unknown.andThen(throwing(shared))), [1, 2], '[0]: no\n[1]: no')
    expect(shared.path).toEqual([])
  })
})

describe('bare functions', () => {
  const yes = (input: unknown) => (input ? E.right('yes') : E.left(new D.DecoderError('no')))

  it('go wherever a decoder does', () => {
    const all = D.tuple(
      D.array(yes),
      D.record(yes),
      D.oneOf(yes),
      D.allOf(yes),
      D.recursive(() => yes),
    )
    accepts(all, [[1], { a: 1 }, 1, 1, 1], [['yes'], { a: 'yes' }, 'yes', 'yes', 'yes'])
    rejects(D.object({ a: D.nullable(yes) }), { a: 0 }, 'a: no')
  })

  it('are left as they are by createDecoder', () => {
    expect(D.createDecoder(yes).is(1)).toBe(true)
    expect(Object.keys(yes)).toEqual([])
  })

  it.each([throwing(new Error('no')), () => E.left('no'), () => true, () => undefined])(
    'give a Left when they misbehave (%#)',
    (bare) => {
      expect(rejects(D.array(bare as never), [1], /^\[0\]: ./).path).toEqual([0])
    },
  )

  it.each([
    ["io-ts's Left", E.left([{ value: 1, context: [] }]), /DecoderError/],
    ['a Left of an object', E.left({ status: 400 }), /DecoderError/],
    ['a Left of nothing', E.left(undefined), /DecoderError/],
    ['a Promise', Promise.resolve(E.right(1)), /promise/i],
    ['a Task', TE.right(1), /Either/],
    ['a boolean', true, /Either/],
    ['an Option', O.some(1), /Either/],
    ['nothing', undefined, /Either/],
    ['null', null, /Either/],
  ])('are told that they gave %s', (_, given, cause) => {
    const bare = (() => given) as never
    for (const decoder of [bare, D.array(bare), pipe(D.unknown, D.compose(bare))]) {
      expect(rejects(decoder, [1], cause).message).not.toMatch(/\[object|Cannot read/)
    }
  })

  it('keep the words of a Left of text or of an Error', () => {
    rejects((() => E.left('too late')) as never, 1, /too late/)
    rejects((() => E.left(new Error('too late'))) as never, 1, /too late/)
  })
})

it('refuses a mistake in a definition at once', () => {
  const bad = undefined as never
  expect(() => D.object({ age: bad })).toThrow(/^age: .* function/)
  const mistakes = [
    () => D.object({ nested: { a: D.string } as never }),
    () => D.array(bad),
    () => D.tuple(D.string, bad),
    () => D.record(D.string, bad),
    () => D.oneOf(bad),
    () => D.allOf(),
    () => D.nullable(bad),
    () => D.regex('a' as never),
    () => D.string.andThen(bad),
  ]
  for (const mistake of mistakes) expect(mistake).toThrow(TypeError)
})
