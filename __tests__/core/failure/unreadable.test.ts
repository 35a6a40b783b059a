import * as D from 'fp-decode'
import { errorOf, subject, throwing } from '../../support/check.js'

const cause = new Error('unreadable')
const tagged = (tag: string) => D.object({ tag: D.literal(tag) })

it.each<[string, D.Decoder<unknown>, object, keyof ProxyHandler<object>]>([
  ["a record's keys", D.record(D.int), {}, 'ownKeys'],
  ["a strict object's keys", D.strict(D.object({})), {}, 'ownKeys'],
  ["a loose object's keys", D.loose(D.object({})), {}, 'ownKeys'],
  ["a tuple's length", D.tuple(D.int), [1], 'get'],
  ["a union's tag", D.oneOf(tagged('a'), tagged('b')), { tag: 'a' }, 'get'],
])('gives a Left with the cause when reading %s throws', (_, decoder, target, trap) => {
  const input = new Proxy(target, { [trap]: throwing(cause) })
  expect(errorOf(subject(decoder)(input)).cause).toBe(cause)
  expect(subject(decoder).is(input)).toBe(false)
})
