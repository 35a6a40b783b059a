// Inputs for a schema: made from it, or damaged copies of another. The same seed gives the same ones.

/** A linear congruential generator, with the constants of Numerical Recipes. */
export const seeded = (seed) => {
  let state = seed
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  return { next, pick: (items) => items[Math.floor(next() * items.length)] }
}

const TEXTS = {
  'date-time': '2024-02-29T12:30:00+01:00',
  date: '2024-02-29',
  time: '12:30:00Z',
  email: 'ada@example.com',
  uri: 'https://example.com/a',
  url: 'https://example.com/a',
  uuid: '3f2b8c1e-5d4a-4b6f-9c7d-0e1f2a3b4c5d',
  byte: 'YWJj',
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value)

/** A value that is likely to be valid. Ajv says whether it is. */
export const madeUp = (document, given, random, depth = 0) => {
  const schema = document.follow(given)
  if (!isObject(schema) || depth > 12) return null
  const inner = (part) => madeUp(document, part, random, depth + 1)
  if (schema.nullable && random.next() < (depth > 3 ? 1 : 0.2)) return null
  const values = schema.enum ?? schema['x-extensible-enum']
  if (values) return random.pick(values)
  if ('const' in schema) return schema.const

  const { allOf = [], oneOf, anyOf, ...own } = schema
  const union = oneOf ?? anyOf
  const members = [...allOf, ...(union ? [depth > 3 ? union[0] : random.pick(union)] : [])]
  if (members.length > 0) {
    const parts = [...(own.properties ? [own] : []), ...members].map(inner)
    return parts.every(isObject) ? Object.assign({}, ...parts) : parts[0]
  }
  switch (random.pick([schema.type ?? (schema.properties ? 'object' : 'string')].flat())) {
    case 'object': {
      const isWanted = ([key]) =>
        schema.required?.includes?.(key) || random.next() < 0.7 / (1 + depth)
      const fields = Object.entries(schema.properties ?? {}).filter(isWanted)
      if (isObject(schema.additionalProperties)) fields.push(['other', schema.additionalProperties])
      return Object.fromEntries(fields.map(([key, field]) => [key, inner(field)]))
    }
    case 'array':
      return Array.from({ length: schema.minItems ?? (depth > 4 ? 0 : 1) }, () =>
        inner(schema.items),
      )
    case 'integer':
    case 'number':
      return schema.minimum ?? schema.maximum ?? 7
    case 'boolean':
      return random.next() < 0.5
    case 'null':
      return null
    default:
      return schema.example ?? TEXTS[schema.format] ?? 'a'.repeat(schema.minLength || 1)
  }
}

const REPLACEMENTS = [null, true, 0, -1, 1.5, 2 ** 60, '', 'damaged', [], [null], {}, { a: 1 }]

const placesIn = (holder) =>
  typeof holder === 'object' && holder !== null
    ? Object.keys(holder).flatMap((key) => [[holder, key], ...placesIn(holder[key])])
    : []

/** A copy in which one value is replaced, removed or repeated, or has gained a key. */
export const damaged = (value, random) => {
  const box = { value: structuredClone(value) }
  const [holder, key] = random.pick(placesIn(box))
  const [chance, old] = [random.next(), holder[key]]
  if (chance < 0.25 && holder !== box && isObject(holder)) delete holder[key]
  else if (chance < 0.4 && isObject(old)) old.unexpected = 1
  else if (chance < 0.4 && Array.isArray(old) && old.length > 0) old.push(old[0])
  else holder[key] = random.pick(REPLACEMENTS)
  return box.value
}

export const COPIES = 12

export const withDamage = (value, random) => [
  value,
  ...Array.from({ length: COPIES }, () => damaged(value, random)),
]
