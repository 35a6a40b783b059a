import type { Field, ObjectOf } from '../core/description.js'
import { isInherited } from '../core/properties.js'
import { knownKeys, takenKeys } from '../decoders/unknown-keys.js'
import { isAmong } from './case-finder.js'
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
  const tests = [...new Set(keys)]
    .filter((key) => !isInherited(key))
    .map((key) => `EMPTY[${quote(key)}] !== undefined`)
  return tests.length ? `${writer.declare('isPolluted', `() => ${tests.join(' || ')}`)}()` : 'false'
}

export const keysOf = ({ fields }: ObjectOf): string[] =>
  fields.flatMap(({ key, name }) => [key, name])

/** A field, with the expressions for what was read and for what it decoded to. */
export interface DecodedField {
  readonly field: Field
  readonly input: string
  readonly value: string
}

/** A literal up to the first optional field, and assignments from there, to keep the keys' order. */
export const buildObject = (output: string, fields: readonly DecodedField[]): string => {
  const entries: string[] = []
  const assignments: string[] = []
  for (const { field, input, value } of fields) {
    const key = quote(field.name)
    if (!field.optional && assignments.length === 0) {
      // In a literal, only a computed "__proto__" is a key.
      entries.push(`${field.name === '__proto__' ? `[${key}]` : key}: ${value}`)
    } else {
      const assign = isInherited(field.name)
        ? `define(${output}, ${key}, ${value}, true);`
        : `${output}[${key}] = ${value};`
      assignments.push(field.optional ? `if (${input} !== undefined) ${assign}` : assign)
    }
  }
  return [`${output} = { ${entries.join(', ')} };`, ...assignments].join('\n')
}

/** Refuses or keeps the keys that no field declares. There is no `output` where nothing is built. */
export const unknownKeysCode = (
  writer: Writer,
  description: ObjectOf,
  { input, output, refuse }: { input: string; output: string | undefined; refuse: string },
): string => {
  if (!description.unknownKeys) return ''
  const isStrict = description.unknownKeys === 'strict'
  const key = writer.fresh('key')
  const isKnown = isAmong(writer, key, isStrict ? knownKeys(description) : takenKeys(description))
  const keep = output ? `write(${output}, ${key}, ${input}[${key}]);` : `${input}[${key}];`
  return `for (const ${key} in ${input}) {
    if (!(${isKnown}) && hasOwnProperty.call(${input}, ${key})) { ${isStrict ? refuse : keep} }
  }`
}
