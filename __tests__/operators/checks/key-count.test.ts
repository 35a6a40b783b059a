import * as D from 'fp-decode'
import { en } from 'fp-decode/locales'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects } from '../../support/check.js'

const labels = pipe(D.record(D.int), D.minKeys(1), D.maxKeys(2))

it('bounds the number of keys', () => {
  accepts(labels, { a: 1 })
  accepts(labels, { a: 1, b: 2 })
  const [few] = rejects(labels, {}, 'expected at least 1 key, got 0').issues
  const [many] = rejects(labels, { a: 1, b: 2, c: 3 }, 'expected at most 2 keys, got 3').issues
  expect(few).toMatchObject({ code: 'too_small', expected: 'object', limit: 1 })
  expect([few, many].map(en)).toEqual(['Fill in at least 1 field', 'Fill in at most 2 fields'])
})

it('counts the keys of the decoded value, so an empty PATCH can be refused', () => {
  const patch = pipe(D.object({ name: D.string }), D.partial, D.minKeys(1, 'Change something'))
  accepts(patch, { name: 'Ada' })
  rejects(patch, { nmae: 'Ada' }, 'Change something')
})

it('needs a whole number', () => {
  expect(() => D.minKeys(-1)).toThrow('minKeys: pass a whole number, not -1')
  expect(() => D.maxKeys(1.5)).toThrow('maxKeys: pass a whole number, not 1.5')
})
