import { inspect } from 'node:util'

/** All of a value, with what `toEqual` overlooks: the order of keys, and of a Set or a Map. */
export const show = (value: unknown) =>
  inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
    compact: true,
  })
