import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { errorOf, nest, rejects, subject, throwing } from '../../support/check.js'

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
    rejects(D.withMessage(() => forged)(D.string), 1, 'a b [31m  ')
  })
})

describe('long text is cut between code points', () => {
  // Half of a surrogate pair, as it is or as JSON.stringify escapes it.
  const HALF = /\p{Surrogate}|\\ud[89a-f]/u
  const saying = (text: string) => D.unknown.andThen(throwing(new D.DecoderError(text)))
  const messageOf = (decoder: D.Decoder<unknown>, input: unknown) =>
    errorOf(subject(decoder)(input)).message
  const drawingOf = (decoder: D.Decoder<unknown>, input: unknown) =>
    D.drawError(errorOf(subject(decoder)(input)))

  it.each<[string, (text: string) => string]>([
    ['a value', (text) => messageOf(D.int, text)],
    ['a key', (text) => messageOf(D.record(D.int), { [text]: null })],
    [
      'a path',
      (text) =>
        messageOf(
          D.json,
          nest(20, NaN, (inner) => ({ [text]: inner })),
        ),
    ],
    ['a message', (text) => messageOf(saying(text), 1)],
    ['a drawn message', (text) => drawingOf(saying(text), 1)],
    [
      'a drawn path',
      (text) =>
        drawingOf(
          D.json,
          nest(20, NaN, (inner) => ({ [text]: inner })),
        ),
    ],
  ])('in %s', (_, print) => {
    for (const before of ['', 'a']) {
      for (const after of ['', 'z']) {
        const printed = print(before + '😀'.repeat(10_000) + after)
        expect(printed).toMatch(/😀.*….*😀/u)
        expect(HALF.exec(printed)?.[0]).toBeUndefined()
      }
    }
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
