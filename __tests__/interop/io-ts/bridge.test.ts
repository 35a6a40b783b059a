import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { toEncoder, toGuard, withEncoder, withGuard } from 'fp-decode/encode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import { toJsonSchema } from 'fp-decode/json-schema'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as T from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import * as Dec from 'io-ts/lib/Decoder.js'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { accepts, rejects, revoked, throwing } from '../../support/check.js'

const report = (codec: t.Mixed, input: unknown) => PathReporter.report(codec.decode(input))
const errorsOf = (codec: t.Mixed, input: unknown) => (codec.decode(input) as E.Left<t.Errors>).left
const password = pipe(D.string, D.minLength(12), D.sensitive)

describe('fromIoTs of a t.Type', () => {
  it('gives issues with codes, paths and what was expected', () => {
    const codec = t.intersection([t.type({ id: t.Int }), t.partial({ tags: t.array(t.string) })])
    expect(rejects(fromIoTs(codec), { tags: ['a', 1] }, /^id/).issues).toEqual([
      { code: 'missing', path: ['id'], message: 'missing, expected Int', expected: 'Int' },
      { code: 'type', path: ['tags', 1], message: 'expected string, got 1', expected: 'string' },
    ])
  })

  it("reports a union's members as one, unless one got further", () => {
    const decoder = fromIoTs(t.union([t.undefined, t.type({ zip: t.string }, 'Address')]))
    rejects(decoder, 1, 'expected (undefined | Address), got 1')
    rejects(decoder, { zip: 1 }, 'zip: expected string, got 1')
  })

  it('tells members from indexes after a pipe', () => {
    const level = T.NumberFromString.pipe(t.union([t.literal(1), t.literal(2)]), 'Level')
    rejects(fromIoTs(level), '3', 'expected Level, got 3')
    const split = toIoTs(D.string.andThen((text): unknown => text.split(',')))
    rejects(fromIoTs(split.pipe(t.array(t.literal('a')))), 'b,b', /^\[0\]: .*\n\[1\]: /)
  })

  it('tells keys from indexes in JSON text, however often it is wrapped', () => {
    const inJson = (codec: t.Mixed) => t.string.pipe(T.JsonFromString).pipe(codec)
    const decoder = fromIoTs(inJson(inJson(t.type({ 0: t.string }))))
    expect(rejects(decoder, JSON.stringify('{"0":1}'), /got 1/).path).toEqual(['0'])
  })

  it("keeps the user's messages", () => {
    const codec = t.type({ a: T.withMessage(t.string, () => 'say something') })
    expect(rejects(fromIoTs(codec), { a: 1 }, 'a: say something').issues[0].code).toBe('custom')
    rejects(fromIoTs(codec), {}, 'a: missing, say something')
  })

  it('reads as one of the choices of a union here', () => {
    rejects(D.oneOf(D.null, fromIoTs(t.string)), 1, 'expected null or string, got 1')
  })

  it('never throws', () => {
    const custom = (validate: t.Validate<unknown, unknown>) =>
      fromIoTs(new t.Type('Custom', t.unknown.is, validate, t.identity))
    rejects(custom(throwing(new Error('boom'))), 1, 'boom')
    rejects(
      custom(() => t.failures([])),
      1,
      'invalid value',
    )
    rejects(
      custom((input) => t.failure(input, [])),
      1,
      'expected another value, got 1',
    )
    rejects(fromIoTs(t.type({ a: t.string })), revoked(), /revoked/)
  })

  it('ends on a cycle, also one that crosses the bridge at each level', () => {
    const cycle: Record<string, unknown> = {}
    cycle.next = cycle
    const List: t.Mixed = t.recursion('List', () => t.type({ next: List }))
    const mixed: D.Decoder<unknown> = D.recursive(() => fromIoTs(t.type({ next: toIoTs(mixed) })), {
      maxDepth: 50,
    })
    for (const decoder of [fromIoTs(List), mixed]) {
      expect(rejects(decoder, cycle, /or cyclic/).issues).toMatchObject([{ code: 'limit' }])
    }
  })

  it.each([t.array(t.string), Dec.array(Dec.string)])('stops at 100 issues', (codec) => {
    const { issues } = rejects(fromIoTs<string[]>(codec), Array(5000).fill(1), /stopped at 100/)
    expect(issues.map(({ path }) => path[0])).toEqual([...Array(100).keys()])
  })

  it('is opaque to the other readers', () => {
    expect(toJsonSchema(fromIoTs(t.string))).toEqual(toJsonSchema(D.unknown))
    expect(() => toArbitrary(fromIoTs(t.string))).toThrow('withArbitrary')
  })

  it.each([undefined, null, {}, D.string, t.string.decode])('refuses what is no codec', (given) => {
    expect(() => fromIoTs(given as never)).toThrow(/^fromIoTs: pass an io-ts codec or decoder, not/)
  })
})

describe('fromIoTs of a Decoder or a Codec', () => {
  it('gives issues with paths, through every kind of error', () => {
    const item = Dec.lazy('Item', () =>
      Dec.sum('type')({ a: Dec.struct({ type: Dec.literal('a'), n: Dec.nullable(Dec.number) }) }),
    )
    const decoder = fromIoTs(Dec.struct({ items: Dec.array(item), id: Dec.string }))
    const error = rejects(decoder, { items: [{ type: 'b' }, { type: 'a', n: 'x' }] }, /^items/)
    expect(error.message.split('\n')).toEqual([
      'items[0].type: expected "a", got "b"',
      'items[1].n: expected null | number, got "x"',
      'id: missing, expected string',
    ])
    expect(error.issues[1].path).toEqual(['items', 1, 'n'])
    rejects(
      fromIoTs(Dec.nullable(Dec.struct({ a: Dec.string }))),
      { a: 1 },
      'a: expected string, got 1',
    )
  })

  it('puts the outermost message at each path', () => {
    const inner = pipe(
      Dec.union(Dec.string, Dec.number),
      Dec.withMessage(() => 'inner'),
    )
    rejects(
      fromIoTs(
        pipe(
          Dec.struct({ a: inner }),
          Dec.withMessage(() => 'outer'),
        ),
      ),
      { a: null },
      'a: outer',
    )
  })

  it("uses a Codec's encoder, and asks for what is not there", () => {
    const boxed = fromIoTs(
      pipe(
        C.number,
        C.imap(
          (n) => ({ n }),
          ({ n }) => n,
        ),
      ),
    )
    accepts(boxed, 1, { n: 1 })
    expect(toEncoder(D.array(D.oneOf(D.string, boxed)))([{ n: 1 }, 'a'])).toEqual([1, 'a'])
    expect(() => toGuard(boxed)).toThrow('use withGuard')
    expect(() => toEncoder(D.object({ a: fromIoTs(Dec.string) }))).toThrow(
      /at a, .*use withEncoder/,
    )
  })
})

describe('toIoTs', () => {
  const post = D.object({ tags: D.array(D.string), title: D.optional(D.string) })

  it('is a t.Type with a name', () => {
    expect(toIoTs(post)).toBeInstanceOf(t.Type)
    const named = pipe(post, D.annotate({ id: 'Post' }))
    expect([toIoTs(post), toIoTs(named), toIoTs(named, 'Mine')].map(({ name }) => name)).toEqual([
      '{ tags: Array<string>, title: (string | undefined) }',
      'Post',
      'Mine',
    ])
    expect(() => toIoTs(post, 1 as never)).toThrow("toIoTs's name: expected a string")
    expect(() => toIoTs(t.string as never)).toThrow('toIoTs: expected a function')
  })

  it('has the path in the message and in the context', () => {
    const codec = t.type({ posts: t.array(t.intersection([t.type({}), toIoTs(post, 'Post')])) })
    const input = { posts: [{ tags: ['a', 1] }, {}] }
    expect(report(codec, input)).toEqual([
      'posts[0].tags[1]: expected a string, got 1',
      'posts[1].tags: missing, expected an array',
    ])
    const [{ value, context }] = errorsOf(codec, input)
    expect(value).toBe(1)
    expect(context.slice(3).map(({ key, type, actual }) => [key, type.name, actual])).toEqual([
      ['1', 'Post', input.posts[0]],
      ['tags', 'unknown', ['a', 1]],
      ['1', 'string', 1],
    ])
    expect(report(t.type({ a: toIoTs(D.string) }), {})).toEqual(['a: missing, expected a string'])
  })

  it('reports a value that JSON.stringify throws on, and a getter that throws', () => {
    expect(report(toIoTs(D.string), 1n)).toEqual(['expected a string, got a bigint'])
    const input = Object.defineProperty({}, 'tags', { get: throwing(new Error('boom')) })
    expect(report(toIoTs(post), input)).toEqual(['tags: boom'])
  })

  it('gives its own issues back through fromIoTs', () => {
    const decoder = D.object({ n: pipe(D.int, D.min(3)), mail: D.email })
    const input = [{ n: 1 }]
    expect(rejects(fromIoTs(t.array(toIoTs(decoder))), input, /n/).issues).toEqual(
      rejects(D.array(decoder), input, /n/).issues,
    )
  })

  it("keeps the order of its issues among io-ts's", () => {
    const codec = t.union([t.null, t.intersection([t.type({ id: t.string }), toIoTs(post)])])
    rejects(fromIoTs(codec), {}, 'id: missing, expected string\ntags: missing, expected an array')
  })

  it('encodes None as absent beside a t.type, which copies every key', () => {
    const [ours, theirs] = [toIoTs(post), t.type({ id: T.NumberFromString })]
    for (const codec of [t.intersection([ours, theirs]), t.intersection([theirs, ours])]) {
      const value = { id: 1, tags: [], title: O.none }
      expect(codec.encode(value)).toEqual({ id: '1', tags: [] })
      expect(codec.decode(codec.encode(value))).toEqual(E.right(value))
    }
  })

  it("leaves a t.type's key alone where only another member of the union has that field", () => {
    const shape = D.oneOf(
      D.object({ type: D.literal('a'), id: D.string }),
      D.object({ type: D.literal('b') }),
    )
    const codec = t.intersection([t.type({ id: t.string }), toIoTs(shape)])
    expect(codec.encode({ type: 'b', id: 'x' })).toEqual({ type: 'b', id: 'x' })
  })

  it('decodes with a decoder that goes one way, and says what encode and is need', () => {
    const length = D.string.andThen((text) => text.length)
    const codec = t.union([t.null, t.type({ a: toIoTs(D.object({ length })) })])
    expect(codec.decode({ a: { length: 'four' } })).toEqual(E.right({ a: { length: 4 } }))
    expect(() => toIoTs(D.object({ length })).encode({ length: 4 })).toThrow(
      /at length, .*withEncoder/,
    )
    expect(() => codec.is({ a: { length: 4 } })).toThrow(/at length, .*withGuard/)
    const both = pipe(
      length,
      withEncoder((n) => 'x'.repeat(n)),
      withGuard(Number.isInteger),
    )
    expect(t.union([t.null, toIoTs(both)]).encode(2)).toBe('xx')
  })

  it('can be made before a recursive decoder is complete', () => {
    const Kids: t.Mixed = toIoTs(D.array(D.recursive(() => tree)))
    const tree: D.Decoder<unknown> = D.object({ n: D.intFromString, kids: fromIoTs(Kids) })
    expect(Kids.encode([{ n: 1, kids: [{ n: 2, kids: [] }] }])).toEqual([
      { n: '1', kids: [{ n: '2', kids: [] }] },
    ])
  })
})

describe('secrets', () => {
  it("sensitive hides io-ts's values, the words made of them, and a record's keys", () => {
    const hidden = (codec: t.Mixed | Dec.Decoder<unknown, unknown>) => D.sensitive(fromIoTs(codec))
    rejects(
      hidden(t.type({ pins: t.array(t.number) })),
      { pins: ['hunter2'] },
      'pins[0]: invalid value',
    )
    rejects(hidden(T.withMessage(t.number, (input) => `not ${input}`)), 'hunter2', 'invalid value')
    rejects(hidden(t.literal('hunter2')), 'guess', 'invalid value')
    rejects(
      hidden({ decode: (input) => Dec.failure(input, `not ${input}`) }),
      'hunter2',
      'invalid value',
    )
    for (const codec of [
      t.record(t.string, t.number),
      T.optionFromNullable(t.record(t.string, t.number)),
      Dec.record(Dec.number),
    ]) {
      rejects(hidden(codec), { hunter2: 'x' }, '["(hidden)"]: invalid value')
    }
  })

  it("toIoTs's errors hold no secret, not even beside another field's issue", () => {
    const codec = t.type({ login: toIoTs(D.object({ name: D.string, password })) })
    expect(report(codec, { login: { name: 'a', password: 'hunter2' } })).toEqual([
      'login.password: expected at least 12 characters',
    ])
    for (const secret of ['hunter2', 'hunter2 and longer']) {
      expect(
        JSON.stringify(errorsOf(codec, { login: { name: 1, password: secret } })),
      ).not.toContain('hunter2')
    }
  })

  it("a union's other members quote it to PathReporter, but not through fromIoTs", () => {
    const codec = t.union([toIoTs(password), T.withMessage(t.null, (input) => `not ${input}`)])
    expect(report(codec, 'hunter2')).toEqual(['expected at least 12 characters', 'not hunter2'])
    rejects(fromIoTs(codec), 'hunter2', 'expected at least 12 characters')
  })
})
