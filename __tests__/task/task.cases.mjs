import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import * as DT from 'fp-decode/task'

const answering = (test) => (part) => async () => ({ _tag: 'Right', right: test(part) })
const inStock = DT.checkAt(
  ['items', DT.each, 'sku'],
  answering((sku) => sku !== 'none'),
  'is sold out',
)

const item = D.renameKeys({ sku_id: 'sku' })(D.object({ sku_id: D.string }))
const order = D.object({ password: D.sensitive(D.string), age: D.int, items: D.array(item) })
const rows = 'password=hunter2&items[0].sku_id=a&items[5].sku_id=none&items[9].sku_id=c'

let decodes = 0

export default {
  'the row of a form, with other issues and without': {
    decoder: fromForm(order),
    check: async (decoder) => {
      const messageOf = async (query) => (await inStock(decoder)(query)()).left.message
      assert.equal(await messageOf(`${rows}&age=1`), 'items[5].sku_id: is sold out')
      assert.equal(
        await messageOf(rows),
        'age: missing, expected a number\nitems[5].sku_id: is sold out',
      )
    },
  },
  'a secret': {
    decoder: fromForm(order),
    check: async (decoder) => {
      const quoting = DT.checkAt(
        ['password'],
        answering(() => false),
        (text) => text,
      )
      assert.equal(
        (await quoting(decoder)(`${rows}&age=1`)()).left.message,
        'password: invalid value',
      )
    },
  },
  '100,000 items': {
    decoder: D.object({ items: D.array(D.refine(() => ++decodes > 0, 'unused')(item)) }),
    check: async (decoder) => {
      const items = Array.from({ length: 100_000 }, () => ({ sku_id: 'a' }))
      decodes = 0
      assert.equal((await inStock(decoder)({ items })()).right.items.length, items.length)
      assert.equal(decodes, items.length)
      const { left } = await inStock(decoder)({ items: [...items, {}, { sku_id: 'none' }] })()
      assert.deepEqual(
        left.issues.map(({ path }) => path[1]),
        [100_000, 100_001],
      )
    },
  },
}
