import type { Node } from '../../core/node/description.js'
import { read, withEntry } from '../../core/util/properties.js'
import { isPlain, type Literal } from '../../core/util/values.js'
import { planIn } from '../definition/plans.js'
import { notesOn, noting } from '../sent/notes.js'
import type { Source } from '../source.js'
import { literalCoercion, needsReading } from './scalars.js'

// A union goes straight to the member that has the input's tag. For that, a tag such as `2` or
// `true` has to be read before the union, and not by each member.

interface TagCoercion {
  readonly key: string
  readonly to: (input: unknown) => unknown
}

/** The tag of a group that sent none, such as `false` for an unticked checkbox. */
const whenAbsent = (values: readonly Literal[], source: Source): Literal => {
  if (values.includes(undefined)) return undefined
  if (values.includes(null)) return null
  return source.omitsEmpty && values.includes(false) ? false : undefined
}

export const tagCoercion = (union: Node, source: Source): TagCoercion | undefined => {
  const tag = planIn(union)?.tag
  // A member with no tag may want the text under that key.
  if (!tag || tag.otherwise.members.length > 0) return undefined
  const values = [...tag.routes.keys()] as Literal[]
  if (!values.some(needsReading) && !values.includes(null)) return undefined

  const { key } = tag
  const [readLiteral, absent] = [literalCoercion(values), whenAbsent(values, source)]
  const to = (input: unknown): unknown => {
    if (!isPlain(input)) return input
    const given = read(input, key)
    const value = given === undefined ? absent : readLiteral(given)
    return value === given ? input : noting(withEntry(input, key, value), notesOn(input))
  }
  return { key, to }
}
