import fc from 'fast-check'
import * as D from 'fp-decode'
import { toEncoder, withEncoder, withEq } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { subject } from '../support/check.js'
import { build, uses } from '../support/random/recipe.js'
import { recipes } from '../support/random/recipes.js'
import { show } from '../support/show.js'
import { broken, forAll } from './law.js'
import { isShadowed } from './shadowed.js'

/**
 * The same text for equal values, which owes nothing to `toEq`. Order counts only in arrays, -0 is
 * 0, and a key that holds `undefined` is absent.
 */
const canonical = (value: unknown): string => {
  if (typeof value !== 'object' || value === null) return show(value === 0 ? 0 : value)
  if (value instanceof Date) return `Date(${value.getTime()})`
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  const parts =
    value instanceof Set || value instanceof Map
      ? [...value]
      : Object.entries(value).filter(([, part]) => part !== undefined)
  return `${Object.prototype.toString.call(value)}(${parts.map(canonical).sort()})`
}

// The law: an encoder writes what the value's own member or branch reads, and throws only where
// another one would read it. With faithful inverses, it follows that the value comes back. The one
// limit to that is in shadowed.ts.

/** Checks the law for one value, and says whether it has an encoding. */
const isWritten = <A>(
  decoder: D.Decoder<A>,
  encode: (value: A) => unknown,
  value: A,
  describe: (value: A) => string = canonical,
  mayLose = () => false,
) => {
  let encoded
  try {
    encoded = encode(value)
  } catch (error) {
    if (error instanceof TypeError) return false
    throw broken('An encoder threw something other than a TypeError.', { value, error })
  }
  const readBack = E.mapLeft(String)(decoder(encoded))
  if (E.isLeft(readBack) || (describe(readBack.right) !== describe(value) && !mayLose())) {
    throw broken('An encoding does not read back equal.', { value, encoded, readBack })
  }
  return true
}

it('with faithful inverses, an encoding reads back equal, or the encoder throws, which is rare', () => {
  const counts = { written: 0, refused: 0 }
  forAll(recipes('encodable'), (recipe, inputs) => {
    // `JSON.stringify` is trusted, and not faithful: it writes `[undefined]` as `[null]`.
    if (uses(recipe, 'fromJson')) return
    const decoder = subject(build(D, recipe))
    const encode = toEncoder(decoder)
    for (const input of inputs.filter(decoder.is)) {
      const mayLose = () => isShadowed(recipe, input)
      const value = decoder.forceDecode(input)
      counts[isWritten(decoder, encode, value, canonical, mayLose) ? 'written' : 'refused']++
    }
  })
  expect(counts.refused).toBeLessThan(counts.written / 25)
})

it('with lossy inverses, it throws only where another member would read the encoding', () => {
  const member = fc.record({ digits: fc.nat(3), from: fc.nat(10), key: fc.constantFrom('a', 'b') })
  const wrap = fc.constantFrom<(decoder: D.Decoder<unknown>) => D.Decoder<unknown>>(
    (decoder) => decoder,
    D.fromJson,
    D.withDefault(() => null),
    (decoder) => D.allOf(decoder, D.object({})),
  )
  const members = fc.array(member, { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(members, wrap, fc.nat(), fc.nat(100), (specs, around, pick, sevenths) => {
      const all = specs.map(({ digits, from, key }, is) =>
        pipe(
          D.field(key, pipe(D.number, D.min(from))).andThen((n) => ({ is, n })),
          withEncoder((value) => {
            if (value.is !== is) throw new TypeError('at this member, the value is a stranger')
            return { [key]: Number(value.n.toFixed(digits)) }
          }),
        ),
      )
      const value = { is: pick % all.length, n: sevenths / 7 }
      const own = toEncoder(all[value.is])(value)
      const reader = all.findIndex((one) => one.is(own))
      const encode = () => toEncoder(subject(around(D.oneOf(...all))))(value)
      if (reader >= 0 && reader !== value.is) expect(encode).toThrow(/member of the union/)
      else expect(encode()).toEqual(around === D.fromJson ? JSON.stringify(own) : own)
    }),
  )
})

class Money {
  readonly #amount: number
  readonly #currency: string

  constructor(amount: number, currency: string) {
    this.#amount = amount
    this.#currency = currency
  }

  amount() {
    return this.#amount
  }

  toString() {
    return `${this.#amount} ${this.#currency}`
  }
}

it('it holds for members that give one class, whose state is private', () => {
  const moneyIn = (currency: string) =>
    pipe(
      D.object({ [currency]: D.int }),
      D.imap(
        (fields) => new Money(fields[currency], currency),
        (money) => ({ [currency]: money.amount() }),
      ),
      withEq({ equals: (a: Money, b: Money) => String(a) === String(b) }),
    )
  const currencies = fc.shuffledSubarray(['usd', 'eur', 'gbp'], { minLength: 2 })
  fc.assert(
    fc.property(currencies, fc.integer(), (names, amount) => {
      const decoder = subject<Money, unknown>(D.oneOf(...names.map(moneyIn)))
      for (const name of names) {
        expect(isWritten(decoder, toEncoder(decoder), new Money(amount, name), String)).toBe(true)
      }
    }),
  )
})
