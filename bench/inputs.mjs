import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { EVENT_TYPES } from './shapes.mjs'

const require = createRequire(import.meta.url)

export const times = (count, make) => Array.from({ length: count }, (_, n) => make(n))

export const webhooks = require('@octokit/webhooks-examples').find(
  ({ name }) => name === 'pull_request',
).examples

/** By Mohammed Le Doze and contributors (github.com/mledoze/countries), under the ODbL 1.0. */
export const countries = require('world-countries/countries.json')

export const user = (n) => ({
  id: n,
  name: `User ${n}`,
  active: n % 2 === 0,
  nickname: n % 3 ? `u${n}` : null,
  tags: times(n % 4, (k) => `tag${k}`),
  address: { street: `${n} High Street`, city: 'Leeds', zip: 10000 + n },
})

export const row = (n) => ({
  id: n,
  sku: `SKU-${n}`,
  price: n + 0.99,
  inStock: n % 2 === 0,
  status: ['new', 'paid', 'sent'][n % 3],
  note: n % 5 ? null : 'fragile',
})

export const event = (n) => {
  const letter = EVENT_TYPES[(n * 7) % EVENT_TYPES.length]
  return { type: `event.${letter}`, at: n, [letter]: `value ${n}` }
}

/** A tree of `size` nodes, with up to three children each. */
export const node = (size, n = 0) => ({
  name: `node ${n}`,
  size: n,
  children: [1, 2, 3].flatMap((k) => (3 * n + k < size ? node(size, 3 * n + k) : [])),
})

export const order = (n) => ({
  customer: `Customer ${n}`,
  slug: `order-${n}`,
  window: { from: n, to: n + 5 },
  lines: times(1 + (n % 4), (k) => ({ quantity: k + 1, price: n + 0.25 })),
})

export const mimeTypes = (copies) => {
  const all = Object.create(null)
  for (let copy = 0; copy < copies; copy++) {
    for (const [type, facts] of Object.entries(require('mime-db'))) {
      all[copy ? `${type};${copy}` : type] = facts
    }
  }
  return all
}

export const file = (n) => ({
  id: n,
  name: `File ${n}`,
  createdAt: 1000 + n,
  updatedAt: 2000 + n,
  owner: `User ${n % 7}`,
  shared: n % 2 === 0,
})

export const resident = (n) => {
  const { id, name, active, address } = user(n)
  return { id, name, active, address }
}

export const residentWithMore = (n) => {
  const known = resident(n)
  return { ...known, address: { ...known.address, floor: n % 9 }, etag: `v${n}`, rank: n }
}

/** Each optional field is there for one bit of `n`. */
export const profile = (n) => ({
  id: n,
  name: `User ${n}`,
  ...(n & 1 && { bio: `About user ${n}` }),
  ...(n & 2 && { age: 20 + n }),
  ...(n & 4 && { verified: n % 3 === 0 }),
  ...(n & 8 && { website: `https://example.com/${n}` }),
})

export const account = (n) => {
  const hex = createHash('sha256').update(String(n)).digest('hex')
  return {
    id: hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-4$3-a$4-$5'),
    email: `first.last${n}@mail.example.com`,
    createdAt: new Date(Date.UTC(2024, 0, 1) + n * 987_654_321).toISOString(),
    logins: n * 13,
  }
}

export const contact = (n) =>
  [
    { email: `user${n}@example.com`, verified: n % 8 === 0 },
    { phone: `555 01${n}`, country: 44 },
    { street: `${n} High Street`, city: 'Leeds' },
    `@user${n}`,
  ][n % 4]

export const payment = (n) => ({
  id: n,
  note: n % 2 ? `Invoice ${n}` : null,
  method: [
    { kind: 'card', last4: String(1000 + n) },
    { kind: 'transfer', iban: `GB${n}` },
    { kind: 'cash', change: n },
  ][n % 3],
})
