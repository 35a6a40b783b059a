import type { Field, ObjectOf } from '../../../core/node/description.js'
import { isInherited } from '../../../core/util/properties.js'
import { takenKeys } from '../../../decoders/object/rest.js'
import type { Property } from './object-literal.js'
import { quote } from './unit.js'
import type { Writer } from './writer.js'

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
  `for (const ${key} in ${input}) if (isOwn.call(${input}, ${key})) { ${statements} }`
