import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, subject, valueOf } from '../support/check.js'

describe('primitives', () => {
  it.each([
    ['string', D.string, (x: unknown) => typeof x === 'string'],
    ['number', D.number, Number.isFinite],
    ['boolean', D.boolean, (x: unknown) => typeof x === 'boolean'],
    ['null', D.null, (x: unknown) => x === null],
    ['undefined', D.undefined, (x: unknown) => x === undefined],
    ['unknown', D.unknown, () => true],
    ['never', D.never, () => false],
  ] as [string, D.Decoder<unknown>, (x: unknown) => boolean][])(
    '%s accepts just its type, and gives it as it is',
    (_, decoder, isOne) => {
      const tested = subject(decoder)
      fc.assert(
        fc.property(fc.anything({ withBoxedValues: true, withBigInt: true }), (input) => {
          if (isOne(input)) expect(tested(input)).toStrictEqual(E.right(input))
          else expect(E.isLeft(tested(input))).toBe(true)
        }),
      )
    },
  )

  it.each([NaN, Infinity, -Infinity])('number refuses %d', (value) => {
    rejects(D.number, value, `expected a number, got ${value}`)
  })

  it('keeps the sign of zero', () => {
    expect(valueOf(D.tuple(D.number, D.literal(0)), [-0, -0])).toStrictEqual([-0, -0])
  })
})

describe('literals', () => {
  it('compares with ===', () => {
    accepts(D.literal(1), 1)
    accepts(D.literal(1n), 1n)
    rejects(D.literal(1), '1', 'expected 1, got "1"')
    rejects(D.literal(1n), 1, 'expected 1n, got 1')
    rejects(D.literalUnion('a', null, true), 'b', 'expected "a", null or true, got "b"')
  })

  it('cuts a long list short', () => {
    const many = D.literalUnion(...Array.from({ length: 100 }, (_, n) => n))
    accepts(many, 99)
    rejects(many, 100, 'expected 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 or one of 88 more, got 100')
  })

  it('refuses a value that === never matches', () => {
    expect(() => D.literal(NaN)).toThrow(TypeError)
    expect(() => D.literal({} as never)).toThrow(TypeError)
  })

  it('succeed gives its value for anything', () => accepts(D.succeed(7), Symbol(), 7))
})

describe('nativeEnum', () => {
  enum Numeric {
    Up,
    Down = -1.5,
  }
  enum Mixed {
    No = 0,
    Yes = 'YES',
  }

  it('takes values and never names', () => {
    accepts(D.nativeEnum(Numeric), -1.5)
    rejects(D.nativeEnum(Numeric), 'Up', 'expected 0 or -1.5, got "Up"')
    accepts(D.nativeEnum(Mixed), 'YES')
    rejects(D.nativeEnum(Mixed), 'No', 'expected 0 or "YES", got "No"')
  })

  it('keeps a value that is also a name', () => accepts(D.nativeEnum({ X: 1, Y: 'X' }), 'X'))
})

describe('regex', () => {
  it.each([/a/g, /a/y])('gives the same answer twice for %s, and leaves it alone', (expression) => {
    const tested = subject(D.regex(expression))
    expect([tested.is('a'), tested.is('a'), expression.lastIndex]).toEqual([true, true, 0])
  })

  it('refuses what only converts to a match', () => {
    rejects(D.regex(/1/), 1, 'expected a string, got 1')
    rejects(D.regex(/a/y), 'ba', 'expected a string matching /a/y, got "ba"')
  })
})

describe('absence', () => {
  it('nullable is None for null alone', () => {
    accepts(D.nullable(D.string), null, O.none)
    accepts(D.nullable(D.string), '', O.some(''))
    rejects(D.nullable(D.unknown), undefined, 'expected a value or null, got undefined')
    rejects(D.object({ a: D.nullable(D.string) }), {}, 'a: missing, expected a value or null')
  })

  it('optional is None for undefined alone', () => {
    accepts(D.optional(D.string), undefined, O.none)
    rejects(D.optional(D.string), null, 'expected a string, got null')
    accepts(D.optional(D.nullable(D.string)), null, O.some(O.none))
  })

  it('nullish is None for all three', () => {
    for (const input of [{}, { a: null }, { a: undefined }]) {
      accepts(D.object({ a: D.nullish(D.number) }), input, { a: O.none })
    }
    accepts(D.nullish(D.number), 0, O.some(0))
  })
})
