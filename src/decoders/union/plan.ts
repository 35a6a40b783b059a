import { expectingValues } from '../../core/failure/choice.js'
import type { Reason } from '../../core/failure/reason.js'
import type { Field, Lazy, Node, Union } from '../../core/node/description.js'
import { mayReachLimit } from '../../core/questions/purity.js'
import { isRecursion } from '../../core/questions/walk.js'
import { tryResolve } from '../../core/questions/wrappers.js'
import { read } from '../../core/util/properties.js'
import { kindOf, type Literal, type Struct } from '../../core/util/values.js'
import { type Alternative, alternativesOf, mightAccept } from './alternatives.js'

export interface Member {
  readonly node: Node
  readonly alternatives: readonly Alternative[]
}

/** The members that are worth trying on some input, in their order. */
export interface Route {
  readonly members: readonly Member[]
  /** Those that the input's tag or value chose. It is empty when no member has that tag. */
  readonly chosen?: readonly Member[]
}

/** Routes by a literal value. */
interface Switch {
  readonly routes: ReadonlyMap<unknown, Route>
  readonly otherwise: Route
}

export interface Tag extends Switch {
  readonly key: string
  readonly reason: Reason
}

export interface Plan {
  readonly members: readonly Member[]
  /** For the inputs that a member of nothing but literals accepts. */
  readonly byValue: ReadonlyMap<unknown, Route>
  readonly byKind: ReadonlyMap<string, Route>
  readonly tag: Tag | undefined
  /**
   * A member must be run to its end even once it has failed. It may yet reach a limit, and then the next
   * member is not to be tried.
   */
  readonly needsWholeFailure: boolean
  /** Every recursive member had its target. If one is still to be defined, a later plan will know more. */
  readonly isSettled: boolean
}

/** For each key, the only values that an accepted object can have there. */
type Tags = ReadonlyMap<string, readonly Literal[]>

/** All that `kindOf` can give. */
const KINDS = [
  'string',
  'number',
  'boolean',
  'null',
  'undefined',
  'array',
  'object',
  'bigint',
  'symbol',
  'function',
  'proxy',
]

/** The only values that the alternatives accept, if they are all literals. */
export const literalsOf = (alternatives: readonly Alternative[]): Literal[] | undefined => {
  const literals = alternatives.filter((one) => one.kind === 'literal')
  return literals.length === alternatives.length
    ? literals.flatMap(({ values }) => values)
    : undefined
}

const tagEntry = ({ key, node, optional }: Field): [string, Literal[]][] => {
  const values = literalsOf(alternativesOf(node))
  return values ? [[key, optional ? [...values, undefined] : values]] : []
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

/** A member with no values of its own is on every route. */
const switchOn = (
  members: readonly Member[],
  valuesOf: (member: Member, index: number) => readonly Literal[] | undefined,
): Switch => {
  const open: Member[] = []
  const routes = new Map<Literal, { members: Member[]; chosen: Member[] }>()
  members.forEach((member, index) => {
    const values = valuesOf(member, index)
    if (!values) {
      open.push(member)
      for (const route of routes.values()) route.members.push(member)
    }
    for (const value of new Set(values)) {
      const route = routes.get(value) ?? { members: [...open], chosen: [] }
      routes.set(value, route)
      route.members.push(member)
      route.chosen.push(member)
    }
  })
  return { routes, otherwise: { members: open, chosen: [] } }
}

const tagAt = (key: string, members: readonly Member[], tags: readonly Tags[]): Tag => {
  const { routes, otherwise } = switchOn(members, (_, index) => tags[index]!.get(key))
  return { routes, otherwise, key, reason: expectingValues([...routes.keys()] as Literal[], true) }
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

const forKind = ({ members }: Route, kind: string): Route => ({
  members: members.filter(({ alternatives }) => mightAccept(alternatives, kind)),
})

/** The listed cases are tried on every input, since it is their failure that is reported. */
const planExtensible = (listed: Member, unlisted: Member): Omit<Plan, 'isSettled'> => {
  const routeOfKind = (kind: string): Route => ({
    members: mightAccept(unlisted.alternatives, kind) ? [listed, unlisted] : [listed],
    chosen: [listed],
  })
  return {
    members: [listed, unlisted],
    byValue: new Map(),
    byKind: new Map(KINDS.map((kind) => [kind, routeOfKind(kind)])),
    tag: undefined,
    needsWholeFailure: mayReachLimit(listed.node),
  }
}

export const planUnion = (nodes: readonly Node[], isExtensible = false): Plan => {
  let isSettled = true
  const looksInto = (lazy: Lazy): boolean => {
    if (isRecursion(lazy) && !tryResolve(lazy)) isSettled = false
    return isRecursion(lazy)
  }
  const members = nodes.map((node) => ({ node, alternatives: alternativesOf(node, looksInto) }))
  if (isExtensible) return { ...planExtensible(members[0]!, members[1]!), isSettled }
  const { routes, otherwise } = switchOn(members, ({ alternatives }) => literalsOf(alternatives))
  const byValue = new Map(
    [...routes].map(([value, route]) => [value, { ...route, ...forKind(route, kindOf(value)) }]),
  )
  const byKind = new Map(KINDS.map((kind) => [kind, forKind(otherwise, kind)]))
  const tag = findTag(byKind.get('object')!.members)
  const needsWholeFailure = routesOf({ byValue, byKind, tag }).some((route) =>
    route.members.slice(0, -1).some(({ node }) => mayReachLimit(node)),
  )
  return { members, byValue, byKind, tag, needsWholeFailure, isSettled }
}

const plans = /* @__PURE__ */ new WeakMap<Union, Plan>()

/** A union's plan, for the code that reads a definition. It is made once, when all the members are defined. */
export const planOf = (union: Union): Plan => {
  const plan = plans.get(union) ?? planUnion(union.members, union.isExtensible)
  if (plan.isSettled) plans.set(union, plan)
  return plan
}

/** Every route that an input can take. */
export const routesOf = ({
  byValue,
  byKind,
  tag,
}: Pick<Plan, 'byValue' | 'byKind' | 'tag'>): Route[] => [
  ...byValue.values(),
  ...[...byKind].flatMap(([kind, route]) =>
    tag && kind === 'object' ? [tag.otherwise, ...tag.routes.values()] : route,
  ),
]

export const routeFor = ({ byValue, byKind, tag }: Plan, input: unknown): Route => {
  const kind = kindOf(input)
  if (kind !== 'object') return byValue.get(input) ?? byKind.get(kind)!
  try {
    if (tag) return tag.routes.get(read(input as Struct, tag.key)) ?? tag.otherwise
  } catch {
    // The members that read the tag report the throw, and the others may still succeed.
  }
  return byKind.get(kind)!
}

/** Whether a tag leaves at most one member to try. */
export const leavesOneMember = ({ tag }: Plan): boolean =>
  !!tag && [...tag.routes.values(), tag.otherwise].every((route) => route.members.length < 2)

export const goesByTag = (union: Union): boolean => leavesOneMember(planOf(union))
