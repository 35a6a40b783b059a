import type { Family, Lazy, Node } from '../../../core/node/description.js'
import { given, type Schema } from '../schema.js'

// A factory makes a new decoder at each level, so following its targets never leads back to one.

/** The text of one decoder's schema, with `stub` for each recursive part. */
type WriteLevel = (node: Node, stub: (part: Lazy) => Schema) => string

/** A factory with this many levels is taken to have no end, and to go on as it began. */
const SAMPLED = 256

/** Whether the levels that follow from `first` come to an end, or else all have its own schema. */
export const surveyLevels = (
  first: Node,
  family: Family,
  write: WriteLevel,
): 'end' | 'repeat' | 'vary' => {
  const levels = new Set([first])
  const others: Node[] = []
  const stub = (part: Lazy): Schema => {
    const { target, family: its } = part.resolve()
    if (its === family) levels.add(target)
    else if (!others.includes(target)) others.push(target)
    return given({ stub: its === family ? 'self' : others.indexOf(target) })
  }

  const texts: string[] = []
  for (const level of levels) {
    texts.push(write(level, stub))
    if (texts.length === SAMPLED) return new Set(texts).size === 1 ? 'repeat' : 'vary'
  }
  return 'end'
}
