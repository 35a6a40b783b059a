import { inspect } from 'node:util'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { errorOf, rejects, subject, throwing } from '../support/check.js'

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
      { code: 'literal', path: ['x-id'], message: 'expected 1, got 2', expected: '1' },
    ])
  })

  it('shows its issues however it is printed', () => {
    const error = rejects(decoder, input, message)
    expect(String(error)).toBe(`DecoderError: ${message}`)
    expect(inspect(error)).toBe(`DecoderError: ${message}`)
    expect(JSON.parse(JSON.stringify(error))).toEqual({ issues: error.issues })
  })

  it('captures no stack', () => expect(errorOf(subject(decoder)(input)).stack).toBeUndefined())

  it('lets a handler add to its message', () => {
    const error = new D.DecoderError('why')
    error.message = `config: ${error.message}`
    expect(String(error)).toBe('DecoderError: config: why')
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

describe('messages', () => {
  const cyclic: Record<string, unknown> = {}
  cyclic.self = cyclic

  it.each([
    [1n, 'a bigint'],
    [Symbol('s'), 'a symbol'],
    [cyclic, 'an object'],
    [Object.create(null), 'an object'],
    ['x'.repeat(1e7), `"${'x'.repeat(20)}…${'x'.repeat(20)}"`],
  ])('are short and printable (%#)', (input, shown) => {
    const error = rejects(D.number, input, `expected a number, got ${shown}`)
    expect(JSON.stringify(error).length).toBeLessThan(400)
  })

  it('are short for a long key', () => {
    expect(rejects(D.record(D.never), { ['k'.repeat(1e7)]: 1 }, /^k+…k+: /).message).toHaveLength(
      226,
    )
  })

  it("can't forge a log line", () => {
    const forged = 'a\nb\u001b[31m\u2028\u009b'
    const quoted = String.raw`"a\nb\u001b[31m  "`
    rejects(
      D.record(D.number),
      { [forged]: forged },
      `[${quoted}]: expected a number, got ${quoted}`,
    )
    rejects(D.string.andThen(throwing(new Error(forged))), '', 'a b [31m  ')
  })
})

describe('many issues', () => {
  it('stop at 100, and say so', () => {
    const item = jest.fn(D.string.decode.bind(null))
    const error = errorOf(subject(D.array(item))(Array(1e6).fill(1)))
    expect(item).toHaveBeenCalledTimes(100)
    expect(error.issues).toHaveLength(100)
    expect(error.message.split('\n').slice(99)).toEqual([
      '[99]: expected a string, got 1',
      'stopped at 100 issues',
    ])
  })

  it('stop at 100 in every container', () => {
    const row = Array(70).fill(1)
    const bad = D.array(D.string)
    const cases: [D.Decoder<unknown>, unknown][] = [
      [D.array(bad), [row, row, row]],
      [D.tuple(bad, bad, bad), [row, row, row]],
      [D.record(bad), { a: row, b: row, c: row }],
      [D.object({ a: bad, b: bad, c: bad }), { a: row, b: row, c: row }],
      [D.allOf(bad, D.array(D.boolean)), row],
    ]
    for (const [decoder, input] of cases) {
      expect(rejects(decoder, input, /stopped at 100 issues$/).issues).toHaveLength(100)
    }
  })

  it('keep the message under 20 kB', () => {
    const wordy = () => E.left(new D.DecoderError('x'.repeat(1e5)))
    const error = rejects(D.array(wordy), Array(1000).fill(0), /stopped at 100 issues$/)
    expect(Buffer.byteLength(error.message)).toBeLessThan(20_000)
  })
})
