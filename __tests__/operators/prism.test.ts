import * as D from 'fp-decode'
import { toEncoder, toEq } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, throwing } from '../support/check.js'

class Multiples {
  constructor(private readonly step: number) {}
  getOption(n: number) {
    return n % this.step === 0 ? O.some({ times: n / this.step }) : O.none
  }
  reverseGet({ times }: { times: number }) {
    return times * this.step
  }
}

const dozens = pipe(
  D.intFromString,
  D.prism(new Multiples(12), (n) => `${n} is no dozen`, { rule: 'dozen', params: { step: 12 } }),
)

it('gives the value in the Some, or the message for None', () => {
  accepts(dozens, '24', { times: 2 })
  expect(rejects(dozens, '5', '5 is no dozen').issues).toEqual([
    { code: 'custom', path: [], message: '5 is no dozen', rule: 'dozen', params: { step: 12 } },
  ])
})

it('has an encoder and an Eq', () => {
  expect(toEncoder(dozens)({ times: 3 })).toBe('36')
  expect(toEq(dozens).equals({ times: 3 }, { times: 3 })).toBe(true)
  expect(toEq(dozens).equals({ times: 3 }, { times: 4 })).toBe(false)
})

it('makes a Left of a getOption that throws, or gives no Option', () => {
  const using = (getOption: () => never) => D.prism({ getOption, reverseGet: () => 0 }, 'no')(D.int)
  rejects(using(throwing(Error('broken'))), 1, 'broken')
  rejects(
    using(() => 7 as never),
    1,
    "prism's getOption must return an Option, not 7",
  )
})

it('needs both functions and a message', () => {
  expect(() => D.prism(undefined as never, 'no')).toThrow("prism's getOption: expected a function")
  expect(() => D.prism({ getOption: O.some } as never, 'no')).toThrow("prism's reverseGet")
  expect(() => D.prism(new Multiples(2), undefined as never)).toThrow('prism: pass the message')
})
