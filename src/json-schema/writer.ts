import type { Description, Family, Field, Lazy, Node, ObjectOf } from '../core/description.js'
import { accepts, decodeWith } from '../core/node.js'
import type { Annotations } from '../core/types.js'
import type { Literal } from '../core/values.js'
import { json } from '../formats/json.js'
import { constrain, passesInputOn } from './constraints.js'
import { Definitions } from './definitions.js'
import {
  allOf,
  annotationKeywords,
  anyOf,
  type Dialect,
  extending,
  literals,
  propertyKeywords,
  type Schema,
} from './dialect.js'
import { surveyLevels } from './factories.js'

export type Side = 'input' | 'output'

/** An endless factory whose levels differ is written this deep, and accepts anything below. */
const UNROLLED = 4

/** Writes one document. */
export class Writer {
  readonly #definitions: Definitions
  readonly #open: { readonly target: Node; readonly family: Family }[] = []

  constructor(
    readonly dialect: Dialect,
    readonly side: Side,
    readonly stub?: (part: Lazy) => Schema,
  ) {
    this.#definitions = new Definitions(dialect)
  }

  document(node: Node): Schema {
    return this.#definitions.document(this.#write(node))
  }

  #write = (node: Node): Schema =>
    node.metadata?.annotations?.id === undefined ? this.#annotated(node) : this.#defined(node)

  #defined(node: Node): Schema {
    // A compiled node is another object, with the same description and metadata.
    const { metadata, description } = node
    return this.#definitions.use(metadata ?? description, metadata?.annotations?.id, () =>
      this.#annotated(node),
    )
  }

  #annotated({ description, metadata }: Node): Schema {
    const { annotations = {}, named, overrides } = metadata ?? {}
    const base = named?.metadata
    const given = this.side === 'input' ? (overrides?.jsonSchema as Schema | undefined) : undefined
    const refers = base && overrides?.jsonSchema === base.overrides?.jsonSchema
    const isShown = ([key, value]: [string, unknown]): boolean =>
      !(refers && base.annotations![key as keyof Annotations] === value) &&
      (this.side === 'input' || (key !== 'examples' && key !== 'default'))
    const shown = Object.fromEntries(Object.entries(annotations).filter(isShown))
    const schema = refers ? this.#write(named) : (given ?? this.#ofKind(description))
    return extending(this.dialect, schema, annotationKeywords(this.dialect, shown))
  }

  #ofKind(description: Description): Schema {
    const { dialect } = this
    const isInput = this.side === 'input'
    switch (description.kind) {
      case 'string':
      case 'number':
      case 'boolean':
        return { type: description.kind }
      case 'unknown':
      case 'function':
      case 'flatMap':
        return {}
      case 'literal':
        return literals(dialect, description.values)
      case 'check':
      case 'map':
      case 'parse': {
        if (!isInput && description.kind !== 'check') {
          return description.output ? this.#write(description.output) : {}
        }
        const { inner, facts } = description
        const schema = this.#write(inner)
        if (!facts || (isInput && !passesInputOn(inner, false))) return schema
        return constrain(schema, this.#definitions.resolve(schema).type, facts)
      }
      case 'compose': {
        const { inner, next } = description
        if (!isInput) return this.#write(next)
        return allOf((passesInputOn(inner, true) ? [inner, next] : [inner]).map(this.#write))
      }
      case 'option': {
        const value = this.#write(description.inner)
        if (isInput) return anyOf([value, literals(dialect, description.absent)])
        return anyOf([this.#tagged('None', {}), this.#tagged('Some', { value })])
      }
      case 'default':
        return isInput
          ? this.#write(description.inner)
          : this.#orValue(description.inner, description.make())
      case 'fallback':
        return {}
      case 'reword':
      case 'sensitive':
        return this.#write(description.inner)
      case 'array':
        return { type: 'array', items: this.#write(description.item) }
      case 'tuple': {
        const { items, isStrict = false } = description
        const lengths = { minItems: items.length, ...(isStrict && { maxItems: items.length }) }
        return { type: 'array', ...dialect.tuple(items.map(this.#write), isStrict), ...lengths }
      }
      case 'record': {
        const { key, value } = description
        const names = key && isInput && !dialect.isOpenApi && { propertyNames: this.#write(key) }
        return { type: 'object', ...names, additionalProperties: this.#write(value) }
      }
      case 'object':
        return this.#object(description)
      case 'union':
        return anyOf(description.members.map(this.#write))
      case 'intersection': {
        if (isInput) return allOf(description.shared().map(this.#write))
        // The other members may add keys that a record's values know nothing of.
        const asObject = (schema: Schema): Schema =>
          schema.additionalProperties ? { type: 'object' } : schema
        return allOf(description.members.map(this.#write).map(asObject))
      }
      case 'lazy':
        return this.stub?.(description) ?? this.#recursion(description)
    }
  }

  #tagged(tag: string, others: Record<string, Schema>): Schema {
    const properties = { _tag: literals(this.dialect, [tag]), ...others }
    return { type: 'object', properties, required: Object.keys(properties) }
  }

  /** A default needn't be a value that its decoder could give. */
  #orValue(node: Node, value: unknown): Schema {
    const isGiven = passesInputOn(node, true) && accepts(node, value)
    if (isGiven || value === undefined) return this.#write(node)
    if (!json.is(value)) return {}
    const itself =
      Object(value) === value ? { enum: [value] } : literals(this.dialect, [value as Literal])
    return anyOf([this.#write(node), itself])
  }

  #object({ fields, unknownKeys, tolerated = [] }: ObjectOf): Schema {
    const isInput = this.side === 'input'
    const keyOf = ({ key, name }: Field): string => (isInput ? key : name)
    const isRequired = ({ node, optional }: Field): boolean => {
      const ofAbsence = decodeWith(node, undefined)
      return !optional && (ofAbsence._tag === 'Left' || (!isInput && ofAbsence.right !== undefined))
    }
    const required = [...new Set(fields.filter(isRequired).map(keyOf))]
    const isClosed = isInput && unknownKeys === 'strict'
    const properties = new Map<string, Schema>()
    for (const field of fields) {
      const key = keyOf(field)
      properties.set(key, allOf([properties.get(key) ?? {}, this.#write(field.node)]))
    }
    for (const key of isClosed ? tolerated : []) properties.set(key, properties.get(key) ?? {})
    return {
      type: 'object',
      ...propertyKeywords(this.dialect, Object.fromEntries(properties), isClosed),
      ...(required.length > 0 && { required }),
    }
  }

  #recursion(description: Lazy): Schema {
    const resolved = description.resolve()
    const levels = this.#open.filter(({ family }) => family === resolved.family)
    let { target } = resolved
    if (levels.length > 0 && !levels.some((level) => level.target === target)) {
      const last = levels[levels.length - 1]!.target
      const writeLevel = (level: Node, stub: Writer['stub']): Schema =>
        new Writer(this.dialect, this.side, stub).document(level)
      const survey = surveyLevels(last, resolved.family, writeLevel)
      if (survey === 'repeat') target = last
      if (survey === 'vary' && levels.length >= UNROLLED) return {}
    }

    this.#open.push({ target, family: resolved.family })
    const schema = this.#defined(target)
    this.#open.pop()
    return schema
  }
}
