import { getOrCreate } from '../../../core/util/cache.js'
import {
  allAt,
  ANY,
  type Definition,
  isNever,
  type List,
  type Merged,
  NEVER,
  NULL,
  type Operation,
  Refusal,
  type Schema,
  type Struct,
  type Warn,
  type Warning,
} from '../model.js'
import {
  acceptsNothing,
  type ArrayShape,
  type Declaration,
  type Endpoint,
  type Shape,
} from '../shape.js'
import { Merger, unionOf } from './merge.js'
import { notesOf } from './notes.js'
import { Orderer } from './order.js'

/** A part of more shapes than this is declared once, and not written out wherever it is merged in. */
const LARGE = 100

/** Merging can multiply a small document's objects and arrays. It stops at this many. */
const MAX_SHAPES = 1_000_000

const NOTHING: Shape = { kind: 'union', members: [] }

/** The field or the definition that a shape is part of. */
interface Site {
  readonly name: string
  readonly warnings: Set<Warning>
  /** A loosened copy of a recursive member has the same union in it, which must not be copied in turn. */
  readonly isInCopy?: boolean
}

const unionShape = (members: readonly Shape[]): Shape =>
  members.length === 1 && members[0] ? members[0] : { kind: 'union', members }

/** Turns definitions into declarations, with all that they use. */
export class Simplifier {
  private readonly merger: Merger
  private readonly orderer: Orderer
  private readonly declarations = new Map<Definition, Declaration>()
  private readonly pending: Definition[] = []
  private readonly withoutNull = new Map<Definition, Merged>()
  /** How many shapes each object or array came to. While it is being made, that is Infinity. */
  private readonly sizes = new Map<Merged, number>()
  private readonly hoisted = new Map<Merged, Definition>()
  private count = 0

  constructor(private readonly warn: Warn) {
    this.merger = new Merger(warn)
    this.orderer = new Orderer(this.merger)
  }

  declare(definition: Definition): Declaration {
    const declaration = this.declarationOf(definition)
    // A list of work, and not recursion, as references may lead through thousands of definitions.
    for (let next = this.pending.pop(); next; next = this.pending.pop()) this.fill(next)
    return declaration
  }

  endpoint(operation: Operation): Endpoint {
    const { notes, params, query, headers, body, responses } = operation.messages()
    // A body that is only a reference needs no name of its own.
    const part = (definition: Definition): Declaration => {
      const declaration = this.declare(definition)
      const { shape, notes } = declaration
      const isAlias =
        shape.kind === 'ref' && definition.role !== 'named' && notes.warnings.length === 0
      return isAlias ? shape.declaration : declaration
    }
    return {
      operation,
      notes,
      params: params && part(params),
      query: query && part(query),
      headers: headers && part(headers),
      body: body && { ...body, content: part(body.content) },
      responses: responses.map(([status, content]) => [status, content && part(content)]),
    }
  }

  private declarationOf(definition: Definition): Declaration {
    return getOrCreate(this.declarations, definition, () => {
      this.pending.push(definition)
      return { definition, shape: NOTHING, notes: { at: '#', warnings: [] } }
    })
  }

  private fill(definition: Definition): void {
    const declaration = this.declarationOf(definition)
    const schema = definition.schema()
    const site: Site = { name: definition.name, warnings: new Set() }
    const top = this.check(schema, site)
    const [only, ...others] = top.kind === 'untyped' ? top.cases : [top]
    declaration.shape = this.isNullable(top)
      ? this.ofMembers([this.nonNull(definition), NULL], site)
      : only && others.length === 0 && (only.kind === 'object' || only.kind === 'array')
        ? this.container(only, site)
        : this.ofMembers([top], site)
    declaration.notes = notesOf(schema, site.warnings)
  }

  private tooLarge({ name }: Site): Refusal {
    return new Refusal(`${name.slice(0, 80)}: it is too large to write out`)
  }

  /** Merges a schema, and gives its warnings to the site. */
  private check(schema: Schema, site: Site): Merged {
    const top = this.merger.top(schema)
    for (const warning of this.merger.warningsOn(schema)) site.warnings.add(warning)
    // `not: {}` accepts nothing on purpose.
    if (isNever(top) && schema.kind === 'all' && !schema.members.includes(NEVER)) {
      site.warnings.add(
        this.warn(schema.notes.at, 'its keywords contradict each other, so no value is accepted'),
      )
    }
    return top
  }

  private shapeOf(schema: Schema, site: Site): Shape {
    return this.ofMembers([this.check(schema, site)], site)
  }

  private isNullable(schema: Merged): boolean {
    const leaves = this.merger.leavesOf(schema)
    return leaves.length > 1 && leaves.some(({ kind }) => kind === 'null')
  }

  /**
   * A nullable definition without its null. An optional field of it is then `nullish(that)`, and not
   * an Option of an Option.
   */
  private nonNull(definition: Definition): Merged {
    return getOrCreate(this.withoutNull, definition, () => {
      const members = this.flatten(this.merger.top(definition.schema()))
      const rest = unionOf(members.filter(({ kind }) => kind !== 'null'))
      const isShort = rest.kind === 'ref' || (isScalar(rest) && !this.merger.valuesOf(rest))
      // What only one operation sends is no field of anything else.
      if (isShort || definition.role === 'body') return rest
      const value: Definition = {
        name: `${definition.name} value`,
        role: 'part',
        schema: () => rest,
      }
      return { kind: 'ref', definition: value }
    })
  }

  /** The members of a union, with any null that a reference allows as a member of its own. */
  private flatten(schema: Merged): Merged[] {
    if (schema.kind === 'union') return schema.members.flatMap((member) => this.flatten(member))
    if (schema.kind === 'untyped') return [...schema.cases]
    if (schema.kind !== 'ref') return [schema]
    const leaves = this.merger.leavesOf(schema)
    if (leaves.some(({ kind }) => kind === 'any')) return [ANY]
    if (leaves.length > 0 && leaves.every(({ kind }) => kind === 'null')) return [NULL]
    return this.isNullable(schema) ? [this.nonNull(schema.definition), NULL] : [schema]
  }

  /** A merge of two tagged unions has members whose tag would have to be two things. */
  private isPossible(member: Merged): boolean {
    const properties = member.kind === 'object' ? [...(member.properties?.values() ?? [])] : []
    return !properties.some(
      ({ schema, isRequired }) => isRequired && isNever(this.merger.top(schema)),
    )
  }

  private ofMembers(given: readonly Merged[], site: Site): Shape {
    const union = unionOf(given.flatMap((one) => this.flatten(one)))
    if (union.kind !== 'union') return this.ofOne(union, site)
    const values = union.members.filter(({ kind }) => kind !== 'null')
    const possible = values.filter((member) => this.isPossible(member))
    const ordered = this.orderer.order(joinEnums(possible.length > 0 ? possible : values))
    const members = site.isInCopy ? ordered : this.orderer.loosen(ordered)
    const inner = unionShape(
      members.map((member, index) =>
        this.ofOne(member, member === ordered[index] ? site : { ...site, isInCopy: true }),
      ),
    )
    return values.length < union.members.length ? { kind: 'nullable', inner } : inner
  }

  private ofOne(schema: Merged, site: Site): Shape {
    this.count++
    switch (schema.kind) {
      case 'any':
      case 'null':
      case 'string':
      case 'number':
      case 'boolean':
        return schema
      case 'ref':
        return {
          kind: 'ref',
          declaration: this.declarationOf(schema.definition),
          isLoose: schema.isLoose,
        }
      case 'json':
        return { kind: 'json', content: this.shapeOf(schema.content, site) }
      case 'union':
      case 'untyped':
        return this.ofMembers([schema], site)
      case 'array':
      case 'object': {
        if ((this.sizes.get(schema) ?? 0) <= LARGE) return this.container(schema, site)
        // It contains itself, or is large and has been written out already.
        const definition = getOrCreate(this.hoisted, schema, () => ({
          name: site.name,
          role: 'part' as const,
          schema: () => schema,
        }))
        return { kind: 'ref', declaration: this.declarationOf(definition) }
      }
    }
  }

  private container(schema: List | Struct, site: Site): Shape {
    if (this.sizes.size > MAX_SHAPES) throw this.tooLarge(site)
    const before = this.count
    this.sizes.set(schema, Infinity)
    const shape = schema.kind === 'array' ? this.ofList(schema, site) : this.ofStruct(schema, site)
    this.sizes.set(schema, this.count - before)
    return shape
  }

  private ofList(list: List, site: Site): Shape {
    const { minLength = 0, maxLength = Infinity } = list
    const items = [...(list.leading ?? []), list.rest ?? ANY]
    const isExact = (item: Schema) =>
      this.merger
        .leavesOf(item)
        .every(
          (leaf) =>
            leaf.kind === 'any' ||
            leaf.kind === 'null' ||
            (isScalar(leaf) && !('formats' in leaf && leaf.formats)),
        )
    const ofLength = (leading: readonly Shape[], rest: Shape): ArrayShape => ({
      kind: 'array',
      leading,
      rest,
      minLength: minLength > leading.length ? minLength : undefined,
      maxLength: acceptsNothing(rest) && maxLength >= leading.length ? undefined : list.maxLength,
      unique: list.isUnique ? (items.every(isExact) ? 'value' : 'input') : undefined,
      isCommaSeparated: list.isCommaSeparated === true && !list.leading,
    })
    const leading = (list.leading ?? []).map((item) => this.shapeOf(item, site))
    const isFull = leading.length > 0 && maxLength <= leading.length
    const whole = ofLength(leading, isFull ? NOTHING : this.shapeOf(list.rest ?? ANY, site))
    if ((leading.length - minLength) * leading.length > MAX_SHAPES) throw this.tooLarge(site)
    // JSON Schema lets a tuple end early, unless `minItems` says otherwise.
    const shorter = [...leading.keys()]
      .slice(minLength, maxLength + 1)
      .map((length) => ofLength(leading.slice(0, length), NOTHING))
    this.count += shorter.length * leading.length
    return unionShape([whole, ...shorter.reverse()])
  }

  private ofStruct(struct: Struct, site: Site): Shape {
    const fields = [...(struct.properties ?? [])].map(([key, { schema, isRequired }]) => {
      const own: Site = { ...site, name: `${site.name} ${key}`, warnings: new Set() }
      const shape = this.shapeOf(schema, own)
      return { key, shape, isRequired, notes: notesOf(schema, own.warnings) }
    })
    const required = fields.filter(({ isRequired }) => isRequired).length
    const minKeys = (struct.minKeys ?? 0) > required ? struct.minKeys : undefined
    // An object with no fields is all rest. One that counts its keys must keep them, to encode them.
    const rest =
      struct.rest ?? struct.leftover ?? (fields.length === 0 || minKeys ? ANY : undefined)
    return {
      kind: 'object',
      fields,
      rest: rest && this.shapeOf(rest, site),
      keys: struct.keys && this.ofKeys(struct.keys, site),
      minKeys,
      maxKeys: struct.maxKeys,
    }
  }

  /** A key stays text, so its schema is written out: a reference might lead to a Date. */
  private ofKeys(schema: Schema, site: Site): Shape {
    const text = this.check(allAt(notesOf(schema, []).at, [{ kind: 'string' }, schema]), site)
    const leaves = this.merger.leavesOf(text).filter((leaf) => leaf.kind === 'string')
    return unionShape(leaves.map((leaf) => ({ ...leaf, known: undefined })))
  }
}

const isScalar = ({ kind }: Merged): boolean =>
  kind === 'string' || kind === 'number' || kind === 'boolean'

/** `oneOf: [{ const: 'a' }, { const: 'b' }]` is how 3.1 writes an enum whose values are described. */
const joinEnums = (members: readonly Merged[]): Merged[] => {
  const isEnum = (member: Merged) =>
    member.kind === 'string' &&
    member.values !== undefined &&
    (member.formats ?? member.patterns ?? member.minLength ?? member.maxLength) === undefined
  const values = members.flatMap((one) =>
    one.kind === 'string' && isEnum(one) ? (one.values ?? []) : [],
  )
  const first = members.find(isEnum)
  return members.flatMap((member): Merged[] => {
    if (member === first) return [{ kind: 'string', values: [...new Set(values)] }]
    return isEnum(member) ? [] : [member]
  })
}
