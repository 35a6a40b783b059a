import type { Node } from '../core/description.js'
import { accepts } from '../core/node.js'
import { read } from '../core/properties.js'
import { classOf, kindOf, type Literal, type Struct } from '../core/values.js'

/**
 * Whether a decoder might have given the value, judging by its top few levels. It tells which
 * members of a union a decoded value can't be from, and errs on the side of "might".
 */
export const fits = (node: Node, value: unknown, levels = 3): boolean => {
  const { description } = node
  if (levels === 0) return true
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return typeof value === description.kind
    case 'literal':
      return description.values.includes(value as Literal)
    case 'unknown':
    case 'function':
    case 'flatMap':
    case 'default':
    case 'fallback':
      return true
    case 'check':
      return description.isOpaque || description.facts?.native
        ? accepts(node, value)
        : fits(description.inner, value, levels)
    case 'map':
    case 'parse': {
      const { inner, from, output, facts } = description
      if (facts?.collection && classOf(value) !== facts.collection) return false
      if (output) return fits(output, value, levels)
      try {
        return !from || fits(inner, from(value as never), levels)
      } catch {
        return false
      }
    }
    case 'compose':
      return fits(description.next, value, levels)
    case 'option': {
      const { _tag, value: inner } = Object(value) as Struct
      return _tag === 'None' || (_tag === 'Some' && fits(description.inner, inner, levels))
    }
    case 'reword':
    case 'sensitive':
      return fits(description.inner, value, levels)
    case 'array':
      return Array.isArray(value) && value.every((item) => fits(description.item, item, levels - 1))
    case 'tuple':
      return (
        Array.isArray(value) &&
        value.length >= description.items.length &&
        description.items.every((item, index) => fits(item, value[index], levels - 1))
      )
    case 'record':
      return (
        classOf(value) === 'Object' &&
        Object.values(value as Struct).every((item) => fits(description.value, item, levels - 1))
      )
    case 'object':
      return (
        kindOf(value) === 'object' &&
        description.fields.every(({ name, node, optional }) => {
          const field = read(value as Struct, name)
          return (optional && field === undefined) || fits(node, field, levels - 1)
        })
      )
    case 'union':
      return description.members.some((member) => fits(member, value, levels))
    case 'intersection':
      return (
        !description.merges || description.members.every((member) => fits(member, value, levels))
      )
    case 'lazy':
      return fits(description.resolve().target, value, levels - 1)
  }
}
