import * as D from 'fp-decode'
import { fromRow } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, revoked, subject } from '../../support/check.js'

const fields = D.object({ sku: D.string, inStock: D.boolean, price: D.optional(D.number) })
const product = fromRow(fields)
const row = { sku: '007', inStock: 'TRUE', price: '3.5' }
const value = { sku: '007', inStock: true, price: some(3.5) }

describe('a heading', () => {
  it('matches whatever its case, the spaces around it or a byte-order mark', () => {
    const saved = { '\ufeffSKU': '007', ' InStock\u00a0': 'TRUE', Price: ' 3.5' }
    for (const one of [row, saved]) accepts(fromRow(D.strict(fields)), one, value)
    accepts(fromRow(D.field('Année', D.int)), { 'ANNE\u0301E': '1' }, 1)
    accepts(fromRow(D.record(D.int)), { '\ufeffA ': '1' }, { A: 1 })
  })

  it('is found through unions, renamed keys and bind', () => {
    const shape = D.oneOf(
      D.object({ kind: D.literal(1), side: D.int }),
      pipe(
        D.object({ kind: D.literal(2), 'radius mm': D.int }),
        D.renameKeys({ 'radius mm': 'r' }),
      ),
    )
    accepts(fromRow(shape), { KIND: '2', Side: '', 'Radius MM': '4' }, { kind: 2, r: 4 })
    const bound = D.bind('to', () => D.field('end', D.int))(D.Do)
    accepts(fromRow(bound), { END: '4' }, { to: 4 })
  })

  it('is a Left when another matches too, if the decoder reads it', () => {
    const message = 'two columns have this heading, apart from letter case and spaces'
    rejects(product, { ...row, 'SKU ': '' }, `sku: ${message}`)
    rejects(fromRow(D.record(D.string)), { a: '1', A: '2' }, `A: ${message}`)
    accepts(product, { ...row, note: 'a', Note: 'b' }, value)
    accepts(fromRow(D.object({ id: D.int, ID: D.int })), { ID: '1', id: '2' }, { id: 2, ID: 1 })
  })

  it('may be blank, over a column that is not used', () => {
    accepts(fromRow(D.strict(fields)), { ...row, '': '', ' ': '' }, value)
  })

  it('matches a key that a record lists', () => {
    const prices = fromRow(D.record(D.literalUnion('eur', 'usd'), D.int))
    accepts(prices, { EUR: '1', ' Usd': '2' }, { eur: 1, usd: 2 })
    expect(toEncoder(subject(prices))({ eur: 1 })).toEqual({ eur: '1', usd: '' })
  })

  it('may be __proto__', () => {
    accepts(fromRow(D.field('__proto__', D.int)), JSON.parse('{"__PROTO__":"1"}'), 1)
  })
})

describe('a cell', () => {
  it('is missing when it is empty', () => {
    for (const price of ['', ' ']) accepts(product, { ...row, price }, { ...value, price: none })
    rejects(product, { ...row, inStock: '' }, 'inStock: missing, expected a boolean')
  })

  it('is shown in an error, unless it is a secret', () => {
    rejects(
      fromRow(D.object({ price: D.number, pin: D.sensitive(D.int) })),
      { Price: '3,5', PIN: 'hunter2' },
      'price: expected a decimal number with no comma, which could mark either decimals or thousands, got "3,5"\n' +
        'pin: expected a whole number in decimal digits',
    )
  })

  it('is no whole number once a spreadsheet has rounded it', () => {
    const code = fromRow(D.field('code', D.int))
    accepts(code, { code: '12.00' }, 12)
    rejects(code, { code: '1.23457E+11' }, /no exponent, which a spreadsheet writes/)
  })
})

describe('a file that was parsed in the wrong way', () => {
  it.each([
    ['sku;inStock;price', 'semicolons', '";"'],
    ['sku\tinStock\tprice', 'tabs', '"\\t"'],
    ['sku,inStock,price', 'commas', '","'],
  ])('has its delimiter named: %j', (heading, name, delimiter) => {
    const message = `the file's columns are separated by ${name}: set the parser's delimiter to ${delimiter}`
    for (const decoder of [product, fromRow(D.partial(fields)), fromRow(D.record(D.string))])
      rejects(decoder, { [heading]: '007' }, message)
    rejects(product, { [`${heading} (net`]: '007', ' EUR)': '5' }, message)
    accepts(product, { ...row, [heading]: '' }, value)
  })

  it('has its encoding named', () => {
    rejects(product, { 's\0k\0u\0': '' }, 'the file is in UTF-16: save it as UTF-8')
    rejects(product, { ...row, sku: 'Zo\ufffd' }, /^sku: has bytes that are not UTF-8/)
    rejects(product, { ...row, 'Ann\ufffde': '' }, /^has bytes that are not UTF-8/)
  })

  it('has a title above its headings named', () => {
    for (const decoder of [product, fromRow(D.partial(fields))])
      rejects(decoder, { 'Stock report': 'SKU', '': 'Price' }, /^this row has the headings/)
    accepts(product, { ...row, sku: 'price' }, { ...value, sku: 'price' })
  })

  it('gives no record', () => {
    for (const input of [['007', 'TRUE'], 'sku', undefined, new Map(), revoked()])
      rejects(product, input, /^expected one row/)
  })
})

it('is written with a cell for every column', () => {
  const written = toEncoder(subject(product))({ ...value, price: none })
  expect(written).toStrictEqual({ sku: '007', inStock: 'true', price: '' })
})
