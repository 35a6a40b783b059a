import { runInNewContext } from 'node:vm'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, revoked, subject, throwing, valueOf } from '../../support/check.js'

describe('object', () => {
  it('drops unknown keys and orders the rest as declared', () => {
    const output = valueOf(D.object({ b: D.number, a: D.number }), { a: 1, x: 0, b: 2 })
    expect(Object.entries(output)).toEqual([
      ['b', 2],
      ['a', 1],
    ])
  })

  it('calls an absent key missing, whatever its decoder', () => {
    const bare = () => E.left(new D.DecoderError('no'))
    const message = 'a: missing, expected a string\nb: missing, no'
    const error = rejects(D.object({ a: D.string, b: bare }), {}, message)
    expect(error.issues.map(({ code }) => code)).toEqual(['missing', 'missing'])
  })

  it('gives an absent key to its decoder as undefined', () => {
    accepts(D.object({ a: (input) => E.right(typeof input) }), {}, { a: 'undefined' })
  })

  it.each([
    [[], 'an array'],
    [null, 'null'],
    [() => 1, 'a function'],
    [revoked(), 'a proxy'],
  ])('refuses what is no object (%#)', (input, shown) => {
    rejects(D.object({}), input, `expected an object, got ${shown}`)
    rejects(D.record(D.unknown), input, `expected an object, got ${shown}`)
  })

  it('accepts objects of every origin', () => {
    const bare = Object.assign(Object.create(null), { PATH: 'x' })
    for (const input of [bare, runInNewContext('({ PATH: "x" })'), Object.freeze({ PATH: 'x' })]) {
      accepts(D.object({ PATH: D.string }), input, { PATH: 'x' })
      accepts(D.record(D.string), input, { PATH: 'x' })
    }
    accepts(D.object({ PATH: D.string }), process.env, { PATH: process.env.PATH })
    accepts(D.record(D.string), process.env, { ...process.env })
  })

  it('reports a getter that throws, and goes on', () => {
    const cause = new Error('no')
    const input = Object.defineProperty({ b: 1 }, 'a', { get: throwing(cause), enumerable: true })
    const error = rejects(D.object({ a: D.unknown, b: D.string }), input, /^a: no\nb: expected/)
    expect(error.issues[0].cause).toBe(cause)
    rejects(D.record(D.string), input, 'b: expected a string, got 1\na: no')
  })
})

describe('an object whose contents are not its properties', () => {
  const form = new FormData()
  form.set('q', 'a')
  const partial = pipe(D.object({ q: D.string }), D.partial)
  const decoders: D.Decoder<unknown>[] = [
    partial,
    D.strict(partial),
    D.loose(partial),
    D.object({ q: D.string }),
    D.object({ q: D.optional(D.string) }),
    D.object({
      q: pipe(
        D.string,
        D.withDefault(() => ''),
      ),
    }),
    D.structuredObject({ optional: { q: D.string } }),
    D.allOf(partial, D.object({ page: D.optional(D.int) })),
    D.oneOf(D.null, partial),
  ]
  const CONVERT = /fromEntries|fromForm/

  it.each([
    ['URLSearchParams', new URLSearchParams('q=a'), CONVERT],
    ['FormData', form, CONVERT],
    ['Headers', new Headers({ q: 'a' }), CONVERT],
    ['Map', new Map([['q', 'a']]), CONVERT],
    ['Map', runInNewContext('new Map([["q", "a"]])'), CONVERT],
    ['Promise', Promise.resolve({ q: 'a' }), /await/],
  ])('is refused with its class and the way out: %s (%#)', (name, input, wayOut) => {
    for (const decoder of decoders) {
      const { message, path } = rejects(D.array(decoder), [input], wayOut)
      expect(message).toContain(name)
      expect(path).toEqual([0])
    }
  })

  it('is told from other instances, which are read', () => {
    class Query {
      q = 'a'
    }
    class Tagged extends Query {
      [Symbol.toStringTag] = 'Tagged'
    }
    // Like axios's headers, or an ORM's row.
    class WithGet {
      get [Symbol.toStringTag]() {
        return 'WithGet'
      }
      get q() {
        return 'a'
      }
      get() {}
    }
    for (const input of [
      new Query(),
      new Tagged(),
      new WithGet(),
      Object.assign(new Error(), { q: 'a' }),
    ]) {
      accepts(partial, input, { q: 'a' })
    }
    accepts(partial, new (class {})(), {})
    accepts(D.object({ size: D.int }), new Set([1]), { size: 1 })
    accepts(D.object({ host: D.string }), new URL('https://a.example'), { host: 'a.example' })
    accepts(partial, { q: 'a', then: 1, get: 2, entries: 3 }, { q: 'a' })
  })
})

describe('a field with a symbol for its key', () => {
  const key = Symbol('key')
  const fields = { [key]: D.string }

  it.each<[string, () => D.Decoder<unknown>]>([
    ['object', () => D.object(fields)],
    ['a required section', () => D.structuredObject({ required: fields })],
    ['an optional section', () => D.object({ optional: fields })],
    ['extend', () => pipe(D.object({}), D.extend(fields))],
  ])('is checked, or refused when defined, in %s', (_, define) => {
    const defined = E.tryCatch(define, String)
    if (E.isLeft(defined)) return expect(defined.left).toMatch(/^TypeError: .*symbol/i)
    rejects(defined.right, { [key]: 1 }, /expected a string/)
    accepts(defined.right, { [key]: 'a' })
  })
})

describe('prototypes', () => {
  const input = () => JSON.parse('{ "__proto__": { "admin": true } }')
  const admin = D.object({ admin: D.boolean })
  const declared = D.object({ ['__proto__']: admin })

  it.each([
    ['a record key', D.record(admin)],
    ['a decoded record key', D.record(D.string, admin)],
    ['a field', declared],
    ['an optional field', D.structuredObject({ optional: { ['__proto__']: admin } })],
    ['a merged key', D.allOf(D.object({}), declared, D.record(D.unknown))],
  ] as [string, D.Decoder<object>][])('keeps __proto__ as own data: %s', (_, decoder) => {
    const output = valueOf(decoder, input())
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype)
    expect(Object.entries(output)).toEqual([['__proto__', { admin: true }]])
  })

  it.each(['constructor', 'toString', '__proto__'])(
    'does not take inherited %s for data',
    (key) => {
      for (const input of [{}, new (class {})(), runInNewContext('({})')]) {
        const output = valueOf(D.object({ [key]: D.optional(D.unknown) }), input)
        expect(Object.entries(output)).toEqual([[key, O.none]])
      }
    },
  )

  it("reads a class's getters", () => {
    class Circle {
      get area() {
        return 3
      }
    }
    accepts(D.object({ area: D.number }), new Circle(), { area: 3 })
  })

  it('does not take a polluted prototype for data', () => {
    const user = subject(D.object({ role: D.optional(D.string) }))
    const prototype = Object.prototype as { role?: string }
    prototype.role = 'admin'
    const results = [user({}), user({ role: 'guest' })]
    delete prototype.role
    expect(results).toEqual([E.right({ role: O.none }), E.right({ role: O.some('guest') })])
  })
})

describe('structuredObject', () => {
  const sections = { required: { a: D.string }, optional: { b: D.number, c: D.string } }

  it.each([D.structuredObject(sections), D.object(sections)])('has plain optionals', (decoder) => {
    accepts(decoder, { a: '', b: 1, c: '' })
    accepts(decoder, { a: '', b: undefined, c: '' }, { a: '', c: '' })
    rejects(decoder, { a: '', b: null }, 'b: expected a number, got null')
  })

  it('tells fields called required and optional from sections', () => {
    const input = { required: true, optional: false }
    accepts(D.object({ required: D.boolean, optional: D.boolean }), input)
    accepts(D.object({ required: { required: D.boolean, optional: D.boolean } }), input)
  })

  it('takes undefined for no section', () => {
    accepts(D.object({ required: undefined, optional: { a: D.int } }), {})
  })

  it('refuses a definition that is not sections', () => {
    expect(() => D.structuredObject({ a: D.string } as never)).toThrow(/required, optional/)
    expect(() => D.structuredObject({ required: D.string } as never)).toThrow(TypeError)
  })
})

it.each([true, null, 'id', ['id']])(
  'refuses %j as a section, which would drop its key',
  (value) => {
    for (const key of ['required', 'optional']) {
      expect(() => D.object({ id: D.int, [key]: value } as never)).toThrow(
        `${key}: expected a function`,
      )
    }
  },
)
