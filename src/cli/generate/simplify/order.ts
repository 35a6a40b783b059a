import { getOrCreate } from '../../../core/util/cache.js'
import { ANY, type Literal, type Merged, type Schema, type Struct } from '../model.js'
import type { Merger } from './merge.js'

// A union takes the first member that matches, and an object drops the keys that it doesn't declare.
// So `oneOf(object({ id }), object({ id, name }))` would lose every name.

/** How many levels of two members are compared. */
const DEPTH = 3

/** Ordering compares each pair of members. A larger union is left as it is. */
const MAX_MEMBERS = 500

export class Orderer {
  private readonly tags = new Map<Struct, Map<string, Literal[]>>()

  constructor(private readonly merger: Merger) {}

  /** Orders the members so that the first match loses no declared field. */
  order(members: readonly Merged[]): readonly Merged[] {
    if (members.length > MAX_MEMBERS) return members
    const ordered: Merged[] = []
    for (const member of members) {
      const index = ordered.findIndex((earlier) => this.goesFirst(member, earlier))
      ordered.splice(index < 0 ? ordered.length : index, 0, member)
    }
    return ordered.map((member, index) => this.keeping(member, ordered.slice(index + 1)))
  }

  private goesFirst(member: Merged, other: Merged): boolean {
    if (!this.loses(other, member, DEPTH)) return false
    if (!this.loses(member, other, DEPTH)) return true
    return this.swallows(other, member) && !this.swallows(member, other)
  }

  /** No order helps `{ a? }` beside `{ b? }`, so the first keeps the keys that it doesn't declare. */
  private keeping(member: Merged, later: readonly Merged[]): Merged {
    const [only, ...others] = this.merger.leavesOf(member)
    if (only?.kind !== 'object' || others.length > 0 || !dropsKeys(only)) return member
    const isLossy = later.some((one) => this.loses(member, one, 1) && this.swallows(member, one))
    return isLossy ? { ...only, rest: ANY } : member
  }

  /** The objects that a schema accepts, alone or as the items of an array. */
  private structsOf(schema: Schema): Struct[] {
    const { merger } = this
    return merger
      .leavesOf(schema)
      .flatMap((leaf) => (leaf.kind === 'array' && leaf.rest ? merger.leavesOf(leaf.rest) : [leaf]))
      .filter((leaf) => leaf.kind === 'object')
  }

  /** Whether `first` may accept a value of `second`, and not decode a field that `second` declares. */
  private loses(first: Schema, second: Schema, depth: number): boolean {
    if (depth === 0 || first === second) return false
    const takers = this.structsOf(first)
    return this.structsOf(second).some((sent) => {
      const matching = takers.filter((taker) => !this.differInTag(taker, sent))
      const lacks = ({ properties }: Struct) =>
        [...(sent.properties ?? [])].some(([key, { schema }]) => {
          const own = properties?.get(key)
          return !own || this.loses(own.schema, schema, depth - 1)
        })
      return matching.length > 0 && matching.every(lacks)
    })
  }

  /** Whether `first` requires no key that some value of `second` can do without. */
  private swallows(first: Schema, second: Schema): boolean {
    return this.structsOf(first).some((taker) =>
      this.structsOf(second).some(
        (sent) =>
          !this.differInTag(taker, sent) &&
          [...(taker.properties ?? [])].every(
            ([key, { isRequired }]) => !isRequired || sent.properties?.get(key)?.isRequired,
          ),
      ),
    )
  }

  private differInTag(a: Struct, b: Struct): boolean {
    const others = this.tagsOf(b)
    return [...this.tagsOf(a)].some(([key, values]) =>
      others.get(key)?.every((value) => !values.includes(value)),
    )
  }

  private tagsOf(struct: Struct): Map<string, Literal[]> {
    return getOrCreate(this.tags, struct, () => {
      const tags = new Map<string, Literal[]>()
      for (const [key, { schema }] of struct.properties ?? []) {
        const values = this.merger.valuesOf(schema)
        if (values?.length) tags.set(key, values)
      }
      return tags
    })
  }
}

const dropsKeys = ({ properties, rest, leftover }: Struct): boolean =>
  properties !== undefined && !rest && !leftover
