import type { Context, ContextEntry } from 'io-ts'
import { getOrCreate } from '../../core/util/cache.js'
import { tryCall } from '../../core/util/call.js'
import { alike } from '../../core/util/equal.js'
import { isStruct, once } from '../../core/util/values.js'
import type { Inspected } from './converted.js'
import { createRoot, type Location, locationAt } from './location.js'

// A `t.Type` says where it failed with a context: a list of the codecs on the way, each with a key.
// That is text, and may be a key of the input, an index, or only the number of a union's member.

type Role = 'field' | 'entry' | 'index' | 'member' | 'key'

/** What the keys under each of io-ts's own containers are. */
const ROLES: Partial<Record<string, Role>> = {
  InterfaceType: 'field',
  PartialType: 'field',
  DictionaryType: 'entry',
  ArrayType: 'index',
  ReadonlyArrayType: 'index',
  TupleType: 'index',
  UnionType: 'member',
  IntersectionType: 'member',
}

/** These hand their context to their `type` as it is. */
const WRAPPERS = ['ExactType', 'ReadonlyType', 'RecursiveType', 'RefinementType']

const roleUnder = (codec: Inspected): Role | undefined => {
  if (codec['~isOutlined']) return undefined
  const { _tag = '' } = codec
  return WRAPPERS.includes(_tag) && codec.type ? roleUnder(codec.type) : ROLES[_tag]
}

/** A value, and what `JsonFromString.pipe` may have made of it, once or more. */
const readingsOf = (actual: unknown): unknown[] => {
  const parsed: unknown = typeof actual === 'string' ? tryCall(JSON.parse, actual) : undefined
  return parsed === undefined ? [actual] : [actual, ...readingsOf(parsed)]
}

/** A codec such as `nonEmptyArray` or a `pipe` doesn't show what it wraps, so the values must tell. */
const roleByValue = (
  entry: ContextEntry,
  readings: readonly unknown[],
  siblings: () => readonly ContextEntry[],
): Role => {
  if (!/^(0|[1-9]\d*)$/.test(entry.key)) return 'key'
  if (readings.some((one) => tryCall(alike, entry.actual, one))) return 'member'
  const content = readings[readings.length - 1]
  if (Array.isArray(content)) return 'index'
  if (isStruct(content) && entry.key in content) return 'key'
  // A transform came between. Only members give one value to several codecs.
  const [first, second] = siblings()
  const isShared =
    first && second && first.type !== second.type && Object.is(first.actual, second.actual)
  return isShared ? 'member' : 'index'
}

const childrenIn = (contexts: readonly Context[]): Map<ContextEntry, ContextEntry[]> => {
  const [children, seen] = [new Map<ContextEntry, ContextEntry[]>(), new Set<ContextEntry>()]
  for (const context of contexts) {
    for (let depth = context.length - 1; depth > 0 && !seen.has(context[depth]!); depth--) {
      const [parent, entry] = [context[depth - 1]!, context[depth]!]
      seen.add(entry)
      getOrCreate(children, parent, () => []).push(entry)
    }
  }
  return children
}

export interface Located {
  readonly at: Location
  /** The name of the outermost codec that was given the value there. */
  readonly expected: string
  /** The context ends in a member of a union or an intersection. */
  readonly isMember: boolean
}

/** Finds where each of one failure's contexts leads. */
export const locateAll = (contexts: readonly Context[]): Located[] => {
  const root = createRoot()
  const children = once(() => childrenIn(contexts))
  const readings = new Map<ContextEntry, unknown[]>()

  const roleOf = (parent: ContextEntry, entry: ContextEntry): Role => {
    const role = roleUnder(parent.type as Inspected)
    if (role) return role
    const values = getOrCreate(readings, parent, ({ actual }) => readingsOf(actual))
    return roleByValue(entry, values, () => children().get(parent) ?? [])
  }

  const follow = (from: Located, role: Role, { key, type }: ContextEntry): Located => {
    if (role === 'member') return { ...from, isMember: true }
    const namedBy = role === 'entry' ? 'input' : role === 'key' ? 'callback' : undefined
    const at = locationAt(from.at, role === 'index' ? Number(key) : key, namedBy)
    return { at, expected: type.name, isMember: false }
  }

  // Contexts share their first entries, so each entry is followed once.
  const known = new Map<ContextEntry, Located>()
  return contexts.map((context) => {
    let depth = context.length - 1
    while (depth > 0 && !known.has(context[depth]!)) depth--
    let located: Located =
      depth > 0
        ? known.get(context[depth]!)!
        : { at: root, expected: context[0]?.type.name ?? 'another value', isMember: false }
    for (depth++; depth < context.length; depth++) {
      const entry = context[depth]!
      located = follow(located, roleOf(context[depth - 1]!, entry), entry)
      known.set(entry, located)
    }
    return located
  })
}
