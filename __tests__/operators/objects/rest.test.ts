import * as fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary } from 'fp-decode/arbitrary'
import { fromEnv, fromForm } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { oracle, TARGETS } from '../../support/ajv.js'
import { accepts, rejects, subject, throwing } from '../../support/check.js'

const scores = pipe(D.object({ name: D.string }), D.withRest(D.intFromString))
const row = pipe(D.tuple(D.boolean), D.withRest(D.intFromString))

describe('withRest on an object', () => {
  it('decodes the undeclared keys, which the fields need not fit', () => {
    accepts(scores, { go: '1', name: 'Ada' }, { name: 'Ada', go: 1 })
    accepts(
      scores,
      JSON.parse('{"name":"","__proto__":"1"}'),
      JSON.parse('{"name":"","__proto__":1}'),
    )
  })

  it('reports the fields and then the other keys', () => {
    rejects(scores, { go: 1 }, 'name: missing, expected a string\ngo: expected a string, got 1')
    rejects(scores, 'text', 'expected an object, got "text"')
    const unreadable = Object.defineProperty({ name: '' }, 'go', {
      get: throwing('no'),
      enumerable: true,
    })
    rejects(scores, unreadable, 'go: no')
  })

  it('stops at 100 issues', () => {
    expect(rejects(scores, { ...Array(500).fill(0) }, /stopped/).issues).toHaveLength(100)
  })

  it('takes the place of strict and loose, and they of it', () => {
    accepts(pipe(D.object({}), D.strict, D.withRest(D.int)), { a: 1 })
    rejects(
      pipe(D.object({}), D.loose, D.withRest(D.int)),
      { a: '' },
      'a: expected a number, got ""',
    )
    rejects(D.strict(scores), { name: '', go: '1' }, 'go: unknown key')
    accepts(D.loose(scores), { name: '', go: true })
  })

  it('stays through the other object operators', () => {
    accepts(
      pipe(scores, D.extend({ on: D.boolean }), D.partial),
      { on: true, go: '1' },
      { on: true, go: 1 },
    )
    accepts(pipe(scores, D.omit('name')), { name: '1' }, { name: 1 })
    accepts(pipe(scores, D.renameKeys({ name: 'who' })), { name: 'Ada', who: '1' }, { who: 'Ada' })
  })

  it('is entered by deepStrict and deepPartial', () => {
    const points = pipe(D.object({ id: D.int }), D.withRest(D.object({ x: D.int })))
    rejects(D.deepStrict(points), { id: 1, a: { x: 1, y: 2 } }, 'a.y: unknown key')
    accepts(D.deepPartial(points), { a: {} })
  })

  it('hides the keys and values of a secret rest, and no field', () => {
    const keys = pipe(D.object({ id: D.int }), D.withRest(D.sensitive(D.uuid)))
    rejects(keys, { id: 'x', a: 'hunter2' }, 'id: expected a number, got "x"\na: expected a UUID')
    rejects(D.sensitive(scores), { name: '', hunter2: 0 }, '["(hidden)"]: expected a string')
  })

  it('recurses', () => {
    const tree: D.Decoder<unknown> = pipe(
      D.object({ n: D.int }),
      D.withRest(D.recursive(() => tree)),
    )
    rejects(tree, { n: 1, a: { n: 2, b: {} } }, 'a.b.n: missing, expected a number')
  })
})

describe('withRest under allOf', () => {
  const flag = D.object({ on: D.boolean })
  const either = D.oneOf(flag, D.object({ off: D.boolean }))

  it.each([
    ['an object', flag],
    ['a union', either],
    [
      'a check',
      pipe(
        flag,
        D.refine(() => true, 'never'),
      ),
    ],
  ])('leaves alone the fields of %s', (_, other) => {
    const both = D.allOf(scores, other)
    accepts(both, { name: '', on: true, go: '1' }, { name: '', on: true, go: 1 })
    rejects(both, { name: '', on: true, go: true }, 'go: expected a string, got true')
    const value = subject(both).forceDecode({ name: '', on: true, go: '1' })
    expect(toEncoder(subject(both))(value)).toEqual({ name: '', on: true, go: '1' })
    expect([true, '1'].map((go) => oracle(both)({ name: '', on: true, go }))).toEqual([false, true])
  })

  it('decodes a key that only an unchosen member declares', () => {
    accepts(
      D.allOf(scores, either),
      { name: '', on: true, off: '1' },
      { name: '', on: true, off: 1 },
    )
  })

  it('asks both rests, and gives way to strict', () => {
    const small = pipe(D.object({}), D.withRest(pipe(D.intFromString, D.max(9))))
    rejects(D.allOf(scores, small), { name: '', go: '10' }, 'go: expected at most 9, got 10')
    accepts(D.allOf(scores, D.loose(D.object({}))), { name: '', go: '1' }, { name: '', go: 1 })
    rejects(D.allOf(scores, D.strict(D.object({}))), { name: '', go: '1' }, 'go: unknown key')
  })
})

describe('withRest on a tuple', () => {
  it('decodes the further items', () => {
    accepts(row, [true])
    accepts(row, [true, '1', '2'], [true, 1, 2])
    rejects(row, [], 'expected at least 1 item, got 0')
    rejects(row, [0, '1', 2], '[0]: expected a boolean, got 0\n[2]: expected a string, got 2')
  })

  it('gives way to strict, and not to deepStrict', () => {
    rejects(D.strict(row), [true, '1'], 'expected 1 item, got 2')
    accepts(D.deepStrict(row), [true, '1'], [true, 1])
  })
})

describe('the readers', () => {
  it('encode, compare and guard the rest', () => {
    expect(toEncoder(subject(scores))({ name: '', go: 1 })).toEqual({ name: '', go: '1' })
    expect(toEncoder(subject(row))([true, 1])).toEqual([true, '1'])
    expect([1, 2].map((go) => toEq(scores).equals({ name: '', go: 1 }, { name: '', go }))).toEqual([
      true,
      false,
    ])
    expect(toEq(row).equals([true, 1], [true])).toBe(false)
    expect([1, '1'].map((go) => toGuard(subject(scores))({ name: '', go }))).toEqual([true, false])
    expect([[true, 1], [true, '1'], []].map(toGuard(subject(row)))).toEqual([true, false, false])
  })

  it.each(TARGETS)('write a schema for %s', (target) => {
    expect(['1', 1].map((go) => oracle(scores, target)({ name: 'Ada', go }))).toEqual([true, false])
    expect([[true, '1'], [true, 1], []].map(oracle(row, target))).toEqual([true, false, false])
  })

  it('give a model a tuple only if its items are alike', () => {
    const profile = 'structured-output'
    const words = pipe(D.tuple(D.string), D.withRest(D.string))
    expect(toJsonSchema(words, { profile })).toMatchObject({
      items: { type: 'string' },
      minItems: 1,
    })
    expect(() => toJsonSchema(row, { profile })).toThrow("a tuple's items differ")
  })

  it('generate further keys and items', () => {
    expect(fc.sample(toArbitrary(scores), 20).some((one) => Object.keys(one).length > 1)).toBe(true)
    expect(fc.sample(toArbitrary(D.minLength(9)(row)), 5).every((one) => one.length >= 9)).toBe(
      true,
    )
  })

  it('read the rest from text', () => {
    const counts = pipe(D.object({ name: D.string }), D.withRest(D.int))
    accepts(fromForm(counts), 'name=1&go=2&none=', { name: '1', go: 2 })
    accepts(fromEnv(counts), { name: '1', go: '2' }, { name: '1', go: 2 })
    const sum = pipe(D.tuple(D.string), D.withRest(D.int))
    accepts(fromForm(D.object({ sum })), 'sum=1&sum=2&sum=3', { sum: ['1', 2, 3] })
    expect(`${toEncoder(fromForm(counts))({ name: 'a', go: 2 })}`).toBe('name=a&go=2')
  })
})

it('takes only an object or a tuple', () => {
  expect(() => D.withRest(D.int)(D.array(D.int) as never)).toThrow(
    'withRest needs an object decoder',
  )
})
