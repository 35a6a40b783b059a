import { inspect } from 'node:util'
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, errorOf, rejects, subject, throwing } from '../../support/check.js'

const range = D.object({ from: D.int, to: D.int })
const inOrder = ({ from, to }: { from: number; to: number }) => from <= to
const ordered = D.refineFields(['from', 'to'], inOrder, 'is too early')
const everything = (error: unknown) =>
  inspect(error, { depth: null, showHidden: true, customInspect: false })

describe('refine', () => {
  it('puts the issue at the path, inside other decoders too', () => {
    const checked = pipe(range, D.refine(inOrder, 'is too early', { path: ['to', 0] }))
    accepts(checked, { from: 1, to: 2 })
    const { issues } = rejects(D.array(checked), [{ from: 2, to: 1 }], '[0].to[0]: is too early')
    expect(issues).toEqual([{ code: 'custom', path: [0, 'to', 0], message: 'is too early' }])
  })

  it('calls a message function only for a value that fails', () => {
    const message = jest.fn((n: number) => `${n} is odd`)
    const even = pipe(
      D.int,
      D.refine((n) => n % 2 === 0, message),
    )
    accepts(even, 2)
    expect(message).not.toHaveBeenCalled()
    rejects(even, 3, '3 is odd')
  })

  it('puts a throw at the path too', () => {
    const cause = new Error('oops')
    const at = { path: ['to'] }
    const input = { from: 1, to: 2 }
    expect(rejects(D.refine(throwing(cause), 'no', at)(range), input, 'to: oops').cause).toBe(cause)
    rejects(D.refine(() => false, throwing(cause), at)(range), input, 'to: oops')
  })

  it('keeps fixed words and the path beside a secret, and hides other words', () => {
    const login = D.object({ pin: D.sensitive(D.string) })
    const at = { path: ['pin'] }
    const quote = (value: unknown) => inspect(value)
    const leak = (value: unknown) => throwing(new Error(quote(value)))()
    rejects(D.refine(() => false, 'is wrong', at)(login), { pin: 'hunter2' }, 'pin: is wrong')
    for (const check of [D.refine(() => false, quote, at), D.refine(leak, 'no', at)]) {
      const error = rejects(check(login), { pin: 'hunter2' }, 'pin: invalid value')
      expect(everything(error)).not.toContain('hunter2')
    }
  })

  it.each([
    ['Promise', () => Promise.reject(new Error('late'))],
    ['Task', () => async () => false],
  ])('names the way out for a test that gives a %s', (what, test) => {
    const words = `the test gave a ${what}, but decoding is synchronous: use refine from fp-decode/task`
    rejects(D.refine(test as never, 'no')(D.int), 1, words)
    rejects(
      pipe(range, D.refineFields(['to'], test as never, 'no')),
      { from: 1, to: 1 },
      `to: ${words}`,
    )
  })

  it('refuses a mistaken definition', () => {
    expect(() => D.refine(inOrder, 'no', { path: 'to' as never })).toThrow('an array of keys')
    expect(() => D.refine(inOrder, 'no', ['to'] as never)).toThrow('pass options such as')
  })
})

describe('refineFields', () => {
  const stay = pipe(D.object({ name: D.string, from: D.int, to: D.int, guests: D.int }), ordered)
  const good = { name: 'Ada', from: 1, to: 2, guests: 1 }
  const late = { ...good, from: 3 }

  it('reports at the last key, in its turn among the issues of other fields', () => {
    accepts(stay, good)
    rejects(stay, late, 'to: is too early')
    const paths = errorOf(subject(stay)({ from: 3, to: 2 })).issues.map(({ path }) => path)
    expect(paths).toEqual([['name'], ['to'], ['guests']])
    rejects(pipe(range, D.refineFields(['to', 'from'], inOrder, 'is late')), late, 'from: is late')
  })

  it('is given just its fields, decoded, and only if they all have', () => {
    const test = jest.fn(() => true)
    const fields = D.object({ a: D.intFromString, b: D.optional(D.int), c: D.int })
    const checked = pipe(fields, D.refineFields(['a', 'b'], test, 'no'))
    rejects(checked, { a: 'x', c: 1 }, /^a: expected/)
    rejects(checked, null, 'expected an object, got null')
    rejects(checked, Object.defineProperty({ c: 1 }, 'a', { get: throwing('oops') }), 'a: oops')
    expect(test).not.toHaveBeenCalled()
    rejects(checked, { a: '1' }, 'c: missing, expected a number')
    expect(test.mock.calls).toStrictEqual(Array(2).fill([{ a: 1, b: O.none }]))
  })

  it('can be repeated, and takes a message function', () => {
    const short = pipe(
      stay,
      D.refineFields(
        ['to', 'guests'],
        ({ to, guests }) => guests < to,
        ({ to }) => `must be under ${to}`,
      ),
    )
    rejects(short, { ...late, guests: 5 }, 'to: is too early\nguests: must be under 2')
  })

  it('sees a plain optional field as absent', () => {
    const contact = pipe(
      D.object({ optional: { email: D.string, phone: D.string } }),
      D.refineFields(['phone', 'email'], (given) => Object.keys(given).length > 0, 'give one'),
    )
    accepts(contact, { phone: '1' })
    rejects(contact, { phone: undefined }, 'email: give one')
  })

  it('makes a Left of a throw, with its cause', () => {
    const cause = new Error('oops')
    const checked = pipe(range, D.refineFields(['from', 'to'], throwing(cause), 'no'))
    expect(rejects(checked, good, 'to: oops').cause).toBe(cause)
  })

  it('stays through the operators that keep its fields', () => {
    rejects(D.strict(stay), { ...late, x: 1 }, 'to: is too early\nx: unknown key')
    accepts(D.loose(stay), { ...good, x: 1 })
    for (const kept of [
      D.loose(stay),
      pipe(stay, D.pick('to', 'from')),
      pipe(stay, D.omit('name')),
      pipe(stay, D.extend({ guests: D.unknown })),
      D.allOf(D.object({ to: D.number }), stay, D.strict(stay)),
      D.allOf(D.strict(stay), D.record(D.unknown)),
      D.oneOf(D.object({ x: D.int }), stay),
    ]) {
      expect(subject<unknown, unknown>(kept).is(good)).toBe(true)
      rejects(kept, late, 'to: is too early')
    }
  })

  it('reports under the name in the input, renamed before or after', () => {
    const before = pipe(
      D.object({ a: D.int, b: D.int }),
      D.renameKeys({ a: 'from', b: 'to' }),
      ordered,
    )
    rejects(before, { a: 2, b: 1 }, 'b: is too early')
    const swapped = pipe(range, ordered, D.renameKeys({ from: 'to', to: 'from' }))
    accepts(swapped, { from: 1, to: 2 }, { to: 1, from: 2 })
    rejects(swapped, late, 'to: is too early')
  })

  it('refuses to lose a field', () => {
    const lost = 'would drop the field "from", which refineFields checks'
    expect(() => pipe(stay, D.omit('from'))).toThrow(`omit ${lost}: put omit before refineFields`)
    expect(() => pipe(stay, D.pick('to'))).toThrow(lost)
    expect(() => pipe(stay, D.extend({ from: D.string }))).toThrow(lost)
    expect(() => pipe(stay, D.renameKeys({ from: 'start' }), D.omit('start'))).toThrow(lost)
  })

  it('after partial, needs its fields together or not at all', () => {
    const patch = pipe(stay, ordered, D.partial)
    accepts(patch, { name: 'Ada' })
    accepts(patch, { from: 1, to: 2 })
    rejects(patch, { from: 1 }, 'to: missing, expected a number')
    rejects(D.partial(stay), { from: 3, to: 2 }, 'to: is too early')

    const open = pipe(
      D.object({
        from: D.int,
        to: pipe(
          D.int,
          D.withDefault(() => 9),
        ),
      }),
      ordered,
      D.partial,
    )
    accepts(open, { from: 1 })
    rejects(open, { from: 10 }, 'to: is too early')
  })

  it('treats inherited keys as any other', () => {
    const odd = pipe(
      D.object({ ['__proto__']: D.int, constructor: D.optional(D.int) }),
      D.refineFields(
        ['constructor', '__proto__'],
        (x) => x.__proto__ > 0 && O.isNone(x.constructor),
        'no',
      ),
    )
    expect(Object.keys(subject(odd).forceDecode(JSON.parse('{"__proto__":1}')))).toEqual([
      '__proto__',
      'constructor',
    ])
    rejects(odd, JSON.parse('{"__proto__":0}'), '__proto__: no')
  })

  it('does not run after a limit', () => {
    const deep: D.Decoder<unknown> = D.recursive(() => D.array(deep), { maxDepth: 1 })
    const test = jest.fn(() => false)
    const checked = pipe(D.object({ deep, a: D.int }), D.refineFields(['a'], test, 'no'))
    rejects(checked, { deep: [[[]]], a: 1 }, /nested deeper/)
    expect(test).not.toHaveBeenCalled()
  })

  it('hides all but fixed words and the path, just where it has seen a secret', () => {
    const form = D.object({ password: D.sensitive(D.string), again: D.string, name: D.string })
    const input = { password: 'hunter2', again: 'hunter3', name: 'Ada' }
    const quote = (value: unknown) => inspect(value)
    const keys = ['password', 'again'] as const
    rejects(
      pipe(
        form,
        D.refineFields(keys, () => false, 'must match'),
      ),
      input,
      'again: must match',
    )
    for (const leaking of [
      pipe(
        form,
        D.refineFields(keys, () => false, quote),
      ),
      pipe(
        form,
        D.refineFields(keys, (x) => throwing(new Error(quote(x)))(), 'no'),
      ),
      pipe(
        form,
        D.refineFields(keys, (x) => throwing(new D.DecoderError(quote(x)))(), 'no'),
      ),
      D.allOf(
        D.record(D.unknown),
        form,
        pipe(
          D.object({ password: D.string, again: D.string }),
          D.refineFields(keys, () => false, quote),
        ),
      ),
    ]) {
      const error = rejects(D.array(leaking), [input], '[0].again: invalid value')
      expect(everything(error)).not.toContain('hunter')
    }
    rejects(
      pipe(
        form,
        D.refineFields(['name'], () => false, quote),
      ),
      input,
      "name: { name: 'Ada' }",
    )
  })

  it('refuses a mistaken definition', () => {
    expect(() => D.refineFields([] as never, inOrder, 'no')).toThrow('pass an array of field names')
    expect(() => ordered(D.object({ from: D.int }) as never)).toThrow(
      'pass one of "from", not "to"',
    )
    expect(() => ordered(range.andThen((x) => x) as never)).toThrow('needs an object decoder')
  })
})
