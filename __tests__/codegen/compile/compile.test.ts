import fc from 'fast-check'
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { toEncoder } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { errorOf, nest } from '../../support/check.js'
import { runModule } from '../../support/process.js'

const failFunctionWith = (error: Error) =>
  jest.spyOn(globalThis, 'Function').mockImplementation(() => {
    throw error
  })

afterEach(() => jest.restoreAllMocks())

it.each(['"', "'", '\\', '\n', '${x}', '`', '*/', '\u2028', '"]; throw 1; //', '\ud800'])(
  'takes %j for data, never code',
  (text) => {
    const member = (tag: string) =>
      pipe(
        D.object({ [text]: D.literal(tag), other: pipe(D.int, D.withMessage(text)) }),
        D.renameKeys({ other: `${text}!` }),
      )
    const decoder = compile(D.oneOf(member(text), member('b')))
    expect(decoder({ [text]: text, other: 1 })).toEqual(E.right({ [text]: text, [`${text}!`]: 1 }))
    expect(errorOf(decoder({ [text]: text, other: '' })).issues[0].message).toBe(text)
    expect(errorOf(decoder({ [text]: 'c' })).path).toEqual([text])
  },
)

it('works inside another decoder, and with the object operators', () => {
  const inner = compile(D.object({ a: D.int, b: D.int }))
  for (const outer of [D.array(inner), compile(D.array(compile(inner)))]) {
    expect(errorOf(outer([{ a: 1 }])).message).toBe('[0].b: missing, expected a number')
  }
  expect(pipe(inner, D.pick('a'))({ a: 1 })).toEqual(E.right({ a: 1 }))
})

it('gives a decoder with every method, which takes no notice of further arguments', () => {
  const plain = D.object({ pin: D.sensitive(D.int) })
  const decoder = compile(plain)
  expect(Object.keys(decoder)).toEqual(Object.keys(plain))
  const inputs = [{ pin: 1 }, { pin: 'secret' }]
  for (const method of [decoder, decoder.decode])
    expect(inputs.map(method)).toEqual(inputs.map(plain))
  expect(inputs.map(decoder.is)).toEqual([true, false])
})

it('keeps the order of keys, however many are optional and whichever are there', () => {
  const keys = ['__proto__', 'constructor', ...'abcdefghijklmnopqrstuvwxyz']
  const field = fc.constantFrom('required', 'present', 'absent')
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), field), {
    selector: ([key]) => key,
    size: 'max',
    maxLength: 20,
  })
  fc.assert(
    fc.property(fields, fc.constantFrom(D.int, D.int.andThen(Number)), (given, part) => {
      const definition = given.map(([key, is]) => [
        key,
        is === 'required' ? part : D.optionalKey(part),
      ])
      const decoder = compile(
        D.object<Record<string, D.Decoder<unknown>>>(Object.fromEntries(definition)),
      )
      const entries = given.flatMap(([key, is], index) => (is === 'absent' ? [] : [[key, index]]))
      const value = decoder.forceDecode(Object.fromEntries([...entries].reverse()))
      expect(Object.entries(value)).toEqual(entries)
      if (part === D.int)
        expect(Object.entries(toEncoder(decoder)(value) as object)).toEqual(entries)
    }),
  )
})

it("reads a record's own keys alone", () => {
  const input = Object.assign(Object.create({ inherited: 'no' }), JSON.parse('{ "a": 1 }'))
  Object.defineProperty(input, '__proto__', { value: 2, enumerable: true })
  const decoder = compile(D.record(D.int))
  expect(JSON.stringify(decoder.forceDecode(input))).toBe('{"a":1,"__proto__":2}')
  expect([input, new Date(), new Map(), []].map(decoder.is)).toEqual([true, false, false, false])
})

it('resolves no recursive decoder until an input reaches it', () => {
  const get = jest.fn(() => D.int)
  const lazy = D.recursive(get)
  const decoder = compile(D.array(D.oneOf(lazy, D.allOf(lazy, lazy))))
  expect([decoder([]), get.mock.calls.length]).toEqual([E.right([]), 0])
  expect(decoder([1])).toEqual(E.right([1]))
})

it('generates a bounded amount of code for a factory', () => {
  const made = jest.spyOn(globalThis, 'Function')
  const factory = (): D.Decoder<unknown> => D.array(D.recursive(factory))
  const input = nest(900, [], (inner) => [inner])
  expect(E.isRight(compile(factory())(input))).toBe(true)
  expect(made.mock.calls.length).toBeLessThan(300)
})

describe('has the stack for as many levels as the plain decoder', () => {
  const times = <A>(length: number, make: (at: number) => A) =>
    Array.from({ length }, (_, at) => make(at))
  const optionalFields = Object.fromEntries(
    times(100, (at) => [`field${at}`, at % 2 ? D.optional(D.string) : D.optionalKey(D.int)]),
  )

  it.each<[string, (next: D.Decoder<unknown>) => D.Decoder<unknown>]>([
    ['an object', (next) => D.object({ ...optionalFields, tag: D.int, next })],
    ['a union', (next) => D.oneOf(...times(100, (at) => D.object({ tag: D.literal(at), next })))],
  ])('where %s of 100 parts recurses', (_, around) => {
    const self: D.Decoder<unknown> = D.recursive(() => around(D.nullable(self)))
    const wrap = (next: unknown) => ({ field0: 0, field1: 'one', tag: 7, next })
    const decode = compile(self)
    expect(decode(nest(1000, null, wrap))._tag).toBe('Right')
    expect(decode(nest(2, null, wrap))).toStrictEqual(self(nest(2, null, wrap)))
    expect(decode(nest(2, 'bad', wrap))).toStrictEqual(self(nest(2, 'bad', wrap)))
  })
})

it('builds nothing under is', () => {
  const decoder = compile(D.object({ a: D.setFromArray(D.int), b: D.record(D.int) }))
  const input = { a: [1], b: JSON.parse('{ "__proto__": 1 }') }
  decoder.is(input)
  const RealSet = Set
  const builders = [
    jest.spyOn(globalThis, 'Set').mockImplementation((items) => new RealSet(items)),
    jest.spyOn(Object, 'defineProperty'),
  ]
  const countAfter = (run: (input: unknown) => unknown) => {
    for (const builder of builders) builder.mockClear()
    run(input)
    return builders.map(({ mock }) => mock.calls.length)
  }
  expect([countAfter(decoder.is), countAfter(decoder)]).toEqual([
    [0, 0],
    [1, 1],
  ])
})

describe('where code generation is forbidden', () => {
  const list: D.Decoder<unknown> = D.array(D.recursive(() => list))

  it('is the plain decoder', () => {
    const printed = runModule(
      `import fc from 'fast-check'
import * as D from 'fp-decode'
       import { compile } from 'fp-decode/compile'
       const plain = D.object({ a: D.array(D.int) })
       const decoder = compile(plain)
       console.log(decoder === plain, decoder.is({ a: [1] }), decoder({ a: [''] }).left.message)`,
      '--disallow-code-generation-from-strings',
    )
    expect(printed).toBe('true true a[0]: expected a number, got ""\n')
  })

  it('falls back when that begins only later', () => {
    const decoder = compile(list)
    const refusal = failFunctionWith(new EvalError('forbidden'))
    expect([decoder([[[]]]), decoder.is([[]]), decoder.is([1])]).toEqual([
      E.right([[[]]]),
      true,
      false,
    ])
    expect(refusal).toHaveBeenCalled()
  })

  it.each([new SyntaxError('no eval'), new TypeError('no eval')])('may refuse with %s', (error) => {
    failFunctionWith(error)
    expect(compile(list)).toBe(list)
  })

  it('lets a fault of its own source show', () => {
    const decoder = compile(D.array(D.recursive(() => D.object({}))))
    const [bug, real] = [new SyntaxError('bug'), Function]
    jest.spyOn(globalThis, 'Function').mockImplementation((source) => {
      if (source.includes('function')) throw bug
      return real(source)
    })
    expect(() => compile(D.array(D.int))).toThrow(bug)
    expect(errorOf(decoder([{}])).cause).toBe(bug)
  })
})

it('does not touch Function until compile is called', () => {
  const printed = runModule(`
    let touched = 0
    const real = Function
    Object.defineProperty(globalThis, 'Function', { get: () => (touched++, real) })
    const D = await import('fp-decode')
    const { compile } = await import('fp-decode/compile')
    D.object({ a: D.json })({ a: [] })
    const before = touched
    compile(D.int)
    console.log(before, touched > 0)
  `)
  expect(printed).toBe('0 true\n')
})

it('leaves a definition plain that is too large to generate', () => {
  const fields = Array.from({ length: 20_000 }, (_, n) => [`k${n}`, pipe(D.int, D.min(n))] as const)
  expect(compile(D.partial(D.object(Object.fromEntries(fields)))).is({ k5: 5 })).toBe(true)
})

it('conceals what the plain decoder does, and no more', () => {
  const secret = D.sensitive(D.string)
  expect(errorOf(compile(secret).andThen(BigInt)('hunter2')).message).toBe('invalid value')
  const login = compile(D.object({ password: secret, age: D.int }))
  expect(errorOf(login({ password: 'hunter2', age: 'old' })).message).toContain('got "old"')
})
