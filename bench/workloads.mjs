import { createRequire } from 'node:module'
import * as shapes from './shapes.mjs'

const require = createRequire(import.meta.url)

const times = (count, make) => Array.from({ length: count }, (_, n) => make(n))

export const webhooks = require('@octokit/webhooks-examples').find(
  ({ name }) => name === 'pull_request',
).examples

const user = (n) => ({
  id: n,
  name: `User ${n}`,
  active: n % 2 === 0,
  nickname: n % 3 ? `u${n}` : null,
  tags: times(n % 4, (k) => `tag${k}`),
  address: { street: `${n} High Street`, city: 'Leeds', zip: 10000 + n },
})

const row = (n) => ({
  id: n,
  sku: `SKU-${n}`,
  price: n + 0.99,
  inStock: n % 2 === 0,
  status: ['new', 'paid', 'sent'][n % 3],
  note: n % 5 ? null : 'fragile',
})

const event = (n) => {
  const letter = shapes.EVENT_TYPES[(n * 7) % shapes.EVENT_TYPES.length]
  return { type: `event.${letter}`, at: n, [letter]: `value ${n}` }
}

/** A tree of `size` nodes, with up to three children each. */
const node = (size, n = 0) => ({
  name: `node ${n}`,
  size: n,
  children: [1, 2, 3].flatMap((k) => (3 * n + k < size ? node(size, 3 * n + k) : [])),
})

const order = (n) => ({
  customer: `Customer ${n}`,
  slug: `order-${n}`,
  window: { from: n, to: n + 5 },
  lines: times(1 + (n % 4), (k) => ({ quantity: k + 1, price: n + 0.25 })),
})

const mimeTypes = (copies) => {
  const all = Object.create(null)
  for (let copy = 0; copy < copies; copy++) {
    for (const [type, facts] of Object.entries(require('mime-db'))) {
      all[copy ? `${type};${copy}` : type] = facts
    }
  }
  return all
}

/** `inputs` takes a scale where size can grow. Each `damage` breaks one of the shape's checks. */
const valid = {
  small: {
    title: 'small nested object',
    shape: shapes.small,
    inputs: () => times(60, user),
    damage: [(x) => (x.address.zip = 'LS1'), (x) => delete x.name, (x) => (x.tags = [1])],
  },
  webhook: {
    title: 'pull_request webhook',
    shape: shapes.inferred(webhooks),
    inputs: () => webhooks,
    damage: [
      (x) => (x.pull_request.user.id = 'one'),
      (x) => delete x.pull_request.base.sha,
      (x) => (x.sender.login = null),
    ],
  },
  dictionary: {
    title: 'dictionary (mime-db)',
    shape: shapes.mimeTypes,
    inputs: (scale = 1) => times(3, () => mimeTypes(scale)),
    damage: [(x) => (x['text/html'].extensions = 'html')],
  },
  rows: {
    title: '10,000 rows',
    shape: shapes.rows,
    inputs: (scale = 1) => times(3, (k) => times(10_000 * scale, (n) => row(n + k))),
    damage: [(x) => (x[9000].status = 'lost')],
  },
  union: {
    title: 'tagged union of 25',
    shape: shapes.event,
    inputs: () => times(100, event),
    damage: [(x) => (x.type = 'other'), (x) => (x.at = 'noon')],
  },
  tree: {
    title: 'tree of 1,000 nodes',
    shape: shapes.tree,
    inputs: (scale = 1) => times(3, () => node(1000 * scale)),
    damage: [(x) => (x.children[2].children[1].size = null)],
  },
  pipeline: {
    title: 'checks and transforms',
    shape: shapes.order,
    inputs: () => times(60, order),
    damage: [
      (x) => (x.customer = ''),
      (x) => (x.customer = 'x'.repeat(51)),
      (x) => (x.slug = 'No'),
      (x) => (x.window.to = -1),
      (x) => (x.lines[0].quantity = 1.5),
      (x) => (x.lines[0].quantity = 100),
    ],
  },
}

const variants = (task, names, prefix) =>
  names.map((name) => ({ ...valid[name], name, task, title: `${prefix}${valid[name].title}` }))

export const workloads = [
  ...variants('decode', Object.keys(valid), ''),
  ...variants('reject', ['small', 'webhook', 'union'], 'unread: '),
  ...variants('explain', ['small', 'webhook', 'union'], 'read: '),
  ...variants('is', ['small', 'webhook', 'rows'], ''),
  ...variants('define', ['small', 'webhook'], ''),
]

/** As they would come off the wire. */
export const parsed = (values) => values.map((value) => JSON.parse(JSON.stringify(value)))

export const damaged = ({ inputs, damage }) => {
  const copies = parsed(inputs())
  copies.forEach((input, n) => damage[n % damage.length](input))
  return parsed(copies)
}
