import type { Field, ObjectOf } from '../../core/description.js'
import { knownKeys, takenKeys } from '../../decoders/object/object-node.js'
import { isInherited } from '../../util/properties.js'
import { isAmong } from './case-finder.js'
import type { Writer } from './writer.js'
import type { Property } from './object-literal.js'
import { quote } from './unit.js'

// The code that reads an input's properties and writes an output's. Both are given by their variables.

export const readKey = (input: string, key: string | number): string =>
  typeof key === 'string' && isInherited(key)
    ? `read(${input}, ${quote(key)})`
    : `${input}[${quote(key)}]`

/**
 * Tests whether Object.prototype has gained one of the keys since the code was written. While it has
 * not changed, the engine optimises the test away.
 */
export const isPolluted = (writer: Writer, keys: readonly string[]): string => {
  const tests = keys
    .filter((key) => !isInherited(key))
    .map((key) => `EMPTY[${quote(key)}] !== undefined`)
  return tests.length ? `${writer.declare('isPolluted', `() => ${tests.join(' || ')}`)}()` : 'false'
}

/** Tests that an object needs none of the interpreter's care: it has no tag, as a Map would, and no key is polluted. */
export const isOrdinary = (writer: Writer, description: ObjectOf, input: string): string =>
  `${input}[toStringTag] === undefined && !${isPolluted(writer, [...takenKeys(description)])}`

/** What a field adds to the output, given the variables for what was read and what it decoded to. */
export const propertyOf = ({ name, optional }: Field, input: string, value: string): Property => ({
  key: name,
  value,
  presence: optional ? input : undefined,
})

/** Does what `write` does. A first try may throw where that would have to take more care. */
export const writeKey = (writer: Writer, output: string, key: string, value: string): string =>
  writer.mode.explains
    ? `write(${output}, ${key}, ${value});`
    : `if (${key} === "__proto__" || isNumeric(${key})) write(${output}, ${key}, ${value}); else ${output}[${key}] = ${value};`

/** Loops over what `Object.keys` would list. An engine reads a key of such a loop fastest. */
export const forOwnKeys = (key: string, input: string, statements: string): string =>
  `for (const ${key} in ${input}) if (hasOwnProperty.call(${input}, ${key})) { ${statements} }`

/** Keys are quicker to compare than other text: they are interned, and need no reading. */
const FEW_KEYS = 16

/** Refuses or keeps the keys that no field declares. There is no `output` where nothing is built. */
export const unknownKeysCode = (
  writer: Writer,
  description: ObjectOf,
  { input, output, refuse }: { input: string; output: string | undefined; refuse: string },
): string => {
  if (!description.unknownKeys) return ''
  const isStrict = description.unknownKeys === 'strict'
  const key = writer.fresh('key')
  const known = isStrict ? knownKeys(description) : takenKeys(description)
  const isKnown = isAmong(writer, key, known, FEW_KEYS)
  const read = `${input}[${key}]`
  const keep = output ? writeKey(writer, output, key, read) : `${read};`
  return forOwnKeys(key, input, `if (!(${isKnown})) { ${isStrict ? refuse : keep} }`)
}
