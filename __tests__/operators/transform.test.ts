import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, nest, rejects, subject, throwing, valueOf } from '../support/check.js'

const boom = throwing(new Error('boom'))
const bare = (input: unknown) => D.number(input)

describe('transforms', () => {
  it('take bare functions', () => {
    accepts(pipe(bare, D.map(String), D.compose(D.numberFromString), D.min(1)), 2)
  })

  it('parse fails in words, or with an error and its path', () => {
    const at = (decoder: D.Decoder<unknown>) => D.object({ a: decoder })
    rejects(
      at(
        pipe(
          D.int,
          D.parse(() => E.left('no')),
        ),
      ),
      { a: 1 },
      'a: no',
    )
    rejects(at(pipe(D.unknown, D.parse(D.array(D.int)))), { a: [''] }, /^a\[0\]: expected a number/)
    accepts(
      pipe(
        D.int,
        D.parse((n) => E.right(n + 1)),
      ),
      1,
      2,
    )
  })

  it('parse says so when its function gives no Either', () => {
    rejects(D.parse((() => true) as never)(D.int), 1, /must return an Either/)
  })

  it('flatMap runs the chosen decoder on the same input', () => {
    const value = pipe(
      D.field('key', D.string),
      D.flatMap((key) => D.field(key, D.int)),
    )
    accepts(value, { key: 'a', a: 1 }, 1)
    rejects(value, { key: 'b' }, 'b: missing, expected a number')
  })

  const steps = (f: () => never) =>
    [
      D.map(f),
      D.imap(f, f),
      D.parse(f),
      D.compose(f),
      D.flatMap(f),
      D.refine(f, ''),
      D.bind('a', f),
    ] as ((decoder: D.Decoder<unknown>) => D.Decoder<unknown>)[]

  it('turn a throw into a Left', () => {
    for (const step of [...steps(boom)]) rejects(step(D.int), 1, 'boom')
    for (const step of [D.withFallback(boom), D.withDefault(boom), D.alt(boom)] as ReturnType<
      typeof steps
    >) {
      rejects(step(D.int), undefined, 'boom')
    }
  })

  it('are skipped after a failure', () => {
    const f = jest.fn(boom)
    for (const step of steps(f)) rejects(step(D.int), '', 'expected a number, got ""')
    expect(f).not.toHaveBeenCalled()
  })

  it('refuse what is not a function at once', () => {
    for (const make of [
      D.map,
      D.parse,
      D.compose,
      D.flatMap,
      D.alt,
      D.withDefault,
      D.withFallback,
    ]) {
      expect(() => (make as (f: unknown) => unknown)(0)).toThrow(TypeError)
    }
  })

  it('brand and readonly change no value', () => {
    const value = valueOf(pipe(D.array(D.int), D.brand<'Ids'>(), D.readonly), [1])
    expect([value, Object.isFrozen(value)]).toEqual([[1], false])
  })

  it('readonly, deepReadonly and ofType give the very decoder, so an object is still one', () => {
    const user = D.object({ id: D.int, tags: D.array(D.string) })
    const retyped = pipe(user, D.readonly, D.deepReadonly, D.ofType<D.Output<typeof user>>())
    expect(retyped).toBe(user)
    expect(valueOf(pipe(retyped, D.pick('id')), { id: 1 })).toEqual({ id: 1 })
  })
})

describe('recovery', () => {
  it('alt asks for the other decoder once, when it is needed', () => {
    const other = jest.fn(() => D.string)
    const decoder = subject(pipe(D.object({}), D.alt(other)))
    expect([decoder.is({}), other.mock.calls.length]).toEqual([true, 0])
    expect([decoder.is('a'), decoder.is('b'), other.mock.calls.length]).toEqual([true, true, 1])
  })

  it('alt fails as oneOf does', () => {
    const tagged = (kind: string) => D.object({ kind: D.literal(kind), [kind]: D.int })
    const decoder = pipe(
      tagged('a'),
      D.alt(() => tagged('b')),
      D.alt(() => tagged('c')),
    )
    rejects(decoder, { kind: 'x' }, 'kind: expected "a", "b" or "c", got "x"')
    rejects(decoder, { kind: 'b' }, 'b: missing, expected a number')
    rejects(decoder, { kind: 'c' }, 'c: missing, expected a number')
    rejects(decoder, 1, 'expected an object, got 1')
  })

  it('withDefault makes a fresh value for undefined alone', () => {
    const decoder = D.object({
      tags: pipe(
        D.array(D.string),
        D.withDefault(() => []),
      ),
    })
    const tested = subject(decoder)
    tested.forceDecode({}).tags.push('dirty')
    expect(tested.forceDecode({})).toEqual({ tags: [] })
    rejects(decoder, { tags: null }, 'tags: expected an array, got null')
  })

  it('withDefault keeps the words of a throw', () => {
    const error = rejects(D.object({ a: pipe(D.int, D.withDefault(boom)) }), {}, 'a: missing, boom')
    expect(String(error.cause)).toBe('Error: boom')
  })

  it('withFallback is given the error', () => {
    accepts(
      pipe(
        D.string,
        D.withFallback((e) => e.message),
      ),
      1,
      'expected a string, got 1',
    )
  })

  it('attempt keeps the good items', () => {
    const results = valueOf(D.array(D.attempt(D.nullable(D.int))), [1, 'x'])
    expect(results.map(E.mapLeft(String))).toEqual([
      E.right(O.some(1)),
      E.left('DecoderError: expected a number, got "x"'),
    ])
  })

  it.each([D.withFallback(() => 0), D.attempt, D.alt(() => D.unknown), D.withMessage('other')] as ((
    decoder: D.Decoder<unknown>,
  ) => D.Decoder<unknown>)[])('does not hide a cycle (%#)', (recover) => {
    const cycle: unknown[] = []
    cycle.push(cycle, cycle)
    const list: D.Decoder<unknown> = recover(D.array(D.recursive(() => list)))
    rejects(list, cycle, /limit of 1000 levels/)
    valueOf(
      list,
      nest(100, [], (inner) => [inner]),
    )
  })
})

describe('do-notation', () => {
  const x = D.field('x', D.int)

  it('gathers over apS, and stops at bind', () => {
    const decoder = pipe(
      D.Do,
      D.apS('a', x),
      D.apS('b', D.field('y', D.int)),
      D.bind('c', () => x),
    )
    accepts(decoder, { x: 1, y: 2 }, { a: 1, b: 2, c: 1 })
    rejects(decoder, {}, 'x: missing, expected a number\ny: missing, expected a number')
  })

  it('starts from a fresh object', () => expect(valueOf(D.Do, 1)).not.toBe(valueOf(D.Do, 1)))

  it('takes __proto__ as a name', () => {
    const decoder = pipe(D.Do, D.apS('__proto__', D.field('__proto__', D.int)))
    const output = valueOf(decoder, JSON.parse('{ "__proto__": 1 }'))
    expect(Object.entries(output)).toEqual([['__proto__', 1]])
  })
})

it("parse takes any Error as a Left, which is the issue's cause", () => {
  const address = pipe(
    D.string,
    D.parse((text) => E.tryCatch(() => decodeURIComponent(text), E.toError)),
  )
  accepts(address, 'a%20b', 'a b')
  const { issues, cause } = rejects(D.array(address), ['%'], '[0]: URI malformed')
  expect([issues[0].code, (cause as Error).name]).toEqual(['thrown', 'URIError'])
})

describe('filterMap', () => {
  const half = (n: number) => (n % 2 === 0 ? O.some(n / 2) : O.none)

  it('gives what is in a Some, even undefined', () => {
    accepts(pipe(D.int, D.filterMap(half, 'is odd')), 4, 2)
    accepts(D.filterMap(() => O.some(undefined), 'no')(D.int), 4, undefined)
  })

  it('gives the message for a None', () => {
    const decoder = D.array(D.filterMap(half, (n) => `${n} is odd`, { rule: 'even' })(D.int))
    expect(rejects(decoder, [2, 3], '[1]: 3 is odd').issues).toStrictEqual([
      { code: 'custom', path: [1], message: '3 is odd', rule: 'even' },
    ])
  })

  it('keeps only a fixed message beside a secret', () => {
    rejects(pipe(D.sensitive(D.int), D.filterMap(half, 'is odd')), 3, 'is odd')
    rejects(pipe(D.sensitive(D.int), D.filterMap(half, String)), 3, 'invalid value')
  })

  it('gives a Left for a function that gives no Option', () => {
    rejects(D.filterMap(() => null as never, 'no')(D.int), 1, /must return an Option, not null/)
  })

  it('needs a message', () =>
    expect(() => D.filterMap(half, undefined as never)).toThrow('filterMap: pass the message'))
})
