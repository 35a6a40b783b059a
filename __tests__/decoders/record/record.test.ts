import * as D from 'fp-decode'
import { accepts, rejects, valueOf } from '../../support/check.js'

describe('record', () => {
  it('refuses a Map or a Date', () => {
    rejects(D.record(D.unknown), new Map([[1, 1]]), 'expected a plain object, got a Map')
    rejects(D.keyValuePairs(D.unknown), new Date(), 'expected a plain object, got a Date')
  })

  it('decodes keys, and says when the key is what is wrong', () => {
    const sizes = D.record(D.literalUnion('S', 'M'), D.number)
    accepts(sizes, { S: 1 })
    rejects(sizes, { L: 1 }, 'L: expected a key that is "S" or "M", got "L"')
  })

  it('reads a key as a number for a decoder of numbers', () => {
    accepts(D.record(D.int, D.string), { 1: 'a' })
    accepts(D.record(D.literalUnion(1, '2', 'x'), D.string), { 1: 'a', 2: 'b', x: 'c' })
    rejects(
      D.record(D.int, D.string),
      { '01': 'a' },
      '["01"]: expected a key that is a number, got "01"',
    )
  })

  it('refuses two keys that decode to one', () => {
    const lower = D.string.andThen((key) => key.toLowerCase())
    accepts(D.record(lower, D.number), { A: 1 }, { a: 1 })
    rejects(D.record(lower, D.number), { A: 1, a: 2 }, /^a: decodes to the same key/)
  })

  it('gives an ordinary object for a large dictionary', () => {
    const entries = [['__proto__', 1], ...Array.from({ length: 500 }, (_, n) => [`k${n}`, n])]
    const output = valueOf(D.record(D.number), Object.fromEntries(entries))
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype)
    expect(Object.entries(output)).toEqual(entries)
  })

  it('gives pairs', () => accepts(D.keyValuePairs(D.number), { a: 1 }, [['a', 1]]))
})
