import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import { fromTable } from 'fp-decode/coerce'
import { none, some } from 'fp-ts/lib/Option.js'
import { readSheet } from 'read-excel-file/node'
import writeExcelFile from 'write-excel-file/node'

const throughFile = async (rows) =>
  readSheet(await writeExcelFile(rows, { dateFormat: 'dd/mm/yyyy' }).toBuffer())

const products = fromTable(
  D.object({
    sku: D.string,
    unitPrice: D.decimal,
    weight: D.number,
    inStock: D.boolean,
    added: D.dateFromIso,
    note: D.optional(D.string),
  }),
)

const TOP = [
  ['Stock report'],
  [null],
  ['SKU', 'Unit price', 'Weight', 'In stock?', 'Added', 'Note'],
]
const day = new Date('2024-12-31')

test('typed cells are read as their decoders want', async () => {
  const sheet = await throughFile([
    ...TOP,
    [999, 19.99, 1.234, true, day, null],
    [null],
    ['007', '1,50', 2, 'no', '31.12.2024', 12],
  ])
  assert.deepEqual(sheet[3], [999, 19.99, 1.234, true, day, null])
  assert.deepEqual(products.forceDecode(sheet), [
    { sku: '999', unitPrice: '19.99', weight: 1.234, inStock: true, added: day, note: none },
    { sku: '007', unitPrice: '1.50', weight: 2, inStock: false, added: day, note: some('12') },
  ])
})

test("a date that has lost its format is a Left, at the sheet's own row", async () => {
  const { left } = products(await throughFile([...TOP, [null], ['007', 1, 1, true, 45678, null]]))
  assert.match(left.message, /^\[5\]\.Added: .*serial number.*, got 45678$/)
})

test('a Date has the time that its cell shows, as UTC', async () => {
  const times = fromTable(D.field('at', D.date), { timeZone: 'Europe/Berlin' })
  const at = new Date('2024-12-31T12:00Z')
  assert.deepEqual(times.forceDecode(await throughFile([['at'], [at]])), [at])
})
