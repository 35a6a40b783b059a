import { getOrCreate } from '../../../core/util/cache.js'
import { ANY, type Literal, type Merged, type Schema, type Struct } from '../model.js'
import { mapUnion, type Merger, unionOf } from './merge.js'
import { notesOf } from './notes.js'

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
    return ordered
  }

  /** Makes the members loose where their order is not enough. One that needs no change is given back. */
  loosen(ordered: readonly Merged[]): readonly Merged[] {
    if (ordered.length > MAX_MEMBERS) return ordered
    return ordered.map((member, index) =>
      this.keeping(member, this.rivalsOf(member, index, ordered), DEPTH),
    )
  }

  private goesFirst(member: Merged, other: Merged): boolean {
    if (!this.loses(other, member, DEPTH)) return false
    if (!this.loses(member, other, DEPTH)) return true
    return this.swallows(other, member) && !this.swallows(member, other)
  }

  /**
   * The members whose fields `member` must not drop. No order helps `{ a? }` before `{ b? }`, so the
   * first keeps a `b`. And `{ a? }` after `{ a?, b? }` is given only a bad `b`: were that dropped, its
   * encoding would be read by the other member.
   */
  private rivalsOf(member: Merged, index: number, ordered: readonly Merged[]): Merged[] {
    return ordered.filter(
      (other, position) =>
        this.loses(member, other, DEPTH) &&
        (position < index
          ? this.swallows(other, member, 'declared')
          : this.swallows(member, other)),
    )
  }

  /** The same schema, but loose wherever a rival declares a key that it would drop. */
  private keeping(schema: Merged, rivals: readonly Schema[], depth: number): Merged {
    if (!rivals.some((rival) => this.loses(schema, rival, depth))) return schema
    const keep = (member: Merged) => this.keeping(member, rivals, depth)
    if (schema.kind === 'union') return mapUnion(schema, keep)
    if (schema.kind === 'untyped') return unionOf(schema.cases.map(keep))
    if (schema.kind === 'array' && schema.rest) {
      const rest = this.keepingPart(schema.rest, rivals, depth)
      return rest === schema.rest ? schema : { ...schema, rest }
    }
    if (schema.kind === 'object') return this.keepingKeys(schema, rivals, depth)
    if (schema.kind !== 'ref') return schema

    // A field's named union has loosened its own members, and a copy of it could be huge.
    if (depth < DEPTH && this.structsOf(schema).length > 1) return schema
    const target = this.merger.top(schema.definition.schema())
    const kept = keep(target)
    const [only] = this.merger.leavesOf(target)
    if (kept === target || kept === only) return schema
    // A named object that only has to be loose keeps its name.
    const isLoosened =
      kept.kind === 'object' && only?.kind === 'object' && kept.properties === only.properties
    return isLoosened && !countsKeys(kept) ? { ...schema, isLoose: true } : kept
  }

  private keepingPart(schema: Schema, rivals: readonly Schema[], depth: number): Schema {
    const top = this.merger.top(schema)
    const kept = this.keeping(top, rivals, depth)
    if (kept === top) return schema
    return { kind: 'all', members: [kept], notes: notesOf(schema, this.merger.warningsOn(schema)) }
  }

  private keepingKeys(struct: Struct, rivals: readonly Schema[], depth: number): Struct {
    const others = rivals.flatMap((rival) => this.structsOf(rival))
    const changed = [...(struct.properties ?? [])].flatMap(([key, { schema, isRequired }]) => {
      const inner = others.flatMap(({ properties }) => properties?.get(key)?.schema ?? [])
      const kept = this.keepingPart(schema, inner, depth - 1)
      return kept === schema ? [] : [[key, { schema: kept, isRequired }] as const]
    })
    const isLossy = dropsKeys(struct) && others.some((other) => this.loses(struct, other, 1))
    if (changed.length === 0) return isLossy ? { ...struct, rest: ANY } : struct
    const properties = new Map([...(struct.properties ?? []), ...changed])
    return { ...struct, properties, rest: isLossy ? ANY : struct.rest }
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
      if (takers.includes(sent)) return false
      const matching = takers.filter((taker) => !this.differInTag(taker, sent))
      const lacks = ({ properties }: Struct) =>
        [...(sent.properties ?? [])].some(([key, { schema }]) => {
          const own = properties?.get(key)
          return !own || this.loses(own.schema, schema, depth - 1)
        })
      return matching.length > 0 && matching.every(lacks)
    })
  }

  /** Whether each key that `first` requires is one that `second` requires too, or has declared. */
  private swallows(
    first: Schema,
    second: Schema,
    how: 'required' | 'declared' = 'required',
  ): boolean {
    return this.structsOf(first).some((taker) =>
      this.structsOf(second).some(
        (sent) =>
          !this.differInTag(taker, sent) &&
          [...(taker.properties ?? [])].every(
            ([key, { isRequired }]) =>
              !isRequired ||
              (how === 'declared'
                ? sent.properties?.has(key)
                : sent.properties?.get(key)?.isRequired),
          ),
      ),
    )
  }

  private differInTag(a: Struct, b: Struct): boolean {
    const others = this.tagsOf(b)
    return [...this.tagsOf(a)].some(
      ([key, values]) =>
        [a, b].some(({ properties }) => properties?.get(key)?.isRequired) &&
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

const countsKeys = ({ keys, minKeys, maxKeys }: Struct): boolean =>
  (keys ?? minKeys ?? maxKeys) !== undefined
