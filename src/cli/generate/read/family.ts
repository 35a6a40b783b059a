import { getOrCreate } from '../../../core/util/cache.js'
import { Refusal } from '../model.js'
import type { Place } from './place.js'
import type { References } from './references.js'

// Inheritance, as OpenAPI writes it: `Cat` has `allOf: [Pet, …]`, and `Pet` has a discriminator.

/** OpenAPI 2.0 has no unions, so some documents mark an `allOf` as one. */
export const unionKeywordsOf = (place: Place): string[] =>
  place.get('x-one-of') === true ? ['oneOf', 'anyOf', 'allOf'] : ['oneOf', 'anyOf']

const alternativesOf = (place: Place): Place[] =>
  unionKeywordsOf(place).flatMap((keyword) => place.child(keyword).children())

/** An heir that has heirs of its own may keep its discriminator in its `allOf`, beside its fields. */
export const discriminatorOf = (place: Place): Place => {
  const parts = place
    .child('allOf')
    .children()
    .filter((part) => alternativesOf(part).length === 0)
  return ([place, ...parts].find((one) => one.has('discriminator')) ?? place).child('discriminator')
}

/** Whether the schema stands for its heirs, though it doesn't list them. */
export const isBase = (place: Place): boolean =>
  place.parent?.key !== 'allOf' &&
  discriminatorOf(place).value !== undefined &&
  alternativesOf(place).length === 0

/** Who inherits from whom, among the named schemas. */
export class Family {
  private readonly children = new Map<string, Place[]>()
  private readonly named: ReadonlySet<string>

  constructor(
    named: readonly Place[],
    private readonly references: References,
  ) {
    this.named = new Set(named.map(({ at }) => at))
    for (const child of named) {
      for (const member of child.child('allOf').children()) {
        const parent = this.tryToFollow(member)
        if (parent && parent !== member) getOrCreate(this.children, parent.at, () => []).push(child)
      }
    }
  }

  /** Its children, their children, and so on. */
  heirsOf(parent: Place): Place[] {
    const found = new Map([[parent.at, parent]])
    for (const { at } of found.values()) {
      for (const child of this.children.get(at) ?? []) found.set(child.at, child)
    }
    return [...found.values()].slice(1)
  }

  /**
   * Whether `child` is one of the things that `parent` stands for. If so, its `allOf` means the
   * parent's own keywords: a `Cat` has the fields of a `Pet`, and is not "a `Cat` or a `Dog`".
   */
  isCaseOf(child: Place, parent: Place): boolean {
    if (isBase(parent)) return this.named.has(child.at)
    const listed = new Set(alternativesOf(parent).map((one) => this.tryToFollow(one)?.at))
    return listed.size > 0 && [child, ...this.heirsOf(child)].some(({ at }) => listed.has(at))
  }

  /** A broken reference is reported when its schema is read, which under `--only` may be never. */
  private tryToFollow(place: Place): Place | undefined {
    try {
      return this.references.follow(place)
    } catch (error) {
      if (error instanceof Refusal) return undefined
      throw error
    }
  }
}
