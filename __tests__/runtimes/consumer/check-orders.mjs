import { expect } from './expect.mjs'
import { order, seen } from './orders.mjs'

/** Gives whether generated code read the input, which a getter can tell from the stack. */
export const checkOrders = (times = 1) => {
  let stack
  const item = {
    kind: 'item',
    get price() {
      stack = new Error().stack
      return 5
    },
  }
  const box = (...contents) => ({ kind: 'box', contents })
  for (let done = 0; done < times; done++) order(box(box({ kind: 'item', price: 1 })))

  seen.length = 0
  const decoded = { kind: 'item', price: 5, note: { _tag: 'None' } }
  expect(order(box(box(item))).right, box(box(decoded)))
  const { left } = order(box({ kind: 'item', price: -1 }, { kind: 'bag' }))
  expect(left.message.split('\n'), [
    'contents[0].price: must be positive',
    'contents[1].kind: expected "item" or "box", got "bag"',
  ])
  expect(seen, [5, -1])
  return stack.includes('run_object')
}
