import type { Issue, Key } from '../error/issue.js'

// What happens to a fault between the node that refuses a value and the root of the decode.

export type Link = AtKey | Missing | InStep | Rewording | Note

/** The fault is in a part of a container. */
export interface AtKey {
  readonly kind: 'key'
  readonly key: Key
  /** Who chose the key. A record's keys are the input's, and a callback may have one from anywhere. */
  readonly namedBy: 'definition' | 'input' | 'callback'
}

/** The part was not there at all. */
export interface Missing {
  readonly kind: 'missing'
}

/** The fault comes from a function that was given the whole value here, and may quote any of it. */
export interface InStep {
  readonly kind: 'step'
}

/** Changes the fault's issue, as `withMessage` does. The innermost one has its turn first. */
export interface Rewording {
  readonly kind: 'rewording'
  readonly revise: (issue: Issue) => Partial<Issue>
}

/** Has no effect on the issue. Whoever left it can find it again, on an error's faults too. */
export interface Note {
  readonly kind: 'note'
}

export const MISSING: Missing = { kind: 'missing' }

/** The fault was thrown by a user's function, or was in the error that one gave. */
export const IN_USER_CODE: InStep = { kind: 'step' }

export const keyLink = (key: Key, namedBy: AtKey['namedBy'] = 'definition'): AtKey => ({
  kind: 'key',
  key,
  namedBy,
})

/** A list of links, outermost first. Faults share its tail, so a link goes in front in constant time. */
export type Trail = { readonly link: Link; readonly rest: Trail } | undefined

export const toTrail = (links: readonly Link[], rest?: Trail): Trail => {
  for (let at = links.length - 1; at >= 0; at--) rest = { link: links[at]!, rest }
  return rest
}

export const linksOf = (trail: Trail): Link[] => {
  const links: Link[] = []
  for (; trail; trail = trail.rest) links.push(trail.link)
  return links
}

/** Replaces links, and drops those for which `revise` gives nothing. The tail after the last change is shared. */
export const reviseTrail = (
  trail: Trail,
  revise: (link: Link, index: number) => Link | undefined,
): Trail => {
  const links: Link[] = []
  let [inFront, tail] = [0, trail]
  for (let next = trail, index = 0; next; next = next.rest, index++) {
    const link = revise(next.link, index)
    if (link) links.push(link)
    if (link !== next.link) [inFront, tail] = [links.length, next.rest]
  }
  return toTrail(links.slice(0, inFront), tail)
}

export const pathOf = (trail: Trail): Key[] =>
  linksOf(trail).flatMap((link) => (link.kind === 'key' ? link.key : []))

/** The trail from its first link of a kind on. It is empty if it has no such link. */
export const skipTo = <Kind extends Link['kind']>(
  kind: Kind,
  trail: Trail,
): { readonly link: Extract<Link, { kind: Kind }>; readonly rest: Trail } | undefined => {
  while (trail && trail.link.kind !== kind) trail = trail.rest
  return trail as never
}

export const haveSamePath = (one: Trail, other: Trail): boolean => {
  let [a, b] = [skipTo('key', one), skipTo('key', other)]
  while (a && b && a !== b && a.link.key === b.link.key) {
    ;[a, b] = [skipTo('key', a.rest), skipTo('key', b.rest)]
  }
  return a === b
}
