/* eslint-disable no-sparse-arrays */
import * as D from 'fp-decode'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, revoked, throwing, valueOf } from '../support/check.js'

describe('array', () => {
  it('reports every bad item', () => {
    const message = '[0]: expected a number, got "a"\n[2]: expected a number, got null'
    rejects(D.array(D.number), ['a', 1, null], message)
  })

  it('takes a hole for undefined', () => {
    expect(rejects(D.array(D.number), [1, , 3], /got undefined/).path).toEqual([1])
    accepts(D.array(D.optional(D.number)), [1, , 3], [O.some(1), O.none, O.some(3)])
    accepts(D.array(D.unknown), [1, , 3], [1, undefined, 3])
  })

  it('refuses what only looks like an array', () => {
    rejects(D.array(D.unknown), { length: 0 }, 'expected an array, got an object')
    rejects(D.array(D.unknown), 'ab', 'expected an array, got "ab"')
    rejects(D.array(D.unknown), revoked([]), 'expected an array, got a proxy')
  })

  it('builds a fresh array from a frozen one', () => {
    const input = Object.freeze([Object.freeze([])])
    const output = valueOf(D.array(D.array(D.number)), input)
    expect(output).toEqual([[]])
    expect([Object.isFrozen(output), Object.isFrozen(output[0])]).toEqual([false, false])
  })

  it('reports a getter that throws', () => {
    const input = Object.defineProperty(['x', 2], 1, { get: throwing(new Error('no')) })
    const message = '[0]: expected a number, got "x"\n[1]: no'
    rejects(D.array(D.number), input, message)
    rejects(D.tuple(D.number, D.number), input, message)
  })
})
