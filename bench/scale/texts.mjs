// The texts of the worst bodies. A text is made for a number of bytes, and is about that long.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** As many items as fit, with a separator of one character between them. */
export const filled = (bytes, item, separator = ',') =>
  Array(Math.floor(bytes / (item.length + 1)))
    .fill(item)
    .join(separator)

/** The same, for items that each have a name of their own, of five characters. */
export const named = (bytes, itemFor, separator = ',') => {
  const nameOf = (index) => `k${index.toString(36).padStart(4, '0')}`
  const count = Math.floor(bytes / (itemFor(nameOf(0)).length + 1))
  return times(count, (index) => itemFor(nameOf(index))).join(separator)
}

export const nested = (depth, open, leaf, close) => open.repeat(depth) + leaf + close.repeat(depth)

export const listOf = (item) => (bytes) => `[${filled(bytes, item)}]`

export const namedListOf = (itemFor) => (bytes) => `[${named(bytes, itemFor)}]`

export const manyKeys = (bytes) => `{${named(bytes, (name) => `"${name}":0`)}}`

/** Lists inside lists, above 100 bad items. */
export const deepFaults = (depth) => nested(depth, '[', filled(200, '0'), ']')

/** Objects inside objects, whose keys take up all the bytes, above 100 bad values. */
export const longPaths = (depth) => (bytes) => {
  const leaves = times(100, (index) => `"bad${index}":0`)
  return nested(depth, `{"${'k'.repeat(bytes / depth)}":`, `{${leaves}}`, '}')
}

/** As many fields as a form may have. Their first keys are as long as it takes to fill the bytes. */
export const fullForm = (fieldFor) => (bytes) => {
  const padding = Math.max(1, bytes / 10_000 - fieldFor('9999').length - 1)
  return times(10_000, (index) => fieldFor('k'.repeat(padding) + index)).join('&')
}
