import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { accepts, rejects, subject, throwing } from '../../support/check.js'

const circle = D.object({ kind: D.literal('circle'), radius: D.number })
const square = D.object({ kind: D.literal('square'), side: D.number })
const shape = D.oneOf(circle, square)

describe('dispatch', () => {
  it('runs only the member with the tag, of 100', () => {
    const seen = jest.fn(E.right)
    const members = Array.from({ length: 100 }, (_, n) => D.object({ seen, n: D.literal(n) }))
    expect(subject(D.oneOf(...members))({ seen: 0, n: 99 })).toEqual(E.right({ seen: 0, n: 99 }))
    expect(seen).toHaveBeenCalledTimes(1)
  })

  it('sees the tag of a recursive member', () => {
    const seen = jest.fn(E.right)
    const member = (n: number) => D.recursive(() => D.object({ seen, n: D.literal(n) }))
    expect(subject(D.oneOf(member(1), member(2))).is({ n: 2 })).toBe(true)
    expect(seen).toHaveBeenCalledTimes(1)
  })

  it.each(['valueOf', '__proto__', 'constructor'])('refuses the tag %s', (kind) => {
    rejects(shape, { kind }, `kind: expected "circle" or "square", got "${kind}"`)
  })

  it('tries the other members when reading the tag throws', () => {
    const input = Object.defineProperty({ id: 1 }, 'kind', { get: throwing(new Error('no')) })
    accepts(D.oneOf(circle, square, D.object({ id: D.number })), input, { id: 1 })
    rejects(shape, input, /^kind: no/)
  })

  it('gives what trying in order would', () => {
    const tag = fc.constantFrom<string | number | null | undefined>('a', 'b', 1, null, undefined)
    const payload = fc.constantFrom<D.Decoder<unknown>>(D.string, D.number, D.unknown)
    const member = fc.oneof(
      fc.tuple(tag, payload).map(([t, x]) => D.object({ t: D.literal(t), x })),
      fc.tuple(tag, tag).map(([t, u]) => D.object({ t: D.literalUnion(t, 'b'), u: D.literal(u) })),
      tag.map((t) => D.object({ t: D.optional(D.literal(t)) })),
      tag.map((t) => D.structuredObject({ optional: { t: D.literal(t) } })),
      tag.map((t) => D.nullable(D.oneOf(D.string, D.object({ t: D.literal(t) })))),
      payload.map((x) => D.object({ x })),
      payload.map((x) => D.record(x)),
      payload,
    ) as fc.Arbitrary<D.Decoder<unknown>>
    const input = fc.oneof(tag, fc.record({ t: tag, u: tag, x: tag }, { requiredKeys: [] }))

    fc.assert(
      fc.property(fc.array(member), fc.array(input, { minLength: 10 }), (members, inputs) => {
        const numbered = members.map((one, index) => one.andThen((value) => [index, value]))
        const union = subject(D.oneOf(...numbered))
        for (const one of inputs) {
          const first = numbered.map((decoder) => decoder(one)).find(E.isRight)
          expect([union(one)].find(E.isRight)).toEqual(first)
        }
      }),
    )
  })
})

describe('failure', () => {
  it('is that of the member with the tag', () => {
    rejects(shape, { kind: 'square', radius: 1 }, 'side: missing, expected a number')
    const withLegacy = D.oneOf(D.object({ radius: D.string, kind: D.number }), circle, square)
    rejects(withLegacy, { kind: 'square', radius: 1 }, 'side: missing, expected a number')
  })

  it('lists the tags when none matches', () => {
    rejects(shape, {}, 'kind: missing, expected "circle" or "square"')
    const withLegacy = D.oneOf(circle, square, D.object({ legacy: D.string }))
    rejects(withLegacy, { kind: 'oval' }, 'kind: expected "circle" or "square", got "oval"')
    rejects(withLegacy, { legacy: 1 }, 'legacy: expected a string, got 1')
  })

  it('goes on to a second tag', () => {
    const event = (type: string, action: string) =>
      D.object({ type: D.literal(type), action: D.literal(action), [action]: D.number })
    const events = D.oneOf(event('a', 'x'), event('a', 'y'), event('b', 'x'), event('b', 'z'))
    rejects(events, { type: 'a', action: 'y', x: 1 }, 'y: missing, expected a number')
    rejects(events, { type: 'a', action: 'z' }, 'action: expected "x" or "y", got "z"')
  })

  it("takes a tuple's first item for a tag", () => {
    const op = D.oneOf(D.tuple(D.literal('say'), D.string), D.tuple(D.literal('add'), D.number))
    rejects(op, ['add', 'x'], '[1]: expected a number, got "x"')
    rejects(op, ['mul', 1], '[0]: expected "say" or "add", got "mul"')
  })

  it("is that of the member of the input's kind", () => {
    rejects(D.oneOf(D.string, D.array(D.string)), [1], '[0]: expected a string, got 1')
    rejects(D.oneOf(D.number, D.regex(/a/)), 'b', 'expected a string matching /a/, got "b"')
  })

  it("is that of a later step of the member of the input's kind", () => {
    rejects(D.oneOf(D.compose(D.literalUnion(1, 2))(D.number), D.null), 3, 'expected 1 or 2, got 3')
    rejects(D.oneOf(D.record(D.string), D.null), new Map(), 'expected a plain object, got a Map')
  })

  it('is no limit when a callback only quotes the words of one', () => {
    const quoting = D.string.andThen((text) => throwing(new Error(text))())
    accepts(D.oneOf(quoting, D.string), 'Maximum call stack size exceeded')
  })

  it.each([
    ['RangeError', 'Maximum call stack size exceeded.'],
    ['SyntaxError', 'Invalid regular expression: /a/: Stack overflow'],
    ['SyntaxError', 'Invalid regular expression: /a/: Maximum call stack size exceeded'],
    ['InternalError', 'too much recursion'],
    ['InternalError', 'stack overflow'],
  ])('is the end of the stack, which an engine words as %s: %s', (name, message) => {
    const overflowing = D.string.andThen(throwing({ name, message }))
    rejects(D.array(D.oneOf(overflowing, D.string)), ['a', 1], `[0]: ${message}`)
  })

  it('is that of the closest member', () => {
    const person = D.object({ first: D.string, last: D.string, age: D.number, id: D.number })
    const union = D.oneOf(D.object({ company: D.string }), person)
    rejects(union, { first: '', last: '' }, /^age: missing.*\nid: missing/)
    rejects(D.oneOf(D.array(D.string), D.array(D.number)), [1, 2, ''], /^\[2\]: expected a number/)
  })

  it('lists what was expected when the input was meant for none', () => {
    const union = D.oneOf(D.literal('auto'), D.nullable(D.number), D.oneOf(circle, square))
    rejects(union, 'none', 'expected "auto", a number, null or an object, got "none"')
    rejects(D.oneOf(), 1, 'expected nothing, got 1')
  })
})
