import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { fromHeaders, fromRow, fromTable, type SheetOptions } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import { sides } from './support.js'

const product = D.object({ sku: D.string, price: D.number })
type Product = { sku: string; price: number }

const german: SheetOptions = { decimal: ',', dates: 'DMY', timeZone: 'Europe/Berlin', nulls: ['-'] }

the(sides(fromTable(product, german))).toEqualTypeOf<[Product[], unknown[][]]>()
the(sides(pipe(product, fromTable))).toEqualTypeOf<[Product[], unknown[][]]>()
the(sides(fromRow(product, german))[0]).toEqualTypeOf<Product>()
the([product].map(fromRow).map((row) => sides(row)[0])).toEqualTypeOf<Product[]>()

the(sides(pipe(product, fromHeaders))[0]).toEqualTypeOf<Product>()
new Headers(toEncoder(fromHeaders(product))({ sku: '007', price: 1 }))

// @ts-expect-error: there is no such mark
fromTable(product, { decimal: ';' })
// @ts-expect-error: the option is misspelt
fromRow(product, { timezone: 'UTC' })
