import type {
  Defaulted,
  Description,
  Family,
  Intersection,
  Node,
} from '../../../core/node/description.js'
import { restNodeOf } from '../../../core/questions/rest.js'
import { descendants, partsOnInput, peel } from '../../../core/questions/walk.js'
import { givesInput, unwrap } from '../../../core/questions/wrappers.js'
import { hasOwn } from '../../../core/util/properties.js'
import { isPlain } from '../../../core/util/values.js'
import { mayBeAbsent } from './absence.js'
import { constantOf, defaultOf, hasConstant, inputThatGives } from './defaults.js'

// An encoder writes only some of the inputs that its decoder accepts. These tell the `encoded`
// profile which, and where it can't know and has to describe them all.

/** What is written for such a node is the user's choice, or the input as it came. */
export const writesAnyInput = ({ description, metadata }: Node): boolean =>
  description.kind === 'keepInput' ||
  // `json` has an encoder of its own too, and loses nothing by this.
  metadata?.overrides?.encode !== undefined

/** Whether a node is known to give a JSON value. The encoder would know too, but would double a bundle. */
const isKnownToGive = (node: Node, value: unknown): boolean => {
  const { description } = unwrap(node)
  if (description.kind !== 'object' || description.checks?.length || !isPlain(value))
    return inputThatGives(node, value) !== undefined
  const { fields } = description
  return (
    Object.keys(value).every((key) => fields.some(({ name }) => name === key)) &&
    fields.every(({ name, node, optional }) =>
      hasOwn(value, name) ? isKnownToGive(node, value[name]) : optional,
    )
  )
}

/**
 * A default that its decoder can't give, such as `null` for a string, is written as an absent key.
 * A default that is no literal isn't called, and is taken to be an ordinary value.
 */
const isOrdinary = (otherwise: Defaulted): boolean =>
  !hasConstant(otherwise) ||
  (!descendants(otherwise.inner).some(writesAnyInput) &&
    isKnownToGive(otherwise.inner, constantOf(otherwise)))

/** Whether an encoder may leave out the key of a field. */
export const mayBeLeftOut = (node: Node, open: readonly Family[] = []): boolean => {
  const { description } = node
  const may = (part: Node): boolean => mayBeLeftOut(part, open)
  if (!mayBeAbsent(node)) return false
  if (writesAnyInput(node)) return true
  switch (description.kind) {
    case 'default':
      return !isOrdinary(description) || may(description.inner)
    case 'getOrElse': {
      const otherwise = defaultOf(description)
      return may(isOrdinary(otherwise) ? otherwise.inner : description.inner)
    }
    case 'option':
      return description.absent[0] === undefined || may(description.inner)
    case 'check':
    case 'map':
    case 'parse':
    case 'reword':
    case 'sensitive':
      return may(description.inner)
    case 'compose':
      return may(givesInput(description.inner) ? description.next : description.inner)
    case 'union':
      return description.members.some(may)
    case 'lazy': {
      const { target, family } = description.resolve()
      return open.includes(family) || mayBeLeftOut(target, [...open, family])
    }
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
    case 'literal':
    case 'function':
    case 'flatMap':
    case 'keepInput':
    case 'fallback':
    case 'array':
    case 'record':
    case 'object':
    case 'intersection':
      return true
  }
}

/** The descriptions that an input ends up at, past all wrappers and unions. */
const endsOf = (node: Node): Description[] =>
  peel([node])
    .filter((one) => one.description.kind !== 'lazy' && partsOnInput(one).length === 0)
    .map(({ description }) => description)

/** Whether each member writes keys of its own. Where two write the same place, either may win. */
export const writeApart = ({ members }: Intersection): boolean => {
  const ends = members.map(endsOf)
  if (ends.flat().some((end) => end.kind !== 'object' || restNodeOf(end))) return false
  const keys = ends.flatMap((own) => [
    ...new Set(
      own.flatMap((end) => (end.kind === 'object' ? end.fields.map(({ key }) => key) : [])),
    ),
  ])
  return new Set(keys).size === keys.length
}

export const readsContainer = (node: Node): boolean =>
  endsOf(node).some(({ kind }) => kind === 'object' || kind === 'record' || kind === 'array')

/** After `isoDate`, say, `dateFromIso` has to write a day alone, and not its usual date and time. */
export const restrictsSpelling = (node: Node): boolean =>
  peel([node]).some(({ description: { kind } }) => kind === 'check' || kind === 'literal')

export const readsText = (node: Node): boolean => endsOf(node).some(({ kind }) => kind === 'string')
