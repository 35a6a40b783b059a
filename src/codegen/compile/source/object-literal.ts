import { isInherited, isNumeric } from '../../../core/util/properties.js'
import { quote } from './unit.js'

// The code that makes an object. Its source has to be given `define` and `write`.

export interface Property {
  readonly key: string
  /** An expression with no effects. */
  readonly value: string
  /** For a key that may be absent: a variable that is `undefined` when it is. */
  readonly presence: string | undefined
}

/** The most properties that the literals of one object may have between them. */
const MAX_ENTRIES = 96

/** In a literal, only a computed "__proto__" is a key. */
const entry = ({ key, value }: Property): string =>
  `${key === '__proto__' ? `[${quote(key)}]` : quote(key)}: ${value}`

/** Chooses among one literal for each set of keys that can be present. */
const literals = (properties: readonly Property[], written: readonly Property[] = []): string => {
  const at = properties.findIndex(({ presence }) => presence)
  if (at < 0) return `{ ${[...written, ...properties].map(entry).join(', ')} }`
  const upTo = (end: number): string =>
    literals(properties.slice(at + 1), [...written, ...properties.slice(0, end)])
  return `(${properties[at]!.presence} === undefined ? ${upTo(at)} : ${upTo(at + 1)})`
}

const assignment = (output: string, { key, value, presence }: Property): string => {
  const assign = isInherited(key)
    ? `define(${output}, ${quote(key)}, ${value}, true);`
    : isNumeric(key)
      ? `write(${output}, ${quote(key)}, ${value});`
      : `${output}[${quote(key)}] = ${value};`
  return presence ? `if (${presence} !== undefined) ${assign}` : assign
}

/**
 * A literal is faster than adding keys to an object of many possible shapes. But each key that may be
 * absent doubles the literals, so from where there would be too many, keys are added.
 */
export const buildObject = (output: string, properties: readonly Property[]): string => {
  let count = 1
  const found = properties.findIndex(({ presence }, index) => {
    if (presence) count *= 2
    return count > 1 && count * (index + 1) > MAX_ENTRIES
  })
  const end = found < 0 ? properties.length : found
  const assignments = properties.slice(end).map((property) => assignment(output, property))
  return [`${output} = ${literals(properties.slice(0, end))};`, ...assignments].join('\n')
}
