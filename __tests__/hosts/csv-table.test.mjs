import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { test } from 'node:test'
import { parse } from 'csv-parse/sync'
import * as D from 'fp-decode'
import { fromTable } from 'fp-decode/coerce'
import { none, some } from 'fp-ts/lib/Option.js'

const page = readFileSync(new URL('node_modules/fp-decode/docs/sheets.md', import.meta.url), 'utf8')

/** The manual's own recipe. */
// eslint-disable-next-line no-new-func
const cellsOf = new Function('parse', 'file', `${/```js\n([^`]*)```/.exec(page)[1]}return cells`)

const product = D.object({
  sku: D.string,
  unitPrice: D.number,
  added: D.date,
  email: D.optional(D.email),
})

const read = (file, options) => fromTable(product, options)(cellsOf(parse, Buffer.from(file)))

const LINES = [
  'sku,unitPrice,added,email',
  '007,1200,2024-02-01,a@b.c',
  '"8"" pan",19.99,2024-12-31,',
]
const CLEAN = LINES.join('\n')

const rows = [
  { sku: '007', unitPrice: 1200, added: new Date('2024-02-01'), email: some('a@b.c') },
  { sku: '8" pan', unitPrice: 19.99, added: new Date('2024-12-31'), email: none },
]

const GERMAN = [
  '\ufeffsep=;',
  'Bestand, Lager 1',
  '',
  'SKU;Unit price;Added;E-mail',
  '007;1.200;01.02.2024;a@b.c',
  '"8"" pan";19,99;31.12.2024;',
].join('\r\n')

test('an untidy file gives the rows of the clean one', () => {
  for (const file of [
    CLEAN,
    GERMAN,
    CLEAN.replaceAll(',', '\t'),
    `${LINES[0]}\r\n${LINES[1]}\n${LINES[2]}\r`,
    `sep=,\n${CLEAN}`,
    `Stock report\nAdded,2025-01-31\n\n${CLEAN}\n\n,,,\n`,
    CLEAN.replaceAll(',', ' , '),
    CLEAN.replace('"8"" pan"', '8" pan'),
    CLEAN.replace(/,$/, ''),
  ])
    assert.deepEqual(read(file).right, rows, file)
})

test('a file that is not clear gives a Left that names the cause', () => {
  const errorOf = (...given) => read(...given).left.message
  assert.match(errorOf('sku|unitPrice|added'), /set the parser's delimiter to "\|"/)
  const unsettled = GERMAN.replace('19,99', '15.000')
  assert.match(errorOf(unsettled), /^\[5\]\["Unit price"\]: .*option decimal/)
  assert.equal(read(unsettled, { decimal: ',' }).right[1].unitPrice, 15000)
  assert.match(errorOf(CLEAN.replace('1200', '1,200')), /^\[2\]: has more cells/)
  assert.match(errorOf(Buffer.from(CLEAN.replace('007', 'é'), 'latin1')), /^\[2\]\.sku: .*UTF-8/)
})
