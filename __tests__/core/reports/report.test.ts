import * as D from 'fp-decode'
import { errorOf, nest, subject } from '../../support/check.js'

const failure = (decoder: D.Decoder<unknown>, input: unknown) => errorOf(subject(decoder)(input))

const form = D.object({
  user: D.object({ name: D.string, tags: D.array(D.string) }),
  'x-id': D.int,
})
const bad = { user: { name: 1, tags: [2, 'a', 3] }, 'x-id': 1.5 }

describe('drawError', () => {
  it('draws a tree', () => {
    expect(D.drawError(failure(form, bad)).split('\n')).toEqual([
      'user',
      '  name: expected a string, got 1',
      '  tags',
      '    [0]: expected a string, got 2',
      '    [2]: expected a string, got 3',
      '["x-id"]: expected an integer, got 1.5',
    ])
    expect(D.drawError(new D.DecoderError('a\nb'))).toBe('a b')
  })

  it('stays small for a deep or a long error', () => {
    const list: D.Decoder<unknown> = D.array(D.recursive(() => list))
    const input = nest(900, Array(1000).fill(0), (inner) => [inner])
    const drawn = D.drawError(failure(list, input))
    expect(drawn.length).toBeLessThan(20_000)
    expect(drawn).toMatch(/stopped at 100 issues$/)
  })
})

describe('fieldErrors', () => {
  it('groups messages by field', () => {
    expect(Object.keys(D.fieldErrors(failure(form, bad)))).toEqual([
      'user.name',
      'user.tags[0]',
      'user.tags[2]',
      'x-id',
    ])
    expect(D.fieldErrors(failure(D.allOf(D.string, D.int), true))).toEqual({
      '': ['expected a string, got true', 'expected a number, got true'],
    })
  })

  it('makes an ordinary entry of constructor and __proto__', () => {
    const input = JSON.parse('{ "constructor": 1, "__proto__": 2 }')
    expect(Object.entries(D.fieldErrors(failure(D.record(D.string), input)))).toEqual([
      ['constructor', ['expected a string, got 1']],
      ['__proto__', ['expected a string, got 2']],
    ])
  })
})
