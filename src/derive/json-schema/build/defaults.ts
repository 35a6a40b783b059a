import type { Defaulted, Description, GetOrElse, Node } from '../../../core/node/description.js'
import { decodeWith } from '../../../core/node/node.js'
import { isPureThroughout } from '../../../core/questions/purity.js'
import { unwrap } from '../../../core/questions/wrappers.js'
import { equal } from '../../../core/util/equal.js'
import { allOf, annotated, anyOf, type Schema } from '../schema.js'
import { arrayBehind } from './lists.js'
import { passesInputOn, passesOutlineOn } from './passing.js'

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
  const array = arrayBehind(unwrap(node).description)
  if (array) return inputFor(array, value)
  if (isPureThroughout(node)) return inputThatGives(node, value)
  const passes = Array.isArray(value) && value.length === 0 ? passesOutlineOn : passesInputOn
  return value !== null && passes(node) ? value : undefined
}

/** `getOrElse(make)(optional(d))` has the default of `withDefault(make)(d)`. */
export const defaultOf = (description: Defaulted | GetOrElse): Defaulted => {
  if (description.kind === 'default') return description
  const { inner, output, make } = description
  const option = unwrap(inner).description
  // Any other source of an Option has only `output` to say what is in a Some.
  const [present = output] = option.kind === 'option' ? [option.inner] : output.parts
  return { kind: 'default', inner: present, make }
}

export const defaultIn = (description: Description): Defaulted | undefined =>
  description.kind === 'default' || description.kind === 'getOrElse'
    ? defaultOf(description)
    : undefined

/**
 * The schema with no `default` for the value itself. Its fields keep theirs. A named part that had one is
 * spelled out, since others still refer to it with its default.
 */
export const withoutDefault = (schema: Schema, open: readonly Schema[] = []): Schema => {
  if (schema.kind === 'constraint' || open.includes(schema)) return schema
  if (schema.kind === 'annotations') {
    const { default: value, ...others } = schema.annotations
    return value === undefined ? schema : allOf(annotated(others))
  }
  const parts = schema.kind === 'allOf' ? schema.parts : schema.members
  const stripped = parts.map((part) => withoutDefault(part, [...open, schema]))
  if (stripped.every((part, at) => part === parts[at])) return schema
  return schema.kind === 'allOf' ? allOf(...stripped) : anyOf(...stripped)
}
