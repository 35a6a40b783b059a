import type { Defaulted, Description, Node } from '../../../core/node/description.js'
import { decodeWith } from '../../../core/node/node.js'
import { isPure } from '../../../core/questions/purity.js'
import { equal } from '../../../core/util/equal.js'
import { passesInputOn, passesOutlineOn } from './constraints.js'
import { arrayBehind } from './lists.js'

// A default is a function, which may read the clock or use up an id, and calling it twice doesn't
// show that it won't. Its source does, where that is nothing but a JSON literal.

const HEAD = /^(?:\(\s*\)\s*=>|function\s*\w*\s*\(\s*\))/

/** A string, a key, a word, a number, or punctuation. Minifiers write `true` as `!0`. */
const LITERAL_TOKEN =
  /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`$\\]*`|[\w$]+\s*:|\b(?:return|true|false|null|undefined|void|\d[\d_]*(?:e\d+)?)\b|[\s[\]{}(),.:;!-]/g

export const hasConstant = ({ make }: Defaulted): boolean => {
  const source = Function.prototype.toString.call(make)
  return HEAD.test(source) && source.replace(HEAD, '').replace(LITERAL_TOKEN, '') === ''
}

/** The value of a default such as `() => 20` or `() => ({ tags: [] })`. Any other isn't called. */
export const constantOf = (description: Defaulted): unknown =>
  hasConstant(description) ? description.make() : undefined

/** The value itself or its text, as for `intFromString`, if the node decodes that to the value. */
export const inputThatGives = (node: Node, value: unknown): unknown =>
  [value, String(value)].find((input) => {
    const result = decodeWith(node, input)
    return result._tag === 'Right' && equal(result.right, value)
  })

/** An input that decodes to the value, as far as can be told without calling a user's function. */
export const inputFor = (node: Node, value: unknown): unknown => {
  const array = arrayBehind(node.description)
  if (array) return inputFor(array, value)
  if (isPure(node)) return inputThatGives(node, value)
  const passes = Array.isArray(value) && value.length === 0 ? passesOutlineOn : passesInputOn
  return value !== null && passes(node) ? value : undefined
}

/** `getOrElse` has its default in the node that describes its results. */
export const defaultIn = (description: Description): Defaulted | undefined => {
  if (description.kind === 'getOrElse') return defaultIn(description.output.description)
  return description.kind === 'default' ? description : undefined
}
