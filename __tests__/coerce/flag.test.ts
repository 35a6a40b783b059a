import fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { flag, fromEnv, fromForm, fromRow } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, subject } from '../support/check.js'

const options = D.object({ a: flag })
const gives = (a: D.Decode<unknown>, form: unknown, value: unknown) =>
  accepts(fromForm(D.object({ a })), form, { a: value })

it('is true for a name with no value', () => {
  for (const form of ['?a', 'a=', 'a&a', 'b=1&a', { a: '' }, { a: [''] }]) gives(flag, form, true)
  accepts(fromEnv(options), { a: '' }, { a: true })
})

it('is otherwise a boolean', () => {
  gives(flag, '', false)
  gives(flag, 'a=off', false)
  for (const form of ['a=0&a=1', 'a=0&a']) gives(flag, form, true)
  rejects(fromForm(D.object({ a: D.boolean })), 'a=0&a', /has this name 2 times/)
  rejects(fromForm(options), 'a=maybe', /^a: expected true or false/)
  rejects(fromEnv(options), {}, 'a: missing, expected a boolean')
  accepts(flag, true)
  rejects(flag, '', 'expected a boolean, got ""')
  gives(D.boolean, 'a', false)
})

it('is not raised by an empty cell, whose heading every row has', () => {
  rejects(fromRow(options), { a: '' }, 'a: missing, expected a boolean')
})

it('is found inside wrappers and containers', () => {
  gives(D.optional(flag), 'a', some(true))
  gives(D.optional(flag), '', none)
  gives(pipe(flag, D.sensitive, D.withMessage('no')), 'a', true)
  gives(D.oneOf(flag, D.int), 'a', true)
  gives(D.optional(D.object({ b: flag })), 'a.b', some({ b: true }))
  gives(D.record(flag), 'a.x&a.y=0', { x: true, y: false })
  gives(D.array(flag), 'a&a=0', [true, false])
  gives(D.array(options), 'a[0].a=0&a[4].a', [{ a: false }, { a: true }])
  gives(D.tuple(flag, flag, flag), 'a[1]', [false, true, false])
  accepts(fromForm(D.deepStrict(D.partial(options))), 'a', { a: true })
  accepts(fromForm(D.flatMap(() => options)(D.object({}))), 'a', { a: true })
})

it("is raised only for a union's member that has it", () => {
  const command = fromForm(
    D.oneOf(
      D.object({ kind: D.literal(1), a: flag, id: D.int }),
      D.strict(D.object({ kind: D.literal(2) })),
    ),
  )
  accepts(command, 'kind=1&a&id=3', { kind: 1, a: true, id: 3 })
  accepts(command, 'kind=2&a&id=', { kind: 2 })
  rejects(command, 'kind=1&a', 'id: missing, expected a number')
})

it('is a boolean to every reader', () => {
  const form = subject(fromForm(options))
  expect(String(toEncoder(form)({ a: true }))).toBe('a=true')
  expect(toJsonSchema(flag)).toEqual(toJsonSchema(D.boolean))
  expect([true, ''].map((value) => toGuard(flag)(value))).toEqual([true, false])
  expect(toEq(flag).equals(true, false)).toBe(false)
  expect(new Set(fc.sample(toArbitrary(flag), 40))).toEqual(new Set([true, false]))
  fc.assert(fc.property(toInputArbitrary(form), (input) => form.is(input)))
})
