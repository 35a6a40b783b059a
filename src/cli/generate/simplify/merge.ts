import { getOrCreate } from '../../../core/util/cache.js'
import {
  type All,
  allAt,
  ANY,
  type Case,
  type Literal,
  type Merged,
  NEVER,
  Refusal,
  type Schema,
  type Tagged,
  type Warn,
  type Warning,
} from '../model.js'
import { combine, type Tools } from './combine.js'

/** Two unions under one `allOf` give a member for each pair, up to this many. */
const MAX_PAIRS = 1024

/** A small document can ask for a merge that would never end. Real ones take a hundredth of this. */
const MAX_STEPS = 200_000

/** What a value can be, once references and unions are seen through. */
export type Leaf = Exclude<Merged, { kind: 'ref' | 'union' | 'untyped' }>

const identityOf = (schema: Schema): object => (schema.kind === 'ref' ? schema.definition : schema)

export const unionOf = (members: readonly Merged[]): Merged => {
  const flat = members.flatMap((member) => (member.kind === 'union' ? member.members : [member]))
  const [first, ...others] = new Map(flat.map((member) => [identityOf(member), member])).values()
  if (!first) return NEVER
  if (flat.some(({ kind }) => kind === 'any')) return ANY
  return others.length === 0 ? first : { kind: 'union', members: [first, ...others] }
}

/** Gives the union itself if no member changes. */
export const mapUnion = (
  union: Merged & { kind: 'union' },
  change: (member: Merged) => Merged,
): Merged => {
  const members = union.members.map(change)
  return members.every((one, index) => one === union.members[index]) ? union : unionOf(members)
}

/**
 * Merges `allOf`, one level at a time. The fields of a merged object are left as `all` of the two
 * schemas, to be merged when they are asked for. So two recursive schemas can be merged too.
 */
export class Merger {
  private readonly merged = new Map<Schema, Merged>()
  private readonly leaves = new Map<Merged, readonly Leaf[]>()
  private readonly underway = new Set<All>()
  private readonly warnings = new Map<Schema, Warning[]>()
  private readonly numbers = new Map<object, number>()
  private readonly pairs = new Map<string, All>()
  private readonly conjuncts = new Map<Schema, readonly Schema[]>()
  private steps = 0

  constructor(private readonly warn: Warn) {}

  /** The same schema, with no `all` at its top or among its members. */
  top(schema: Schema): Merged {
    switch (schema.kind) {
      case 'all':
        return getOrCreate(this.merged, schema, () => this.mergeAll(schema))
      case 'tagged':
        return getOrCreate(this.merged, schema, () => this.tag(schema))
      case 'union':
        return getOrCreate(this.merged, schema, () =>
          unionOf(schema.members.map((member) => this.top(member))),
        )
      case 'ref':
        // This finds a cycle that goes through no object or array.
        this.top(schema.definition.schema())
        return schema
      case 'any':
      case 'null':
      case 'boolean':
      case 'string':
      case 'number':
      case 'array':
      case 'object':
      case 'untyped':
      case 'json':
        return schema
    }
  }

  /** Conditions with no `type` stand for their types here: `{ properties }` is an object. */
  leavesOf(schema: Schema): readonly Leaf[] {
    const top = this.top(schema)
    if (top.kind === 'ref') return this.leavesOf(top.definition.schema())
    if (top.kind === 'untyped') return top.cases
    if (top.kind !== 'union') return [top]
    return getOrCreate(this.leaves, top, () => [
      ...new Set(top.members.flatMap((member) => this.leavesOf(member))),
    ])
  }

  /** The values of an enum, or nothing for a schema that accepts others too. */
  valuesOf(schema: Schema): Literal[] | undefined {
    const lists = this.leavesOf(schema)
      .filter(({ kind }) => kind !== 'null')
      .map((leaf) => ('values' in leaf ? leaf.values : undefined))
    return lists.every((values) => values !== undefined) ? lists.flat() : undefined
  }

  /** The warnings of a schema and of its members, but not of its fields, items or references. */
  warningsOn(schema: Schema): Warning[] {
    if (schema.kind === 'tagged') return this.warningsOn(schema.member)
    if (!('members' in schema)) return []
    return [
      ...(schema.kind === 'all' ? schema.notes.warnings : []),
      ...(this.warnings.get(schema) ?? []),
      ...schema.members.flatMap((member) => this.warningsOn(member)),
    ]
  }

  private mergeAll(all: All): Merged {
    if (this.underway.has(all)) {
      throw new Refusal(
        `${all.notes.at}: its references form a cycle, with no object or array in it`,
      )
    }
    if (this.underway.size === 0) this.steps = 0
    this.underway.add(all)
    const members = all.members.map((member) => this.top(member))
    const merged = members.reduce((a, b) => this.merge(a, b, all), ANY)
    this.underway.delete(all)
    return merged
  }

  /** Gives `a` or `b` itself where the other adds nothing, so that a reference stays one. */
  private merge(a: Merged, b: Merged, site: All): Merged {
    if (++this.steps > MAX_STEPS) throw new Refusal(`${site.notes.at}: it is too large to merge`)
    if (b.kind === 'any' || identityOf(a) === identityOf(b)) return a
    if (a.kind === 'any') return b
    if (
      a.kind === 'union' &&
      b.kind === 'union' &&
      a.members.length * b.members.length > MAX_PAIRS
    ) {
      this.toolsAt(site).warn(
        `a union is not checked, as it makes over ${MAX_PAIRS} cases with another`,
      )
      return a
    }
    if (a.kind === 'union') return mapUnion(a, (member) => this.merge(member, b, site))
    if (b.kind === 'union') return mapUnion(b, (member) => this.merge(a, member, site))
    if (a.kind === 'ref') return this.through(a, (target) => this.merge(target, b, site))
    if (b.kind === 'ref') return this.through(b, (target) => this.merge(a, target, site))
    if (a.kind === 'json' || b.kind === 'json') return a

    const tools = this.toolsAt(site)
    const under = (one: Case, conditions: readonly Case[]): Case | undefined => {
      const condition = conditions.find(({ kind }) => kind === one.kind)
      return condition ? combine(one, condition, tools) : one
    }
    if (a.kind !== 'untyped')
      return (b.kind === 'untyped' ? under(a, b.cases) : combine(a, b, tools)) ?? NEVER
    if (b.kind !== 'untyped') {
      const condition = a.cases.find(({ kind }) => kind === b.kind)
      return condition ? (combine(condition, b, tools) ?? NEVER) : b
    }
    const cases = [
      ...a.cases.flatMap((one) => under(one, b.cases) ?? []),
      ...b.cases.filter((one) => !a.cases.some(({ kind }) => kind === one.kind)),
    ]
    const isSame = (side: typeof a) => cases.every((one) => side.cases.includes(one))
    return [a, b].find(isSame) ?? { kind: 'untyped', cases }
  }

  private through(reference: Merged & { kind: 'ref' }, change: (target: Merged) => Merged): Merged {
    const target = this.top(reference.definition.schema())
    const changed = change(target)
    // `type: object` beside a reference to `{ properties }` only says what that stands for anyway.
    const isImplied = target.kind === 'untyped' && target.cases.every((one) => one === changed)
    return changed === target || isImplied ? reference : changed
  }

  private toolsAt(site: All): Tools {
    return {
      both: (a, b) => this.both(a, b, site),
      warn: (message) => {
        getOrCreate(this.warnings, site, () => []).push(this.warn(site.notes.at, message))
      },
    }
  }

  /** The same schemas always give the same object. That is how a merge is seen to come round again. */
  private both(a: Schema, b: Schema, site: All): Schema {
    if (b === ANY || a === b) return a
    if (a === ANY) return b
    const [inA, inB] = [this.conjuncts.get(a) ?? [a], this.conjuncts.get(b) ?? [b]]
    const members = [...new Set([...inA, ...inB])]
    if (members.length === inA.length) return a
    if (members.length === inB.length) return b
    const numbers = members.map((one) => getOrCreate(this.numbers, one, () => this.numbers.size))
    return getOrCreate(this.pairs, numbers.sort((x, y) => x - y).join(), () => {
      const all = allAt((b.kind === 'all' ? b : site).notes.at, members)
      this.conjuncts.set(all, members)
      return all
    })
  }

  /**
   * Narrows the member's tag to the values that lead to it. A tag that it declares as optional stays so:
   * GitHub's own examples of a user have none.
   */
  private tag({ member, key, tags, ifUnlisted }: Tagged): Merged {
    const top = this.top(member)
    const declared = this.leavesOf(top).flatMap((leaf) =>
      leaf.kind === 'object' ? [leaf.properties?.get(key)?.schema ?? ANY] : [],
    )
    const listed = this.valuesOf({ kind: 'union', members: declared })
    const isNamed = (value: Literal) =>
      tags.some((tag) => tag.toLowerCase() === String(value).toLowerCase())
    const exact = listed?.filter((value) => tags.includes(String(value)))
    const values = exact?.length === 0 ? listed?.filter(isNamed) : exact
    if (values?.length === 0 && ifUnlisted === 'drop') return NEVER

    // A member that is itself a union has the tags of its own members.
    const isSettled = values ? [0, listed?.length].includes(values.length) : declared.length > 1
    const schema = isSettled ? ANY : oneAmong(values ?? tags)
    const properties = new Map([[key, { schema, isRequired: declared.includes(ANY) }]])
    const site = allAt(member.kind === 'all' ? member.notes.at : '#', [])
    return this.merge(top, { kind: 'untyped', cases: [{ kind: 'object', properties }] }, site)
  }
}

/** A mapping's keys are text, whatever the type of the tag. */
const oneAmong = (tags: readonly Literal[]): Merged => {
  const texts = tags.map(String)
  const numbers = texts.map(Number).filter(Number.isFinite)
  const flags = [true, false].filter((flag) => texts.includes(String(flag)))
  const cases: (Case & { values: Literal[] })[] = [
    { kind: 'string', values: texts },
    { kind: 'number', values: numbers },
    { kind: 'boolean', values: flags },
  ]
  return unionOf(cases.filter(({ values }) => values.length > 0))
}
