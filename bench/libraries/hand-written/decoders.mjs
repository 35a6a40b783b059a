import { isOrdered, SLUG, toCents, toLower } from '../../shared/shapes.mjs'
import { toOption } from '../shared.mjs'
import { array, boolean, number, object, refuse, string } from './checks.mjs'
import { formats } from './formats.mjs'
import { productDoing } from './product.mjs'
import { union } from './union.mjs'

const allOf = (x) => ({
  id: number(object(x).id),
  name: string(x.name),
  createdAt: number(x.createdAt),
  updatedAt: number(x.updatedAt),
  owner: string(x.owner),
  shared: boolean(x.shared),
})

const structuredObject = (x) => {
  const { id, name, bio, age, verified, website } = object(x)
  const output = { id: number(id), name: string(name) }
  if (bio !== undefined) output.bio = string(bio)
  if (age !== undefined) output.age = number(age)
  if (verified !== undefined) output.verified = boolean(verified)
  if (website !== undefined) output.website = string(website)
  return output
}

const untagged = (x) => {
  if (typeof x === 'string') return x
  const { email, verified } = object(x)
  if (typeof email === 'string' && typeof verified === 'boolean') return { email, verified }
  const { phone, country } = x
  if (typeof phone === 'string' && Number.isFinite(country)) return { phone, country }
  return { street: string(x.street), city: string(x.city) }
}

const method = (x) => {
  const { kind } = object(x)
  if (kind === 'card') return { kind, last4: string(x.last4) }
  if (kind === 'transfer') return { kind, iban: string(x.iban) }
  return kind === 'cash' ? { kind, change: number(x.change) } : refuse()
}

const payment = (x) => ({
  id: number(object(x).id),
  note: toOption(x.note === null ? null : string(x.note)),
  method: method(x.method),
})

const names = (x) => {
  const output = {}
  for (const key in object(x)) {
    const { official, common } = object(x[key])
    output[key] = { official: string(official), common: string(common) }
  }
  return output
}

const currencies = (x) => {
  const output = {}
  for (const key in object(x)) {
    const { name, symbol } = object(x[key])
    output[key] = { name: string(name), symbol: string(symbol) }
  }
  return output
}

const demonyms = (x) => {
  const output = {}
  for (const key in object(x)) {
    const { f, m } = object(x[key])
    output[key] = { f: string(f), m: string(m) }
  }
  return output
}

const refuseUnknownKeys = (x) => {
  for (const key in x) {
    if (key !== 'id' && key !== 'name' && key !== 'active' && key !== 'address') refuse()
  }
  for (const key in x.address) if (key !== 'street' && key !== 'city' && key !== 'zip') refuse()
}

const checkResident = (x) => {
  number(object(x).id)
  string(x.name)
  boolean(x.active)
  string(object(x.address).street)
  string(x.address.city)
  number(x.address.zip)
}

const tree = (x) => ({
  name: string(object(x).name),
  size: number(x.size),
  children: array(x.children).map(tree),
})

const line = (x) => {
  const { quantity, price } = object(x)
  if (!Number.isInteger(quantity) || quantity < 1 || quantity > 99) refuse()
  return { quantity, price: toCents(number(price)) }
}

const pipeline = (x) => {
  const customer = string(object(x).customer)
  const window = { from: number(object(x.window).from), to: number(x.window.to) }
  if (customer.length < 1 || customer.length > 50) refuse()
  if (!SLUG.test(string(x.slug)) || !isOrdered(window)) refuse()
  return { customer: toLower(customer), slug: x.slug, window, lines: array(x.lines).map(line) }
}

/** The decoders by workload. `work` finishes the parts that can be handed back or built afresh. */
export const decodersDoing = (work) => {
  const { nullable, strings, stringRecord, strictResident, looseResident } = work

  const small = (x) => ({
    id: number(object(x).id),
    name: string(x.name),
    active: boolean(x.active),
    nickname: nullable(x.nickname === null ? null : string(x.nickname)),
    tags: strings(x.tags),
    address: {
      street: string(object(x.address).street),
      city: string(x.address.city),
      zip: number(x.address.zip),
    },
  })

  const dictionary = (x) => {
    const output = {}
    for (const key of Object.keys(object(x))) {
      const { source, charset, compressible, extensions } = object(x[key])
      const facts = (output[key] = {})
      if (source !== undefined) facts.source = string(source)
      if (charset !== undefined) facts.charset = string(charset)
      if (compressible !== undefined) facts.compressible = boolean(compressible)
      if (extensions !== undefined) facts.extensions = strings(extensions)
    }
    return output
  }

  const row = (x) => ({
    id: number(object(x).id),
    sku: string(x.sku),
    price: number(x.price),
    inStock: boolean(x.inStock),
    status: x.status === 'new' || x.status === 'paid' || x.status === 'sent' ? x.status : refuse(),
    note: nullable(x.note === null ? null : string(x.note)),
  })

  const strict = (x) => {
    checkResident(x)
    refuseUnknownKeys(x)
    return strictResident(x)
  }

  const loose = (x) => {
    checkResident(x)
    return looseResident(x)
  }

  const countries = (x) => ({
    name: {
      common: string(object(object(x).name).common),
      official: string(x.name.official),
      native: names(x.name.native),
    },
    cca3: string(x.cca3),
    currencies: currencies(x.currencies),
    languages: stringRecord(x.languages),
    translations: names(x.translations),
    demonyms: demonyms(x.demonyms),
  })

  const rows = (x) => array(x).map(row)
  const payments = (x) => array(x).map(payment)

  return {
    small,
    dictionary,
    rows,
    union,
    tree,
    pipeline,
    allOf,
    strict,
    loose,
    structuredObject,
    formats,
    untagged,
    countries,
    product: productDoing(work),
    payments,
  }
}
