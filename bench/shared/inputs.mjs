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

const GOODS = ['Cast-iron casserole', 'Oak chopping board', 'Copper jam pan', 'Linen apron']
const TAGS = ['kitchen', 'gifts', 'handmade', 'new in', 'dishwasher safe', 'sale', 'award winner']
const HOSTS = ['images.example.com', 'cdn.shop.example.org', 'static-2.example.net']

const day = (n) => new Date(Date.UTC(2025, 0, 1) + n * 87_654_321)

const image = (n) => {
  const format = ['avif', 'jpeg', 'png'][n % 3]
  return {
    id: 7000 + n,
    takenAt: day(n),
    caption: `Seen from the ${['front', 'side', 'top', 'back'][n % 4]}, in daylight`,
    format,
    bytes: 48_000 + n * 517,
    url: `https://${HOSTS[n % 3]}/goods/${7000 + n}.${format}${n % 4 ? '' : '?width=1200'}`,
  }
}

const rating = (n, images) => ({
  id: 300 + n,
  stars: 1 + (n % 9) / 2,
  headline: ['Does what it should', 'Heavier than I thought', 'A present that went down well'][
    n % 3
  ],
  comment: `We have used it most days for ${2 + n} weeks. It came well packed, and cleans easily.`,
  images,
})

export const product = (n) => ({
  id: 100 + n,
  listedAt: day(n),
  name: `${GOODS[n % 4]}, size ${1 + (n % 5)}`,
  maker: ['Harrow & Finch', 'Northgate Works', 'Pellam'][n % 3],
  summary: `${GOODS[n % 4]}, made in small batches and finished by hand. Guaranteed for ${2 + n} years.`,
  price: 19.5 + n * 3,
  percentOff: n % 2 ? 5 + n : null,
  stock: n * 7,
  tags: times(6, (k) => TAGS[(n + k) % TAGS.length]),
  images: times(3, (k) => image(6 * n + k)),
  ratings: [
    rating(2 * n, [image(6 * n + 3)]),
    rating(2 * n + 1, [image(6 * n + 4), image(6 * n + 5)]),
  ],
})
