import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromRow, fromTable, type SheetOptions } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, subject } from '../../support/check.js'

const BERLIN = { timeZone: 'Europe/Berlin' }

const cell = <A>(a: D.Decode<A>, options?: SheetOptions) => fromRow(D.field('a', a), options)
const column = <A>(a: D.Decode<A>, options?: SheetOptions) => fromTable(D.field('a', a), options)
const down = (...cells: unknown[]) => [['a'], ...cells.map((one) => [one])]

/** An option works alike for a row and for a table. */
const reads = (a: D.Decode<unknown>, options: SheetOptions, sent: unknown, value: unknown) => {
  accepts(cell(a, options), { a: sent }, value)
  accepts(column(a, options), down(sent), [value])
}

const refuses = (a: D.Decode<unknown>, options: SheetOptions, sent: unknown, message: RegExp) => {
  rejects(cell(a, options), { a: sent }, message)
  rejects(column(a, options), down(sent), message)
}

const writes = (a: D.Decode<unknown>, options: SheetOptions, value: unknown, text: string) => {
  expect(toEncoder(subject(cell(a, options)))(value)).toEqual({ a: text })
  expect(toEncoder(subject(column(a, options)))([value])).toEqual(down(text))
  reads(a, options, text, value)
}

describe('the option decimal', () => {
  it.each([
    [',', '19,99', 19.99],
    [',', '1.200', 1200],
    [',', '-1.234.567,5', -1234567.5],
    [',', '\u22121\u202f234,5', -1234.5],
    [',', ' 1,5E+03 ', 1500],
    ['.', '1.200', 1.2],
    ['.', '1,200', 1200],
    ['.', '1’234.50', 1234.5],
    ['.', '12,34,567.5', 1234567.5],
  ] as const)('%j reads %j', (decimal, text, value) => {
    for (const number of [D.number, D.numberFromString]) reads(number, { decimal }, text, value)
  })

  it.each([
    [',', '3.5', /such as 1234,5 .* decimal: ',', got "3.5"$/],
    [',', '1,200.50', /such as 1234,5/],
    [',', '0.125', /such as 1234,5/],
    ['.', '19,99', /such as 1234\.5/],
    ['.', '1,20,0', /no unit or other text/],
    [',', '19,99 €', /no unit or other text/],
    [',', 'n/a', /expected a decimal number, got "n\/a"/],
  ] as const)('%j refuses %j', (decimal, text, message) =>
    refuses(D.number, { decimal }, text, message),
  )

  it('holds for whole numbers, decimal, literals and lists, and for no other text', () => {
    const comma = { decimal: ',' } as const
    reads(D.int, comma, '1.200', 1200)
    reads(D.int, comma, '1,000', 1)
    refuses(D.int, comma, '1,5', /a whole number, got "1,5"/)
    refuses(D.int, comma, '1,23457E+11', /dropped digits/)
    reads(D.bigint, comma, '9.007.199.254.740.993', 9007199254740993n)
    reads(D.decimal, comma, '12.345.678.901.234.567,80', '12345678901234567.80')
    refuses(D.literalUnion(0.5, 1.5), comma, '1.5', /1234,5/)
    refuses(D.literalUnion(0.5, 1.5), comma, '2,5', /expected 0.5 or 1.5, got "2,5"/)
    reads(D.array(D.int), comma, '1,2,1.200', [1, 2, 1200])
    reads(D.oneOf(D.string, D.number), comma, '1,5', '1,5')
    reads(D.oneOf(D.number, D.string), comma, '1.5', '1.5')
  })

  it('is written by', () => {
    const comma = { decimal: ',' } as const
    for (const number of [D.number, D.numberFromString]) writes(number, comma, -1234.5, '-1234,5')
    writes(D.decimal, comma, '1.200', '1,200')
    writes(D.literalUnion(0.5, 1.5), comma, 1.5, '1,5')
    writes(D.array(D.number), comma, [1.5, 2, 3], '1,5, 2, 3')
    writes(D.oneOf(D.string, D.decimal), comma, '1.5', '1.5')
  })

  it.each([undefined, ',', '.'] as const)('%j reads back any number', (decimal) => {
    const table = subject(column(D.number, { decimal }))
    const thousandths = fc.integer({ min: -1e6, max: 1e6 }).map((whole) => whole / 1000)
    const numbers = fc.array(
      fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), thousandths),
    )
    fc.assert(
      fc.property(numbers, (all) => expect(table.forceDecode(toEncoder(table)(all))).toEqual(all)),
    )
  })
})

describe('the options dates and timeZone', () => {
  it.each<[SheetOptions, string, string]>([
    [{ dates: 'DMY' }, '31.12.2024', '2024-12-31'],
    [{ dates: 'DMY' }, '1/2/2024', '2024-02-01'],
    [{ dates: 'DMY' }, '1. 2. 2024', '2024-02-01'],
    [{ dates: 'DMY' }, '2024-01-02', '2024-01-02'],
    [{ dates: 'MDY' }, '01-02-2024', '2024-01-02'],
    [{ dates: 'YMD' }, '2024/1/2', '2024-01-02'],
    [{ dates: 'DMY' }, '31/12/2024 9:30 +01:00', '2024-12-31T08:30Z'],
    [
      { dates: 'MDY', timeZone: 'America/New_York' },
      '12/31/2024, 12:05:00 AM',
      '2024-12-31T05:05Z',
    ],
    [{ dates: 'MDY', timeZone: 'UTC' }, '12/31/2024 1:05 pm', '2024-12-31T13:05Z'],
    [BERLIN, '2024-12-31 09:30:00', '2024-12-31T08:30Z'],
    [BERLIN, '2024-07-01T09:30:00.250', '2024-07-01T07:30:00.250Z'],
    [BERLIN, '2024-12-31', '2024-12-31'],
    [BERLIN, '2024-12-31T09:30:00.000Z', '2024-12-31T09:30Z'],
    [BERLIN, '2024-12-31T09:30:00+09:00[Asia/Tokyo]', '2024-12-31T00:30Z'],
    [BERLIN, '2024-03-31 01:59:59', '2024-03-31T00:59:59Z'],
    [BERLIN, '2024-03-31 03:00', '2024-03-31T01:00Z'],
    [BERLIN, '2024-10-27 02:30+01:00', '2024-10-27T01:30Z'],
  ])('%j reads %j', (options, text, iso) => {
    for (const date of [D.date, D.dateFromIso]) reads(date, options, text, new Date(iso))
  })

  it.each<[SheetOptions, string, RegExp]>([
    [{ dates: 'DMY' }, '12/31/2024', /such as 31\/12\/2024, .* dates: 'DMY'/],
    [{ dates: 'YMD' }, '01/02/2024', /such as 2024\/12\/31/],
    [{ dates: 'DMY' }, '31.02.2024', /a day that exists in its month, got "31.02.2024"/],
    [{ dates: 'DMY' }, '31.12.24', /a year of four digits/],
    [{ dates: 'DMY' }, '31.12.2024 09:30', /option timeZone/],
    [{ dates: 'DMY' }, '45678', /serial number/],
    [BERLIN, '01/02/2024', /option dates/],
    [BERLIN, '2024-12-31 25:00', /a time up to 23:59:59/],
    [BERLIN, '2024-12-31 13:00 PM', /an ISO date/],
    [BERLIN, '2024-03-31 02:30', /exists in Europe\/Berlin, whose clocks skip/],
    [BERLIN, '2024-10-27 02:30', /show this one twice/],
    [{ timeZone: 'Australia/Lord_Howe' }, '2024-04-07 01:45', /twice/],
    [{ timeZone: 'Pacific/Apia' }, '2011-12-30 12:00', /skip/],
  ])('%j refuses %j', (options, text, message) => refuses(D.date, options, text, message))

  it('are written by', () => {
    for (const date of [D.date, D.dateFromIso]) {
      writes(date, { dates: 'DMY' }, new Date('2024-02-01'), '01/02/2024')
      writes(date, { dates: 'MDY' }, new Date('2024-02-01T09:30Z'), '02/01/2024 09:30:00Z')
      writes(date, BERLIN, new Date('2024-02-01T09:30:00.5Z'), '2024-02-01 10:30:00.500')
      writes(date, BERLIN, new Date('2024-10-27T00:30Z'), '2024-10-27 00:30:00Z')
    }
    writes(D.isoDate, { dates: 'DMY' }, '2024-02-01', '01/02/2024')
  })

  it.each(['Europe/Berlin', 'America/St_Johns', 'Pacific/Apia'])(
    'read back any date in %s',
    (timeZone) => {
      const row = subject(cell(D.date, { dates: 'MDY', timeZone }))
      const recent = fc.date({ min: new Date('1890'), max: new Date('2040'), noInvalidDate: true })
      fc.assert(
        fc.property(fc.oneof(recent, fc.date({ noInvalidDate: true })), (date) =>
          expect(row.forceDecode(toEncoder(row)(date))).toEqual(date),
        ),
      )
    },
  )
})

it('takes a text among nulls for an empty cell', () => {
  const options = { nulls: ['NULL', '#N/A'] }
  writes(D.optional(D.string), options, none, 'NULL')
  reads(D.nullable(D.int), options, ' #N/A ', none)
  reads(D.optional(D.string), options, 'null', some('null'))
  refuses(D.int, options, 'NULL', /missing/)
  expect(() => toEncoder(cell(D.optional(D.string), options))(some('NULL'))).toThrow(TypeError)
})

describe('with no option, a column', () => {
  it.each([
    [
      ['950', '1.200', '19,99'],
      [950, 1200, 19.99],
    ],
    [
      ['1.200', '1.200.000'],
      [1200, 1200000],
    ],
    [
      ['1.200', '0.125'],
      [1.2, 0.125],
    ],
    [
      ['1,200', '3.5'],
      [1200, 3.5],
    ],
    [
      ['1 200', 1.234],
      [1200, 1.234],
    ],
  ])('settles its decimal mark: %j', (cells, values) =>
    accepts(column(D.number), down(...cells), values),
  )

  it('settles only its own', () => {
    const both = fromTable(D.object({ a: D.number, b: D.number }))
    accepts(
      both,
      [
        ['a', 'b'],
        ['0,5', '0.5'],
        ['1.200', '1.200'],
      ],
      [
        { a: 0.5, b: 0.5 },
        { a: 1200, b: 1.2 },
      ],
    )
    rejects(
      both,
      [
        ['a', 'b'],
        ['0,5', '1.200'],
      ],
      /^\[2\]\.b: .*option decimal/,
    )
    accepts(column(D.array(D.number)), down('1.200,0.5', '1,2'), [
      [1.2, 0.5],
      [1, 2],
    ])
  })

  it('is a Left that names the option where it settles nothing', () => {
    for (const number of [D.number, D.int, D.decimal, D.numberFromString, D.optional(D.number)]) {
      rejects(
        column<unknown>(number),
        down('950', '1.200', '15.000'),
        /^\[3\]\.a: .*option decimal/,
      )
    }
    rejects(column(D.date), down('01/02/2024', '2024-12-31'), /^\[2\]\.a: .*option dates/)
    rejects(column(D.date), down('2024-12-31 09:30:00'), /option timeZone/)
  })

  it('settles its order of dates', () => {
    const dates = (...all: string[]) => all.map((iso) => new Date(iso))
    accepts(column(D.date), down('01/02/2024', '31/12/2024'), dates('2024-02-01', '2024-12-31'))
    accepts(column(D.date), down('01/02/2024', '12/31/2024'), dates('2024-01-02', '2024-12-31'))
    accepts(column(D.date), down('1/01/2024'), dates('2024-01-01'))
  })

  it('blames the cell that differs from most', () => {
    rejects(column(D.number), down('2,5', '3.5', '4.5'), /^\[2\]\.a: .* decimal: '\.', got "2,5"$/)
    rejects(
      column(D.date),
      down('13/1/2024', '1/13/2024', '14/1/2024'),
      /^\[3\]\.a: .*'DMY', got "1\/13\/2024"$/,
    )
  })
})

describe('a typed cell', () => {
  const day = new Date('2024-12-31')

  it.each<[D.Decode<unknown>, unknown, unknown]>([
    [D.string, 999, '999'],
    [D.string, true, 'TRUE'],
    [D.literalUnion('1', '2'), 2, '2'],
    [D.array(D.string), 5, ['5']],
    [D.boolean, 1, true],
    [D.bigint, 5, 5n],
    [D.decimal, 1.234, '1.234'],
    [D.decimal, 1e-7, '0.0000001'],
    [D.numberFromString, 1.234, 1.234],
    [D.date, day, day],
    [D.dateFromIso, day, day],
    [D.isoDate, day, '2024-12-31'],
    [D.oneOf(D.string, D.number), 5, 5],
    [D.oneOf(D.bigintFromString, D.int), 5, 5],
    [D.unknown, 5, 5],
  ])('is read as its decoder wants (%#)', (decoder, sent, value) => {
    for (const options of [{}, { decimal: ',' }] as const) reads(decoder, options, sent, value)
  })

  it('is empty if it is null, unless the decoder of a row takes null', () => {
    const row = D.object({ id: D.int, a: D.optional(D.date), b: D.withDefault(() => 1)(D.int) })
    accepts(fromRow(row), { id: 1, a: null, b: null }, { id: 1, a: none, b: 1 })
    accepts(
      fromTable(row),
      [
        ['id', 'a', 'b'],
        [1, null, null],
      ],
      [{ id: 1, a: none, b: 1 }],
    )
    accepts(cell(D.unknown), { a: null }, null)
    rejects(cell(D.string), { a: null }, 'a: missing, expected a string')
  })

  it('goes by the member that its row has chosen', () => {
    const setting = D.oneOf(
      D.object({ kind: D.literal('1'), value: D.string }),
      D.object({ kind: D.literal('2'), value: D.number }),
    )
    accepts(
      fromTable(setting),
      [
        ['kind', 'value'],
        [1, 5],
        [2, 5],
      ],
      [
        { kind: '1', value: '5' },
        { kind: '2', value: 5 },
      ],
    )
  })

  it('is a Left where it has lost what was typed', () => {
    for (const date of [D.date, D.dateFromIso, D.isoDate]) refuses(date, {}, 45678, /serial number/)
    refuses(D.string, {}, 4111111111111110, /expected a string/)
    refuses(D.bigint, {}, 2 ** 60, /expected a bigint/)
  })
})

it.each([
  { decimal: ';' },
  { dates: 'dmy' },
  { timeZone: 'Mars' },
  { nulls: 'NULL' },
  { timezone: 'UTC' },
])('refuses the options %j at once', (options) => {
  for (const from of [cell, column]) expect(() => from(D.int, options as never)).toThrow(TypeError)
})

it('lets fromRow be passed to map', () => {
  accepts([D.field('a', D.int)].map(fromRow)[0]!, { a: '1' }, 1)
})
