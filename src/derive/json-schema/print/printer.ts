import type { Annotations } from '../../../core/node/types.js'
import { getOrCreate } from '../../../core/util/cache.js'
import { withoutUndefined } from '../../../core/util/properties.js'
import { isNothing, type JsonSchema, listAt } from '../json.js'
import { type AllOf, allOf, anyOf, ANYTHING, type Constraint, type Schema } from '../schema.js'
import { Definition } from './definitions.js'
import {
  annotate,
  type Dialect,
  printItems,
  printNull,
  printProperties,
  printUnion,
  printValues,
} from './dialect.js'
import { addKeywords, keywordsOfFacts } from './keywords.js'
import { merge, partsOf } from './merge.js'

/** Merging unions multiplies their members. Past this many, they stay apart in an `allOf`. */
const MAX_COMBINATIONS = 256

const annotationsAmong = (parts: readonly Schema[]): Annotations =>
  Object.assign({}, ...parts.map((part) => part.kind === 'annotations' && part.annotations))

/** Prints the schemas of one document. Each `$ref` holds a `Definition`, which has no name yet. */
export class Printer {
  readonly #numbers = new Map<Schema, number>()
  readonly #merged = new Map<string, Definition>()
  readonly #named = new Map<AllOf, Definition>()

  constructor(readonly dialect: Dialect) {}

  /** The root is spelled out, since many tools look for its `type`. */
  root(schema: Schema): JsonSchema {
    const { body } = this.#once(partsOf(schema, 'opened'))
    this.#printDefinitions()
    return body!
  }

  components(schemas: readonly AllOf[]): Definition[] {
    const definitions = schemas.map((schema) => this.#define(schema))
    this.#printDefinitions()
    return definitions
  }

  #define(schema: AllOf): Definition {
    return getOrCreate(this.#named, schema, () => new Definition(schema.id))
  }

  /** Afterwards, so that a cycle through a named part needs no other name. The loop sees new ones too. */
  #printDefinitions(): void {
    for (const [{ parts }, definition] of this.#named)
      definition.body = this.#print(allOf(...parts))
  }

  #print = (schema: Schema): JsonSchema => {
    const parts = partsOf(schema, 'whole')
    const [only, ...others] = parts.filter(({ kind }) => kind !== 'annotations')
    if (only?.kind === 'allOf' && others.length === 0) {
      return annotate(this.dialect, this.#define(only).reference, annotationsAmong(parts))
    }
    const definition = this.#once(partsOf(schema, 'opened'))
    return definition.isRecursive ? definition.reference : definition.body!
  }

  /** There are only so many sets of parts, so merging recursive schemas comes back to one of them. */
  #once(parts: readonly Schema[]): Definition {
    const key = parts
      .map((part) => getOrCreate(this.#numbers, part, () => this.#numbers.size))
      .sort()
      .join()
    let definition = this.#merged.get(key)
    if (definition) definition.isRecursive ||= !definition.body
    else {
      this.#merged.set(key, (definition = new Definition()))
      const body = this.#all(parts.filter(({ kind }) => kind !== 'annotations'))
      definition.body = annotate(this.dialect, body, annotationsAmong(parts))
    }
    return definition
  }

  #all(parts: readonly Schema[]): JsonSchema {
    const unions = parts.filter((part) => part.kind === 'anyOf')
    const constraints = parts.filter((part) => part.kind === 'constraint')
    const [union] = unions
    if (!union) return this.#constraint(merge(constraints))

    const combinations = unions.reduce((count, { members }) => count * members.length, 1)
    if (unions.length > 1 && combinations > MAX_COMBINATIONS) {
      return { allOf: [allOf(union, ...constraints), ...unions.slice(1)].map(this.#print) }
    }
    const withMember = (member: Schema): Schema =>
      allOf(...parts.map((part) => (part === union ? member : part)))
    return printUnion(this.dialect, union.members.map(withMember).map(this.#print))
  }

  #constraint(merged: Constraint | undefined): JsonSchema {
    if (!merged) return { not: {} }
    const { dialect } = this
    const { type, values, facts = [], given = [] } = merged
    if (type === 'null') return printNull(dialect)
    const structure = merged.properties
      ? this.#object(merged)
      : merged.prefixItems && this.#array(merged)
    if (structure && isNothing(structure)) return structure

    const keywords = facts.map((one) => keywordsOfFacts(one, type, dialect))
    if (values) keywords.unshift(printValues(dialect, values))
    // Checks can join a user's schema of their own type. Parts can't, since keywords depend on those beside them.
    const [own, ...others] = given
    const fits = type ? own?.type && !own.nullable : keywords.length === 0
    if (own && fits && others.length === 0 && !structure) return keywords.reduce(addKeywords, own)
    const schema = keywords.reduce(addKeywords, withoutUndefined({ type, ...structure }))
    return own ? { ...schema, allOf: [...listAt(schema, 'allOf'), ...given] } : schema
  }

  #array({ prefixItems = [], items, facts = [] }: Constraint): JsonSchema {
    const hasRest = facts.every(({ maxLength = Infinity }) => maxLength > prefixItems.length)
    // Where a target has no tuples, one schema has to fit every item.
    const fitsAll = (rest: Schema): boolean =>
      prefixItems.every((item) =>
        partsOf(rest, 'opened').every((part) => partsOf(item, 'opened').includes(part)),
      )
    const rest =
      items && !this.dialect.tupleKeywords && !fitsAll(items) ? anyOf(...prefixItems, items) : items
    return printItems(
      this.dialect,
      prefixItems.map(this.#print),
      rest && this.#print(rest),
      hasRest,
    )
  }

  #object(object: Constraint): JsonSchema {
    const { required = [], tolerated = [], propertyNames, additionalProperties, isClosed } = object
    const properties = new Map(
      [...(object.properties ?? [])].map(([key, one]) => [key, this.#print(one)]),
    )
    if (required.some((key) => isNothing(properties.get(key) ?? {}))) return { not: {} }
    for (const key of tolerated) {
      if (!properties.has(key)) properties.set(key, this.#print(additionalProperties ?? ANYTHING))
    }
    const others = isClosed ? false : additionalProperties && this.#print(additionalProperties)
    return {
      ...(propertyNames &&
        !this.dialect.isOpenApi30 && { propertyNames: this.#print(propertyNames) }),
      ...printProperties(this.dialect, properties, others),
      ...(required.length > 0 && { required }),
    }
  }
}
