import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, throwing, valueOf } from '../support/check.js'

it('greaterThan and lessThan refuse their bound', () => {
  const share = pipe(D.number, D.greaterThan(0), D.lessThan(1))
  accepts(share, Number.MIN_VALUE)
  expect(rejects(share, -0, 'expected more than 0, got 0').issues[0]).toMatchObject({
    exclusive: true,
    code: 'too_small',
    limit: 0,
  })
  expect(rejects(share, 1, 'expected less than 1, got 1').issues[0]).toMatchObject({
    exclusive: true,
    code: 'too_big',
    limit: 1,
  })
  expect(() => D.lessThan(NaN)).toThrow('lessThan: pass a finite number')
})

it('trim gives later checks the trimmed text', () => {
  accepts(pipe(D.string, D.trim, D.maxLength(3)), '\ufeff a b\r\n', 'a b')
  accepts(pipe(D.string, D.trim, D.compose(D.email)), ' a@b.c ', 'a@b.c')
  rejects(pipe(D.string, D.trim, D.minLength(1)), ' ', 'expected at least 1 character, got ""')
  rejects(D.trim(D.string), 1, 'expected a string, got 1')
})

describe('getOrElse', () => {
  it('makes a new value for each None, and hides no failure', () => {
    const tags = pipe(
      D.nullish(D.array(D.string)),
      D.getOrElse(() => []),
    )
    accepts(D.object({ tags }), {}, { tags: [] })
    accepts(tags, ['a'])
    expect(valueOf(tags, null)).not.toBe(valueOf(tags, null))
    rejects(tags, [1], '[0]: expected a string, got 1')
  })

  it('follows any Option', () => {
    const orZero = D.getOrElse(() => 0)
    accepts(orZero(D.option(D.int)), O.none, 0)
    rejects(orZero(D.nullable(D.int)), undefined, 'expected a value or null, got undefined')
    accepts(orZero(D.optional(D.null)), null)
  })

  it('makes a Left of a throw', () => {
    rejects(pipe(D.nullable(D.int), D.getOrElse(throwing('oops'))), null, 'oops')
  })
})

describe('keepInput', () => {
  const event = D.object({
    at: D.dateFromIso,
    note: D.optional(D.string),
    key: D.sensitive(D.string),
  })

  it('gives the very input, which passes again', () => {
    const input = { at: '2025-01-31', key: 'k', other: 1 }
    expect(valueOf(D.keepInput(event), input)).toBe(input)
    accepts(D.array(D.keepInput(D.optional(D.int))), [undefined, 1])
  })

  it('has the errors of its decoder, with no secret in them', () => {
    rejects(
      D.keepInput(event),
      { key: 1234 },
      'at: missing, expected a string\nkey: expected a string',
    )
    const quoting = pipe(
      event,
      D.keepInput,
      D.refine(
        ({ key }) => key.length > 8,
        ({ key }) => key,
      ),
    )
    rejects(quoting, { at: '2025-01-31', key: 'hunter2' }, 'invalid value')
    rejects(D.oneOf(D.keepInput(D.int), D.string), null, 'expected a number or a string, got null')
  })
})
