import type { Scalar } from '../model.js'
import {
  acceptsNothing,
  type ArrayShape,
  type Field,
  type ObjectShape,
  type Shape,
} from '../shape.js'
import { isRecord } from './decoders.js'
import { enclosed, objectType, spaced, unionType } from './layout.js'
import { checksKeys, fieldsIn, hasOptions, isDate, renamesOf, type Scope } from './scope.js'
import { docComment, fieldKey, literal } from './text.js'

/** The type of a decoded value, or of the input that it comes from. */
export type Side = 'value' | 'wire'

const option = (type: string, scope: Scope): string =>
  enclosed(`${scope.use('Option')}<`, type, '>')

const scalar = (shape: Scalar, side: Side, scope: Scope): string[] => {
  const { kind, values, known } = shape
  if (values) return values.map(literal)
  if (side === 'wire') return [kind]
  if (known)
    return [enclosed(`${scope.use('Either')}<${kind},`, spaced(unionType(known.map(literal))), '>')]
  return [shape.kind === 'string' && isDate(shape, scope) ? scope.global('Date') : kind]
}

const arrayOf = (item: Shape, side: Side, scope: Scope): string => {
  const members = membersOf(item, side, scope)
  const type = unionType(members)
  const needsBrackets = new Set(members).size > 1 || type.startsWith('readonly ')
  return `${needsBrackets ? enclosed('(', type, ')') : type}[]`
}

const array = (shape: ArrayShape, side: Side, scope: Scope): string[] => {
  const { leading, rest, unique, isCommaSeparated } = shape
  if (side === 'wire' && unique === 'input') return ['readonly unknown[]']
  if (leading.length === 0) {
    const list = `readonly ${arrayOf(rest, side, scope)}`
    return side === 'wire' && isCommaSeparated ? ['string', list] : [list]
  }
  const further = acceptsNothing(rest) ? [] : [`...${arrayOf(rest, side, scope)}`]
  return [
    `readonly [${[...leading.map((item) => typeOf(item, side, scope)), ...further].join(', ')}]`,
  ]
}

const fieldType = ({ shape, isRequired }: Field, side: Side, scope: Scope) => {
  if (isRequired) return { mark: '', members: membersOf(shape, side, scope) }
  if (side === 'value' && hasOptions(scope)) {
    const inner = shape.kind === 'nullable' ? shape.inner : shape
    return { mark: '', members: [option(typeOf(inner, side, scope), scope)] }
  }
  const members = membersOf(shape, side, scope)
  // A decoder takes `undefined` for an absent key, which matters under `exactOptionalPropertyTypes`.
  const takesUndefined = side === 'wire' && shape.kind !== 'any'
  return { mark: '?', members: takesUndefined ? [...members, 'undefined'] : members }
}

const indexSignature = (type: string): string => `readonly [key: string]:${spaced(type)}`

/** The members of an object type, one for each field. */
export const objectMembers = (shape: ObjectShape, side: Side, scope: Scope): string[] => {
  const { rest } = shape
  if (rest && isRecord(shape)) {
    return [indexSignature(typeOf(rest, side, scope))]
  }
  if (side === 'wire' && checksKeys(shape)) return [indexSignature('unknown')]
  const fields = fieldsIn(shape, scope.form)
  const renames = side === 'value' ? renamesOf(fields, scope) : undefined
  const typed = fields.map((field) => ({ field, ...fieldType(field, side, scope) }))
  const lines = typed.map(({ field: { key, notes }, mark, members }) => {
    const comment = side === 'value' ? docComment(notes) : ''
    return `${comment}readonly ${fieldKey(renames?.get(key) ?? key)}${mark}:${spaced(unionType(members))}`
  })
  if (!rest || acceptsNothing(rest)) return lines
  // An index signature must cover the declared fields too. To repeat a long type would not be worth it.
  const covered = typed.flatMap(({ mark, members }) => (mark ? [...members, 'undefined'] : members))
  const members = [...membersOf(rest, side, scope), ...covered]
  const isShort = !members.some((type) => type === 'unknown' || type.length > 80)
  return [...lines, indexSignature(isShort ? unionType(members) : 'unknown')]
}

/** The alternatives of a shape's type, so that a union in a union is printed flat. */
const membersOf = (shape: Shape, side: Side, scope: Scope): string[] => {
  switch (shape.kind) {
    case 'any':
      return ['unknown']
    case 'null':
      return ['null']
    case 'boolean':
    case 'string':
    case 'number':
      return scalar(shape, side, scope)
    case 'array':
      return array(shape, side, scope)
    case 'object':
      return [objectType(objectMembers(shape, side, scope))]
    case 'json':
      return side === 'wire' ? ['unknown'] : membersOf(shape.content, side, scope)
    case 'nullable':
      return side === 'wire' || scope.isPlain
        ? [...membersOf(shape.inner, side, scope), 'null']
        : [option(typeOf(shape.inner, side, scope), scope)]
    case 'union':
      return shape.members.flatMap((member) => membersOf(member, side, scope))
    case 'ref': {
      const { name, wireName } = scope.exportOf(shape.declaration)
      return [side === 'wire' ? wireName : name]
    }
  }
}

export const typeOf = (shape: Shape, side: Side, scope: Scope): string =>
  unionType(membersOf(shape, side, scope))
