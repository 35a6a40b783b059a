// Each workload's shape is written once, in a vocabulary `t` that every library implements in its
// own best idiom (see libraries/). So all are asked for the same checks and the same result.
import { mapValues } from '../libraries/shared.mjs'

export const small = (t) =>
  t.object({
    id: t.number,
    name: t.string,
    active: t.boolean,
    nickname: t.nullable(t.string),
    tags: t.array(t.string),
    address: t.object({ street: t.string, city: t.string, zip: t.number }),
  })

export const mimeTypes = (t) =>
  t.record(
    t.object(
      {},
      {
        source: t.string,
        charset: t.string,
        compressible: t.boolean,
        extensions: t.array(t.string),
      },
    ),
  )

export const rows = (t) =>
  t.array(
    t.object({
      id: t.number,
      sku: t.string,
      price: t.number,
      inStock: t.boolean,
      status: t.oneOfValues(['new', 'paid', 'sent']),
      note: t.nullable(t.string),
    }),
  )

export const EVENT_TYPES = [...'abcdefghijklmnopqrstuvwxy']

export const event = (t) =>
  t.tagged(
    'type',
    EVENT_TYPES.map((letter) => [`event.${letter}`, { at: t.number, [letter]: t.string }]),
  )

export const tree = (t) =>
  t.recursive((self) => t.object({ name: t.string, size: t.number, children: t.array(self) }))

export const SLUG = /^[a-z][a-z0-9-]*$/
export const toCents = (price) => Math.round(price * 100)
export const toLower = (text) => text.toLowerCase()
export const isOrdered = ({ from, to }) => from <= to

export const order = (t) =>
  t.object({
    customer: t.map(t.text(1, 50), toLower),
    slug: t.matching(SLUG),
    window: t.refine(t.object({ from: t.number, to: t.number }), isOrdered),
    lines: t.array(t.object({ quantity: t.integer(1, 99), price: t.map(t.number, toCents) })),
  })

export const merged = (t) =>
  t.allOf(
    t.object({ id: t.number, name: t.string }),
    t.object({ createdAt: t.number, updatedAt: t.number }),
    t.object({ owner: t.string, shared: t.boolean }),
  )

const nested = (object, t) =>
  object({
    id: t.number,
    name: t.string,
    active: t.boolean,
    address: object({ street: t.string, city: t.string, zip: t.number }),
  })

export const strict = (t) => nested(t.strictObject, t)
export const loose = (t) => nested(t.looseObject, t)

export const profile = (t) =>
  t.object(
    { id: t.number, name: t.string },
    { bio: t.string, age: t.number, verified: t.boolean, website: t.string },
  )

export const account = (t) =>
  t.object({ id: t.uuid, email: t.email, createdAt: t.dateFromIso, logins: t.int })

export const contact = (t) =>
  t.union(
    t.object({ email: t.string, verified: t.boolean }),
    t.object({ phone: t.string, country: t.number }),
    t.object({ street: t.string, city: t.string }),
    t.string,
  )

/** `option` is an fp-ts Option in every library, so that each has something to encode. */
export const payments = (t) =>
  t.array(
    t.object({
      id: t.number,
      note: t.option(t.string),
      method: t.tagged('kind', [
        ['card', { last4: t.string }],
        ['transfer', { iban: t.string }],
        ['cash', { change: t.number }],
      ]),
    }),
  )

export const country = (t) => {
  const names = t.record(t.object({ official: t.string, common: t.string }))
  return t.object({
    name: t.object({ common: t.string, official: t.string, native: names }),
    cca3: t.string,
    currencies: t.record(t.object({ name: t.string, symbol: t.string })),
    languages: t.record(t.string),
    translations: names,
    demonyms: t.record(t.object({ f: t.string, m: t.string })),
  })
}

/** As in most programs, nearly every field has a check. */
export const product = (t) => {
  const image = t.object({
    id: t.number,
    takenAt: t.date,
    caption: t.text(1, 120),
    format: t.oneOfValues(['avif', 'jpeg', 'png']),
    bytes: t.number,
    url: t.url,
  })
  const rating = t.object({
    id: t.number,
    stars: t.between(1, 5),
    headline: t.text(1, 80),
    comment: t.text(1, 2000),
    images: t.array(image),
  })
  return t.object({
    id: t.number,
    listedAt: t.date,
    name: t.text(1, 120),
    maker: t.text(1, 40),
    summary: t.text(1, 600),
    price: t.between(1, 50_000),
    percentOff: t.nullable(t.between(1, 90)),
    stock: t.between(0, 999),
    tags: t.array(t.text(1, 24)),
    images: t.array(image),
    ratings: t.array(rating),
  })
}

const kindOf = (value) => (Array.isArray(value) ? 'array' : typeof value)

const infer = (values, known) => {
  const intern = (part) => {
    const id = JSON.stringify(part)
    if (!known.has(id)) known.set(id, part)
    return known.get(id)
  }
  const present = values.filter((value) => value !== null)
  if (present.length < values.length)
    return intern({ kind: 'nullable', inner: infer(present, known) })

  // What the samples only ever leave null or empty is taken to be text.
  const [kind = 'string', otherKind] = new Set(values.map(kindOf))
  if (otherKind) throw new Error(`a field is both ${kind} and ${otherKind}`)
  if (kind === 'array') return intern({ kind, inner: infer(values.flat(), known) })
  if (kind !== 'object') return intern({ kind })

  const [required, optional] = [{}, {}]
  for (const key of new Set(values.flatMap(Object.keys))) {
    const found = values.filter((value) => key in value).map((value) => value[key])
    const section = found.length === values.length ? required : optional
    section[key] = infer(found, known)
  }
  return intern({ kind, required, optional })
}

/** The shape that real values have in common. As in a program, equal parts are defined once. */
export const inferred = (samples) => {
  const root = infer(samples, new Map())
  return (t) => {
    const built = new Map()
    const build = (part) => {
      const { kind, inner, required, optional } = part
      if (!inner && !required) return t[kind]
      if (!built.has(part)) {
        const fields = (section) => mapValues(section, build)
        built.set(
          part,
          inner ? t[kind](build(inner)) : t.object(fields(required), fields(optional)),
        )
      }
      return built.get(part)
    }
    return build(root)
  }
}
