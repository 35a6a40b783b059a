import assert from 'node:assert/strict'
import { test } from 'node:test'
import { parse } from 'csv-parse/sync'
import * as D from 'fp-decode'
import { fromRow } from 'fp-decode/coerce'
import { compile } from 'fp-decode/compile'
import { none, some } from 'fp-ts/lib/Option.js'

const plain = D.array(
  fromRow(
    D.object({
      sku: D.string,
      name: D.string,
      inStock: D.boolean,
      count: D.int,
      price: D.optional(D.number),
      added: D.date,
      tags: D.withDefault(() => [])(D.array(D.string)),
    }),
  ),
)

const HEADINGS = 'sku,name,inStock,count,price,added,tags'

const CLEAN = `${HEADINGS}
007,Zoë's tea,true,12,3.5,2025-01-31,"green,loose"
008,"Cup, large",false,0,,2024-02-29,
`

const rows = [
  {
    sku: '007',
    name: "Zoë's tea",
    inStock: true,
    count: 12,
    price: some(3.5),
    added: new Date('2025-01-31'),
    tags: ['green', 'loose'],
  },
  {
    sku: '008',
    name: 'Cup, large',
    inStock: false,
    count: 0,
    price: none,
    added: new Date('2024-02-29'),
    tags: [],
  },
]

const AS_EXCEL_SAVES = [
  '\ufeffSKU, Name ,INSTOCK,Count,Price ,Added,Tags,,',
  '007,Zoë\'s tea,TRUE,12.00, 3.50 ,2025-01-31,"green, loose",,',
  '008,"Cup, large",FALSE, 0, ,2024-02-29,,,',
  '',
].join('\r\n')

/** The options that the manual recommends. */
const OPTIONS = {
  columns: true,
  bom: true,
  trim: true,
  skip_empty_lines: true,
  skip_records_with_empty_values: true,
}

for (const [way, products] of Object.entries({ plain, compiled: compile(plain) })) {
  const read = (file, options) => products(parse(Buffer.from(file), { columns: true, ...options }))
  const errorOf = (file, options) => read(file, options).left.message

  test(`${way}: a CSV as Excel saves it gives the same rows as a clean one`, () => {
    for (const file of [CLEAN, AS_EXCEL_SAVES]) {
      for (const options of [{}, OPTIONS]) assert.deepEqual(read(file, options).right, rows)
    }
  })

  test(`${way}: the manual's options take care of empty rows and padded texts`, () => {
    const untidy = `${CLEAN.replace("Zoë's tea", " Zoë's tea ")}\n,,,,,,\n`
    assert.deepEqual(read(untidy, OPTIONS).right, rows)
  })

  test(`${way}: a cell that is ambiguous is a Left that names the cause`, () => {
    assert.deepEqual(errorOf(`${HEADINGS}\n007,Tea,TRUE,1.000,"3,5",01/02/2025,`).split('\n'), [
      '[0].count: expected a whole number in decimal digits with no point, which could mark either decimals or thousands, got "1.000"',
      '[0].price: expected a decimal number with no comma, which could mark either decimals or thousands, got "3,5"',
      '[0].added: expected a date as YYYY-MM-DD, since day-first and month-first dates are ambiguous, got "01/02/2025"',
    ])
    assert.match(errorOf(CLEAN.replace('12', '1.23457E+11')), /^\[0\]\.count: .* dropped digits/)
  })

  test(`${way}: a file that was read in the wrong way is a Left that names the cause`, () => {
    const semicolons = `${HEADINGS}\n007,Tea,TRUE,12,,2025-01-31,`.replaceAll(',', ';')
    assert.match(errorOf(semicolons), /separated by semicolons/)
    assert.equal(read(semicolons, { delimiter: ';' }).right.length, 1)
    assert.match(
      errorOf(Buffer.from(CLEAN, 'latin1')),
      /^\[0\]\.name: has bytes that are not UTF-8/,
    )
    assert.match(
      errorOf(CLEAN.replace('tags', 'SKU')),
      /^\[0\]\.sku: two columns have this heading/,
    )
    const titled = `Stock report,,,,,,\n${CLEAN}`
    assert.match(errorOf(titled), /^\[0\]: this row has the headings/)
    assert.deepEqual(read(titled, { from_line: 2 }).right, rows)
    assert.match(errorOf(CLEAN, { columns: false }), /have the parser read the headings/)
  })
}
