import * as D from 'fp-decode'
import { accepts, rejects } from '../support/check.js'

describe('tuple', () => {
  const pair = D.tuple(D.string, D.number)

  it('crops a longer array', () => accepts(pair, ['a', 1, true], ['a', 1]))

  it('refuses a shorter one, even where an item takes undefined', () => {
    rejects(pair, ['a'], 'expected at least 2 items, got 1')
    rejects(D.tuple(D.optional(D.string)), [], 'expected at least 1 item, got 0')
  })

  it('reports every bad item', () => {
    rejects(pair, [1, 'a'], '[0]: expected a string, got 1\n[1]: expected a number, got "a"')
  })
})
