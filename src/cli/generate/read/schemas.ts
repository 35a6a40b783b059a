import { basename } from 'node:path'
import { getOrCreate } from '../../../core/util/cache.js'
import {
  type All,
  allAt,
  ANY,
  type Definition,
  NEVER,
  type Notes,
  NULL,
  Refusal,
  type Role,
  type Schema,
  type Warn,
} from '../model.js'
import { among, type Context, knowing, readTypes } from './cases.js'
import { discriminatorOf, Family, isBase, unionKeywordsOf } from './family.js'
import { Keywords } from './keywords.js'
import { isObject, type Place } from './place.js'
import type { References } from './references.js'

/** The keywords that no decoder can check. `then` and `minContains` mean nothing without these. */
const UNCHECKED = [
  'not',
  'if',
  'contains',
  'dependencies',
  'dependentRequired',
  'dependentSchemas',
  'unevaluatedItems',
  '$dynamicRef',
  '$recursiveRef',
]

/** The keys of a pointer that say nothing of what it leads to. */
const STRUCTURE =
  /^(components|schemas?|definitions|\$defs|properties|paths|content|.*\/json|(all|any|one)Of|\d\d?)$/

export const fileName = ({ file }: Place): string => basename(file.path).replace(/\..*/, '')

/** `#/components/schemas/Pet/properties/tags` is "Pet tags". */
const nameOf = (place: Place): string => {
  const keys = place.ancestry().map(({ key }) => key)
  const telling = keys.filter((key) => key && !STRUCTURE.test(key))
  return telling.slice(0, 2).reverse().join(' ') || fileName(place)
}

const allowsNull = (place: Place): boolean =>
  place.get('nullable') === true || place.get('x-nullable') === true

/** Before 3.1, `allOf: [{ $ref }, { nullable: true }]` is a common way to say "that, or null". */
const onlyAllowsNull = (place: Place): boolean =>
  allowsNull(place) &&
  place.children().every(({ key }) => /^(nullable|description|x-.*)$/.test(key))

const statedTag = (place: Place): string | undefined =>
  place.text('x-ms-discriminator-value') ?? place.text('x-discriminator-value')

const forbidsAll = (place: Place): boolean => {
  const not = place.get('not')
  return not === true || (isObject(not) && Object.keys(not).length === 0)
}

type Mapping = readonly (readonly [tag: string, target: Place])[]

export interface Settings {
  readonly warn: Warn
  readonly checksFormat: Context['checksFormat']
}

/** Reads the schemas of a document, each once. */
export class Schemas implements Context {
  readonly named: Definition[] = []
  readonly checksFormat: Context['checksFormat']
  private readonly definitions = new Map<string, Definition>()
  private readonly bases = new Map<string, Definition>()
  private readonly wholes = new Map<string, Schema>()
  private readonly owns = new Map<string, All>()
  private readonly family: Family

  constructor(
    private readonly entries: ReadonlyMap<string, Place>,
    private readonly references: References,
    private readonly settings: Settings,
  ) {
    this.checksFormat = settings.checksFormat
    const taken = new Set([...entries.values()].map(({ at }) => at))
    const places = [...entries].map(([name, entry]) => {
      // `Pet: { $ref: 'pet.yaml' }` names that file's schema, and is no second one.
      const isLink = /^[^#]/.test(entry.text('$ref') ?? '') && entry.children().length === 1
      const target = isLink ? references.referent(entry) : undefined
      const place = target && !taken.has(target.at) ? target : entry
      taken.add(place.at)
      const definition = this.define(place, name, 'named')
      this.definitions.set(entry.at, definition)
      this.named.push(definition)
      return place
    })
    this.family = new Family(places, references)
  }

  /** The definition of the schema at a place. The first name that it is given stays. */
  define(place: Place, name = nameOf(place), role: Role = 'part'): Definition {
    return getOrCreate(this.definitions, place.at, () => ({
      name,
      role,
      schema: () => this.read(place),
    }))
  }

  readonly read = (place: Place): Schema => {
    if (typeof place.value === 'boolean') return place.value ? ANY : NEVER
    return getOrCreate(this.wholes, place.at, () => this.whole(place))
  }

  private reference(place: Place): Schema {
    return { kind: 'ref', definition: this.define(place) }
  }

  private whole(place: Place): Schema {
    const keywords = new Keywords(place, this.settings.warn)
    const own = this.own(place)
    const unions = isBase(place)
      ? this.heirs(keywords)
      : unionKeywordsOf(place).flatMap((keyword) => this.alternatives(keywords, keyword))
    const isNullable = allowsNull(place) || place.child('allOf').children().some(onlyAllowsNull)
    if (unions.length + keywords.warnings.length === 0 && !isNullable) return own
    const both = allAt(place.at, [own, ...unions])
    return {
      kind: 'all',
      members: isNullable ? [{ kind: 'union', members: [both, NULL] }] : both.members,
      notes: { ...own.notes, warnings: keywords.warnings },
    }
  }

  /** All that a schema says but its alternatives. That is what an heir takes from it. */
  private own(place: Place): All {
    return getOrCreate(this.owns, place.at, () => {
      const keywords = new Keywords(place, this.settings.warn)
      if (!isObject(place.value)) {
        const warning = this.settings.warn(place.at, 'this is no schema, so any value is accepted')
        return { kind: 'all', members: [], notes: { at: place.at, warnings: [warning] } }
      }
      for (const keyword of UNCHECKED) {
        const isChecked = !place.has(keyword) || (keyword === 'not' && forbidsAll(place))
        if (!isChecked) keywords.warn(keyword, 'is not checked')
      }
      const parts = unionKeywordsOf(place).includes('allOf')
        ? keywords.warn('x-one-of', 'is no standard keyword: it is taken to make a oneOf of allOf')
        : keywords.list('allOf')
      const values = keywords.list('enum')
      const known = keywords.list('x-extensible-enum')
      const members = [
        keywords.text('$ref') === undefined ? undefined : this.referred(place),
        ...(parts ?? []).map(this.read),
        readTypes(keywords, place.get('type'), this),
        values && among(values.map(({ value }) => value)),
        place.has('const') ? among([place.get('const')]) : undefined,
        known && knowing(known),
        forbidsAll(place) ? NEVER : undefined,
      ].filter((member): member is Schema => member !== undefined && member !== ANY)
      return { kind: 'all', members, notes: this.notes(keywords) }
    })
  }

  private notes({ place, warnings }: Keywords): Notes {
    const format = place.text('format')
    return {
      at: place.at,
      description: place.text('description') ?? place.text('title'),
      format: format && !this.checksFormat(format) ? format : undefined,
      default: place.get('default'),
      isDeprecated: place.get('deprecated') === true,
      isReadOnly: place.get('readOnly') === true,
      isWriteOnly: place.get('writeOnly') === true,
      warnings,
    }
  }

  /** What a `$ref` means. In an heir's `allOf`, that is the parent without its alternatives. */
  private referred(place: Place): Schema | undefined {
    const target = this.references.referent(place)
    const child = place.parent?.key === 'allOf' ? place.parent.parent : undefined
    if (!target || !child) return target && this.reference(target)
    const parent = this.references.follow(target)
    if (!this.family.isCaseOf(child, parent)) return this.reference(target)
    const definition = getOrCreate(this.bases, parent.at, () => ({
      name: `${this.define(parent).name} base`,
      role: 'part' as const,
      schema: () => this.own(parent),
    }))
    return { kind: 'ref', definition }
  }

  /** The schemas that a discriminator's `mapping` names, each with its tag. Nothing, if one is absent. */
  private mapping(keywords: Keywords): Mapping | undefined {
    const entries = discriminatorOf(keywords.place).child('mapping').children()
    try {
      return entries.map((entry) => {
        const name = String(entry.value)
        const target = this.entries.get(name) ?? this.references.target(name, entry)
        return [entry.key, this.references.follow(target)]
      })
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return keywords.warn(
        'discriminator',
        "is not checked, as its mapping names a schema that isn't there",
      )
    }
  }

  /** A member of the union at `union`, with its tag. `target` is where the member is defined. */
  private tagged(member: Schema, target: Place, union: Place, mapping: Mapping): Schema {
    // In OpenAPI 2.0, a discriminator is just the key.
    const discriminator = discriminatorOf(union)
    const key =
      typeof discriminator.value === 'string'
        ? discriminator.value
        : discriminator.text('propertyName')
    if (key === undefined) return member
    const mapped = mapping.filter(([, { at }]) => at === target.at).map(([tag]) => tag)
    const tags = mapped.length > 0 ? mapped : [statedTag(target) ?? this.define(target).name]
    return {
      kind: 'tagged',
      member,
      key,
      tags,
      ifUnlisted: target.at === union.at ? 'drop' : 'keep',
    }
  }

  private alternatives(keywords: Keywords, keyword: string): Schema[] {
    const listed = keywords.list(keyword)
    if (!listed) return []
    const mapping = this.mapping(keywords)
    const members = listed.map((member) =>
      mapping && member.has('$ref')
        ? this.tagged(this.read(member), this.references.follow(member), keywords.place, mapping)
        : this.read(member),
    )
    return [{ kind: 'union', members }]
  }

  /** The union that a base stands for: its heirs, what it maps, and itself unless it maps only others. */
  private heirs(keywords: Keywords): Schema[] {
    const { place } = keywords
    const mapping = this.mapping(keywords)
    if (!mapping) return []
    // An heir often repeats its parent's mapping, and doesn't stand for its siblings by that.
    const mapped = place.has('allOf') ? [] : mapping.map(([, target]) => target)
    const others = [...this.family.heirsOf(place), ...mapped].filter(({ at }) => at !== place.at)
    if (others.length === 0) return []
    const isSent =
      mapping.length === 0 ||
      statedTag(place) !== undefined ||
      mapping.some(([, { at }]) => at === place.at)
    const cases = new Map([...others, ...(isSent ? [place] : [])].map((one) => [one.at, one]))
    const members = [...cases.values()].map((one) =>
      this.tagged(isBase(one) ? this.own(one) : this.reference(one), one, place, mapping),
    )
    return [{ kind: 'union', members }]
  }
}
