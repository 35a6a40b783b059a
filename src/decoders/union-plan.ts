import { expectingValues } from '../core/choice.js'
import type { Field } from '../core/description.js'
import type { Reason } from '../core/issue.js'
import { read } from '../core/properties.js'
import type { Decoder } from '../core/types.js'
import { kindOf, type Literal, type Struct } from '../core/values.js'
import { type Alternative, alternativesOf, mightAccept } from './alternatives.js'

export interface Member {
  readonly decoder: Decoder<unknown>
  readonly alternatives: readonly Alternative[]
}

/** The members that are worth trying on some input, in their order. */
export interface Route {
  readonly members: readonly Member[]
  /** Those that the input's tag chose. It is empty when no member has that tag. */
  readonly chosen?: readonly Member[]
}

export interface Tag {
  readonly key: string
  readonly reason: Reason
  readonly routes: ReadonlyMap<unknown, Route>
  readonly otherwise: Route
}

export interface Plan {
  readonly members: readonly Member[]
  readonly routes: ReadonlyMap<string, Route>
  readonly tag: Tag | undefined
}

/** For each key, the only values that an accepted object can have there. */
type Tags = ReadonlyMap<string, readonly Literal[]>

const KINDS = 'string number boolean null undefined array object bigint symbol function proxy'

const tagEntry = ({ key, decoder, isOptional }: Field): [string, Literal[]][] => {
  const values: Literal[] = isOptional ? [undefined] : []
  for (const alternative of alternativesOf(decoder)) {
    if (alternative.kind !== 'literal') return []
    values.push(...alternative.values)
  }
  return [[key, values]]
}

const tagsOfOne = (alternative: Alternative): Tags => {
  if (alternative.kind === 'object') return new Map(alternative.fields.flatMap(tagEntry))
  if (alternative.kind !== 'all') return new Map()
  const narrowestLast = alternative.members
    .flatMap((member) => [...tagsOf(member)])
    .sort(([, a], [, b]) => b.length - a.length)
  return new Map(narrowestLast)
}

const tagsOf = (alternatives: readonly Alternative[]): Tags => {
  const all = alternatives.filter((one) => mightAccept([one], 'object')).map(tagsOfOne)
  const sharedKeys = [...(all[0]?.keys() ?? [])].filter((key) => all.every((tags) => tags.has(key)))
  return new Map(sharedKeys.map((key) => [key, all.flatMap((tags) => tags.get(key)!)]))
}

const tagAt = (key: string, members: readonly Member[], tags: readonly Tags[]): Tag => {
  const untagged: Member[] = []
  const routes = new Map<Literal, { members: Member[]; chosen: Member[] }>()
  members.forEach((member, index) => {
    const values = tags[index]!.get(key)
    if (!values) {
      untagged.push(member)
      for (const route of routes.values()) route.members.push(member)
    }
    for (const value of new Set(values)) {
      const route = routes.get(value) ?? { members: [...untagged], chosen: [] }
      routes.set(value, route)
      route.members.push(member)
      route.chosen.push(member)
    }
  })
  const reason = expectingValues([...routes.keys()], true)
  return { key, reason, routes, otherwise: { members: untagged, chosen: [] } }
}

/** Finds the literal field that leaves the fewest members to try, if any leaves fewer than all. */
const findTag = (members: readonly Member[]): Tag | undefined => {
  if (members.length < 2) return undefined
  const tags = members.map(({ alternatives }) => tagsOf(alternatives))
  let best: Tag | undefined
  let fewest = members.length
  for (const key of new Set(tags.flatMap((found) => [...found.keys()]))) {
    const tag = tagAt(key, members, tags)
    let most = tag.otherwise.members.length
    for (const route of tag.routes.values()) most = Math.max(most, route.members.length)
    if (most < fewest) [best, fewest] = [tag, most]
  }
  return best
}

export const planUnion = (decoders: readonly Decoder<unknown>[]): Plan => {
  const members = decoders.map((decoder) => ({
    decoder,
    alternatives: alternativesOf(decoder, ({ isLastResort }) => !isLastResort),
  }))
  const routes = new Map(
    KINDS.split(' ').map((kind) => [
      kind,
      { members: members.filter(({ alternatives }) => mightAccept(alternatives, kind)) },
    ]),
  )
  return { members, routes, tag: findTag(routes.get('object')!.members) }
}

export const routeFor = ({ routes, tag }: Plan, input: unknown): Route => {
  const kind = kindOf(input)
  if (tag && kind === 'object') {
    try {
      return tag.routes.get(read(input as Struct, tag.key)) ?? tag.otherwise
    } catch {
      // The members that read the tag report the throw, and the others may still succeed.
    }
  }
  return routes.get(kind)!
}
