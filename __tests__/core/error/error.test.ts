import assert from 'node:assert'
import { setImmediate } from 'node:timers/promises'
import { inspect, types } from 'node:util'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { errorOf, rejects, subject, throwing } from '../../support/check.js'

describe('DecoderError', () => {
  const decoder = D.object({ user: D.object({ tags: D.array(D.string) }), 'x-id': D.literal(1) })
  const input = { user: { tags: ['a', 'b', 42] }, 'x-id': 2 }
  const message = 'user.tags[2]: expected a string, got 42\n["x-id"]: expected 1, got 2'

  it('has every issue, in order, with its details', () => {
    const error = rejects(decoder, input, message)
    expect(error).toBeInstanceOf(Error)
    expect(error.path).toEqual(['user', 'tags', 2])
    expect(error.issues).toStrictEqual([
      { code: 'type', path: error.path, message: 'expected a string, got 42', expected: 'string' },
      { code: 'literal', path: ['x-id'], message: 'expected 1, got 2', expected: '1', values: [1] },
    ])
  })

  it('shows its issues however it is printed', () => {
    const error = rejects(decoder, input, message)
    expect(String(error)).toBe(`DecoderError: ${message}`)
    for (const issue of error.issues) expect(inspect(error)).toContain(issue.message)
    expect(JSON.parse(JSON.stringify(error))).toEqual({ issues: error.issues })
  })

  it('has its message for a stack, which is all that jest reports, and captures no frames', () =>
    expect(errorOf(subject(decoder)(input)).stack).toBe(`DecoderError: ${message}`))

  it('takes a stack, which stays out of its keys', () => {
    const error = Object.assign(errorOf(subject(decoder)(input)), { stack: 'mine' })
    expect([error.stack, Object.keys(error).includes('stack')]).toEqual(['mine', false])
  })

  it('is strictly equal to the error that a callback gave', () => {
    const make = () => new D.DecoderError([{ message: 'no', path: ['a'], rule: 'never' }])
    const result = subject(D.parse(() => E.left(make()))(D.unknown))(1)
    expect(result).toStrictEqual(E.left(make()))
    assert.deepStrictEqual(result, E.left(make()))
    expect(errorOf(result).constructor).toBe(D.DecoderError)
  })

  it('lets a handler add to its message', () => {
    const error = new D.DecoderError('why')
    error.message = `config: ${error.message}`
    expect(String(error)).toBe('DecoderError: config: why')
  })

  it("doesn't hide what a subclass has on its prototype", () => {
    class Named extends D.DecoderError {
      override get name() {
        return 'Named'
      }
    }
    class Deeper extends Named {}
    expect([new Named('why'), new Deeper('why')].map(String)).toEqual(['Named: why', 'Named: why'])
  })

  it('tells a subclass from itself', () => {
    class Mine extends D.DecoderError {}
    expect(new Mine('') instanceof D.DecoderError).toBe(true)
    expect([new Mine(''), new D.DecoderError('')].map((e) => e instanceof Mine)).toEqual([
      true,
      false,
    ])
    expect([null, new Error()].some((other) => other instanceof D.DecoderError)).toBe(false)
  })
})

const PROPERTIES = ['name', 'message', 'issues', 'path'] as const

const thrownBy = (run: () => unknown) =>
  errorOf(E.tryCatch(run, (thrown) => thrown as D.DecoderError))

const failing = (decoder: D.Decode<unknown>, input: unknown) => () =>
  errorOf(subject(decoder)(input))

const tags = D.object({ tags: D.array(D.string) })

const givenToFallback = () => {
  const fallback = jest.fn((_: D.DecoderError) => null)
  subject(pipe(tags, D.withFallback(fallback)))({ tags: [1] })
  return fallback.mock.calls[0][0]
}

describe.each<[string, () => D.DecoderError]>([
  ['a primitive', failing(D.int, 'x')],
  ['a container', failing(tags, { tags: [1, 2] })],
  ['a union', failing(D.oneOf(D.null, tags), 1)],
  ['a throw', failing(D.unknown.andThen(throwing(() => 'a cause that no clone can hold')), 1)],
  [
    'withMessage',
    failing(
      pipe(
        tags,
        D.withMessage(({ code }) => code),
      ),
      {},
    ),
  ],
  ['sensitive', failing(D.sensitive(tags), { tags: [1] })],
  ['attempt', () => errorOf(subject(D.attempt(tags)).forceDecode({ tags: [1] }))],
  ["withFallback's argument", givenToFallback],
  ['the constructor', () => new D.DecoderError('why')],
])('the error of %s is plain data', (_, make) => {
  it('has its own enumerable, writable properties', () => {
    const error = make()
    for (const key of PROPERTIES) {
      expect(Object.getOwnPropertyDescriptor(error, key)).toMatchObject({
        enumerable: true,
        writable: true,
      })
    }
    expect([error.name, error.constructor.name]).toEqual(['DecoderError', 'DecoderError'])
    expect([error instanceof Error, error instanceof D.DecoderError]).toEqual([true, true])
    expect(error.toJSON()).toStrictEqual({ issues: error.issues })
  })

  it('can be read through a Proxy, a spread and a clone', () => {
    const { name, message, issues, path } = make()
    for (const copy of [new Proxy(make(), {}), { ...make() }, structuredClone(make())]) {
      expect(PROPERTIES.map((key) => copy[key])).toEqual([name, message, issues, path])
    }
    expect(JSON.stringify(new Proxy(make(), {}))).toBe(JSON.stringify({ issues }))
  })

  it('equals the same failure, and no other', () => {
    assert.deepStrictEqual(make(), make())
    assert.notDeepStrictEqual(make(), errorOf(D.string(1)))
  })

  it('takes assignments, which no later error sees', () => {
    const before = JSON.stringify(make())
    const changes = { name: 'Mine', message: 'mine', issues: [], path: ['body'], cause: 1 }
    const error = Object.assign(make(), changes)
    expect(Object.keys(changes).map((key) => Reflect.get(error, key))).toEqual(
      Object.values(changes),
    )
    make().path.push('more')
    expect(JSON.stringify(make())).toBe(before)
  })
})

it('failures that differ only in their path are not equal', () => {
  const decoder = subject(D.array(D.int))
  assert.notDeepStrictEqual(decoder(['x']), decoder([1, 'x']))
})

describe('an error that is kept', () => {
  setFlagsFromString('--expose-gc')
  const collectGarbage = runInNewContext('gc') as () => void
  const list: D.Decoder<unknown> = D.recursive(() => D.array(list))

  it.each<[string, D.Decoder<unknown>, (part: object) => unknown]>([
    ['a primitive', D.int, (part) => part],
    ['a field', tags, (part) => ({ tags: [part] })],
    ['a union', D.oneOf(D.string, D.null), (part) => part],
    ['a tag', D.oneOf(...[1, 2].map((n) => D.object({ t: D.literal(n) }))), (t) => ({ t })],
    [
      'withMessage',
      pipe(
        D.int,
        D.withMessage(() => 'no'),
      ),
      (part) => part,
    ],
    ['recursion', list, (part) => [[part]]],
  ])('lets go of the input that %s refused', async (_, decoder, around) => {
    const refuse = () => {
      const part = {}
      return { error: errorOf(subject(decoder)(around(part))), part: new WeakRef(part) }
    }
    const { error, part } = refuse()
    // A WeakRef holds its target until the turn ends.
    await setImmediate()
    collectGarbage()
    expect(part.deref()).toBeUndefined()
    expect(error.issues).toHaveLength(1)
  })
})

describe('forceDecode', () => {
  it('throws a native Error with the properties of the Left', () => {
    const decoder = subject(tags)
    const input = { tags: [1, 2] }
    const [thrown, left] = [thrownBy(() => decoder.forceDecode(input)), errorOf(decoder(input))]
    expect(types.isNativeError(thrown)).toBe(true)
    expect([thrown instanceof Error, thrown instanceof D.DecoderError]).toEqual([true, true])
    for (const key of PROPERTIES) {
      expect(Object.getOwnPropertyDescriptor(thrown, key)).toMatchObject({
        value: left[key],
        enumerable: true,
        writable: true,
      })
    }
    expect(JSON.stringify(thrown)).toBe(JSON.stringify(left))
  })

  it('keeps the cause', () => {
    const cause = new RangeError('no')
    const { forceDecode } = subject(D.unknown.andThen(throwing(cause)))
    expect(thrownBy(() => forceDecode(1)).cause).toBe(cause)
  })

  it("leaves a bare function's own error without frames", () => {
    const shared = new D.DecoderError('no')
    const { forceDecode } = subject(() => E.left(shared))
    expect(thrownBy(() => forceDecode(1)).stack).toMatch(/^DecoderError: no\n +at /)
    expect(shared.stack).toBe('DecoderError: no')
  })
})

describe('new DecoderError', () => {
  const several = () =>
    new D.DecoderError([{ message: 'too early', path: ['dates', 0] }, { message: 'no room' }])

  it('needs no message', () => {
    const error = new D.DecoderError()
    expect(error.issues).toMatchObject([{ code: 'custom', path: [] }])
    expect(error.message).not.toContain('undefined')
  })

  it('takes a path', () => {
    const error = new D.DecoderError('too early', ['dates', 0])
    expect([error.message, error.path]).toEqual(['dates[0]: too early', ['dates', 0]])
    expect(error.issues).toEqual([{ code: 'custom', path: ['dates', 0], message: 'too early' }])
  })

  it('takes a rule and params, which a decode keeps', () => {
    const given = { message: 'full', rule: 'capacity', params: { max: 3 } }
    const error = new D.DecoderError([given])
    expect(error.issues).toStrictEqual([{ ...given, code: 'custom', path: [] }])
    const decoder = D.array(() => E.left(error))
    expect(rejects(decoder, [1], '[0]: full').issues).toMatchObject([given])
  })

  it('takes several issues', () => {
    const error = several()
    expect([error.message, error.path]).toEqual(['dates[0]: too early\nno room', ['dates', 0]])
    expect(error.issues).toEqual([
      { code: 'custom', path: ['dates', 0], message: 'too early' },
      { code: 'custom', path: [], message: 'no room' },
    ])
  })

  it.each<[string, (error: D.DecoderError) => D.Decode<unknown>]>([
    ['a bare function', (error) => () => E.left(error)],
    [
      'parse',
      (error) =>
        pipe(
          D.unknown,
          D.parse(() => E.left(error)),
        ),
    ],
    ['a throw', (error) => D.unknown.andThen(throwing(error))],
  ])('has paths that are relative to %s', (_, giving) => {
    const at = (error: D.DecoderError) => D.object({ stays: D.array(giving(error)) })
    const input = { stays: [1] }
    rejects(at(new D.DecoderError('no', ['end'])), input, 'stays[0].end: no')
    const error = several()
    rejects(at(error), input, 'stays[0].dates[0]: too early\nstays[0]: no room')
    expect(error.issues).toEqual(several().issues)
  })

  it('gives a Left with an issue, even for an empty list', () => {
    const decoder = D.array(() => E.left(new D.DecoderError([])))
    expect(rejects(decoder, [1], /^\[0\]/).issues).toMatchObject([{ path: [0] }])
  })

  it('stops at 100 issues in a decode', () => {
    const many = new D.DecoderError(Array(500).fill({ message: 'no' }))
    const error = rejects(
      D.array(() => E.left(many)),
      [1],
      /stopped at 100 issues$/,
    )
    expect(error.issues).toHaveLength(100)
  })
})
