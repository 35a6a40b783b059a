import { inspect } from 'node:util'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromEnv } from 'fp-decode/coerce'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, revoked, subject } from '../../support/check.js'
import { samples } from '../../support/random.js'

const envOf = (A: D.Decode<unknown>) => fromEnv(D.object({ A }))
const gives = (decoder: D.Decode<unknown>, A: unknown, value: unknown) =>
  accepts(envOf(decoder), { A }, { A: value })

it('reads numbers, booleans and enums, and leaves text alone', () => {
  gives(D.int, '8080', 8080)
  gives(D.boolean, 'Yes', true)
  gives(D.literalUnion(1, 2), '2', 2)
  gives(D.string, '007,a', '007,a')
  gives(D.fromJson(D.array(D.int)), '[1,2]', [1, 2])
  gives(D.boolean, true, true)
})

it.each(['', undefined])('takes %j for nothing, with no stand-in for a boolean or array', (A) => {
  gives(D.optional(D.string), A, none)
  gives(D.nullable(D.int), A, none)
  gives(D.withDefault(() => 3000)(D.int), A, 3000)
  rejects(envOf(D.string), { A }, 'A: missing, expected a string')
  rejects(envOf(D.boolean), { A }, 'A: missing, expected a boolean')
  rejects(envOf(D.array(D.int)), { A }, 'A: missing, expected an array')
})

it('splits an array at its commas', () => {
  gives(D.array(D.string), 'a', ['a'])
  gives(D.array(D.string), 'a, b c,', ['a', 'b c'])
  gives(D.array(D.optional(D.int)), '1,,3', [some(1), none, some(3)])
  gives(D.tuple(D.string, D.int), '1,2', ['1', 2])
  rejects(envOf(D.array(D.int)), { A: '1,x' }, 'A[1]: expected a whole number in decimal digits')
})

it('reads process.env, and does not nest its names', () => {
  accepts(fromEnv(D.field('PATH', D.string)), process.env, process.env.PATH)
  accepts(fromEnv(D.record(D.int)), { 'a.b': '1' }, { 'a.b': 1 })
})

it('refuses a value from a file in a legacy code page, if it is one that it reads', () => {
  const garbled = Buffer.from('Zoë', 'latin1').toString()
  rejects(
    envOf(D.string),
    { A: garbled },
    'A: has bytes that are not UTF-8: save its file as UTF-8',
  )
  accepts(envOf(D.string), { A: 'Zoë', B: garbled }, { A: 'Zoë' })
})

describe('an error', () => {
  it('names the variable, says what was expected, and shows no value', () => {
    const config = D.object({
      PORT: pipe(D.int, D.max(65535)),
      RATE: D.number,
      LEVEL: D.literalUnion('debug', 'info'),
      URL: D.url,
      SIZE: D.oneOf(D.literal('auto'), D.int),
    })
    rejects(
      fromEnv(D.strict(config)),
      { PORT: '99999', RATE: '3,5', LEVEL: 'x', URL: 'x', SIZE: 'x', OTHER: 'x' },
      [
        'PORT: expected at most 65535',
        'RATE: expected a decimal number with no comma, which could mark either decimals or thousands',
        'LEVEL: expected "debug" or "info"',
        'URL: expected an http or https URL',
        'SIZE: expected "auto" or a whole number in decimal digits',
        'OTHER: unknown key',
      ].join('\n'),
    )
    const store = D.oneOf(
      D.object({ STORE: D.literal('s3') }),
      D.object({ STORE: D.literal('disk') }),
    )
    rejects(fromEnv(store), { STORE: 'x' }, 'STORE: expected "s3" or "disk"')
  })

  it('lists no literal that is a secret', () => {
    const token = D.literal('hunter2')
    rejects(envOf(D.sensitive(token)), { A: 'x' }, 'A: invalid value')
    rejects(fromEnv(D.sensitive(D.object({ A: token }))), { A: 'x' }, 'A: invalid value')
    rejects(envOf(D.flatMap(() => D.sensitive(token))(D.string)), { A: 'x' }, 'A: invalid value')
  })

  it('shows no value, whatever the decoder', () => {
    const secret = fc.constantFrom(
      'hunter2',
      'hunter2,hunter2',
      '{"hunter2":"hunter2"}',
      '"hunter2"',
    )
    fc.assert(
      fc.property(samples('secretive'), secret, fc.boolean(), ({ decoder }, a, isWhole) => {
        const result = subject(fromEnv(isWhole ? decoder : D.object({ a: decoder })))({ a, b: a })
        if (E.isRight(result)) return
        expect(inspect({ ...result.left }, { depth: null, showHidden: true })).not.toContain(
          'hunter2',
        )
      }),
    )
  })

  it('is what anything but a record gives', () => {
    for (const input of ['A=hunter2', undefined, revoked()])
      rejects(envOf(D.int), input, 'expected an object')
    rejects(envOf(D.int), new Map(), 'expected a record of variables, such as process.env')
  })
})

describe('a name as --env-file leaves it', () => {
  const port = fromEnv(D.object({ PORT: D.withDefault(() => 3000)(D.int) }))

  it.each([
    '\ufeffPORT',
    '  PORT',
    '\tPORT ',
    '\u00a0PORT',
    '\nPORT',
    '\ufeff# a comment\nPORT',
    '\ufeffexport PORT',
  ])('is found: %j', (name) => accepts(port, { [name]: '8080' }, { PORT: 8080 }))

  it('is not one that was commented out', () => {
    accepts(port, { '\ufeff# PORT': '8080' }, { PORT: 3000 })
  })

  it('gives way to the exact name', () => {
    accepts(port, { PORT: '1', '\ufeffPORT': '2' }, { PORT: 1 })
    accepts(fromEnv(D.record(D.int)), { PORT: '1', '\ufeffPORT': '2' }, { PORT: 1 })
  })

  it.each(['\ufffd\ufffdP', '\ufffd\ufffd', 'P\0O\0R\0T\0'])('may tell of UTF-16: %j', (name) => {
    rejects(
      port,
      { [name]: '' },
      'the variables were loaded from a file in UTF-16: save it as UTF-8',
    )
  })
})
