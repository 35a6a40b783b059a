import type {
  ArrayOf,
  Check,
  Composition,
  Defaulted,
  Description,
  Field,
  GetOrElse,
  Lazy,
  Mapping,
  Metadata,
  Node,
  ObjectOf,
  Parsing,
  RecordOf,
  Resolved,
  Union,
} from '../../../core/node/description.js'
import type { Annotations } from '../../../core/node/types.js'
import { listedKeysOf } from '../../../core/questions/listed-keys.js'
import { isPureThroughout } from '../../../core/questions/purity.js'
import { checkedRestOf, isTuple, restNodeOf } from '../../../core/questions/rest.js'
import { givesInput } from '../../../core/questions/wrappers.js'
import { getOrCreate } from '../../../core/util/cache.js'
import type { Literal } from '../../../core/util/values.js'
import { takenKeys } from '../../../decoders/object/rest.js'
import { keysForNull } from '../null-as-absent.js'
import { link } from '../print/definitions.js'
import { DIALECTS } from '../print/dialect.js'
import { Printer } from '../print/printer.js'
import {
  type AllOf,
  allOf,
  annotated,
  anyOf,
  ANYTHING,
  constraint,
  given,
  literals,
  type Schema,
} from '../schema.js'
import { fillsAbsence, mayBeAbsent } from './absence.js'
import { factsOfInput, schemaOfFacts } from './constraints.js'
import { constantOf, defaultOf, inputFor, withoutDefault } from './defaults.js'
import {
  mayBeLeftOut,
  readsContainer,
  readsText,
  restrictsSpelling,
  writeApart,
  writesAnyInput,
} from './encoded.js'
import { surveyLevels } from './factories.js'
import { arrayBehind, arrayGivenBy, readsCommas } from './lists.js'
import type { Options, View } from './options.js'
import { isCleanUp, passesInputOn } from './passing.js'
import { factsShown, literalsShown } from './shown.js'

/** An endless factory whose levels differ is written this deep, and accepts anything below. */
const UNROLLED = 4

const ANY_INPUT: Partial<View> = { profile: undefined }

const objectOf = (properties: Record<string, Schema>): Schema =>
  constraint({
    type: 'object',
    properties: new Map(Object.entries(properties)),
    required: Object.keys(properties),
  })

/** Says what decoders accept, or what they give. Each has one schema, however often it is met. */
export class Builder {
  // A compiled node is another object, with the same description and metadata.
  readonly #written = new Map<Description, Map<Metadata | undefined, AllOf>>()
  /** Lazy targets wait their turn, since a chain of them may be longer than the call stack. */
  readonly #pending: {
    readonly schema: AllOf
    readonly levels: readonly [Resolved, ...Resolved[]]
  }[] = []
  /** The lazy targets that led to the part that is being written, nearest first. */
  #levels: readonly Resolved[] = []
  /** The schemas of `#present`, which lose their defaults once all their parts are written. */
  readonly #neverFilled: { readonly schema: AllOf; readonly node: Node }[] = []
  readonly #isInput: boolean
  readonly #isEncoded: boolean
  /** The schema need not accept all that the decoder does. */
  readonly #mayNarrow: boolean
  /** The schema is advice to a client, a model or a form. It shows one good way to send a value. */
  readonly #isForSender: boolean
  /** The schema is for a published document. It describes texts that need no clean-up, such as `trim`. */
  readonly #isForDocument: boolean
  readonly #others = new Map<string, Builder>()

  constructor(readonly options: Options) {
    this.#isInput = options.side === 'input'
    this.#isEncoded = options.profile === 'encoded'
    this.#mayNarrow = options.profile === 'structured-output'
    const isRequest = options.profile === 'request'
    this.#isForSender = isRequest || this.#mayNarrow || options.mayBeUnsent !== undefined
    this.#isForDocument = isRequest || this.#isEncoded
  }

  write = (node: Node): AllOf => {
    const root = this.#write(node)
    for (const { schema, levels } of this.#pending) {
      this.#levels = levels
      schema.parts.push(this.#write(levels[0].target))
    }
    for (const { schema, node } of this.#neverFilled.splice(0)) {
      // `optionalKey(annotate({ default: 20 })(int))` keeps its default, which says what a server does.
      const stripped = withoutDefault(schema)
      if (stripped !== schema && mayBeAbsent(node)) schema.parts = [stripped]
    }
    this.#pending.length = 0
    this.#levels = []
    return root
  }

  /** Writes a part in another view. No view leads back to an earlier one, so recursion ends. */
  #writeAs(view: Partial<View>, node: Node): AllOf {
    const changes = Object.entries(view).filter(
      ([key, to]) => (this.options[key as keyof View] || false) !== (to || false),
    )
    if (changes.length === 0) return this.#write(node)
    const create = (): Builder => new Builder({ ...this.options, ...view })
    return getOrCreate(this.#others, changes.join(), create).write(node)
  }

  #write = (node: Node): AllOf => {
    if (this.#isEncoded && writesAnyInput(node)) return this.#writeAs(ANY_INPUT, node)
    const { description, metadata } = node
    const written = getOrCreate(this.#written, description, () => new Map())
    const known = written.get(metadata)
    if (known) return known
    // It is there before its parts are, for those that lead back to it.
    const schema = {
      ...allOf(),
      id: this.options.mayBeUnsent ? undefined : metadata?.annotations?.id,
    }
    written.set(metadata, schema)
    schema.parts.push(metadata ? this.#annotated(node, metadata) : this.#ofKind(description))
    return schema
  }

  #annotated(node: Node, { annotations = {}, named, overrides }: Metadata): Schema {
    const own = overrides?.jsonSchema
    const base = own === named?.metadata?.overrides?.jsonSchema ? named : undefined
    const showsValues = this.#isInput && this.options.isPublic(annotations)
    const isShown = ([key, value]: [string, unknown]): boolean =>
      key !== 'id' &&
      base?.metadata?.annotations?.[key as keyof Annotations] !== value &&
      (showsValues || (key !== 'examples' && key !== 'default'))
    const schema =
      own && !base && this.#isInput
        ? given({ ...own })
        : this.#write(base ?? { ...node, metadata: undefined })
    return allOf(schema, annotated(Object.fromEntries(Object.entries(annotations).filter(isShown))))
  }

  #ofKind(description: Description): Schema {
    const isInput = this.#isInput
    switch (description.kind) {
      case 'string':
      case 'number':
      case 'boolean':
        return constraint({ type: description.kind })
      case 'unknown':
      case 'function':
      case 'flatMap':
        return ANYTHING
      case 'literal':
        return literalsShown(description.values, this.options)
      case 'check':
      case 'map':
      case 'parse':
        return isInput ? this.#inputOfStep(description) : this.#outputOfStep(description)
      case 'default':
      case 'getOrElse':
        return this.#defaulted(description)
      case 'keepInput':
        return this.#writeAs({ side: 'input', offersNull: false }, description.inner)
      case 'compose':
        return isInput ? this.#inputOfComposition(description) : this.#write(description.next)
      case 'option': {
        const value = this.#present(description.inner)
        if (isInput)
          return description.absent.includes(null)
            ? anyOf(value, literalsShown([null], this.options))
            : value
        return anyOf(
          objectOf({ _tag: literals(['None']) }),
          objectOf({ _tag: literals(['Some']), value }),
        )
      }
      case 'fallback': {
        // The encoder of `lenientArray` writes only the items that were not skipped.
        const isAlwaysValid = this.#isForSender || (this.#isEncoded && description.skip)
        return isAlwaysValid ? this.#write(description.inner) : ANYTHING
      }
      case 'reword':
      case 'sensitive':
        return this.#write(description.inner)
      case 'array':
        return this.#array(description)
      case 'record':
        return this.#record(description)
      case 'object':
        return this.#object(description)
      case 'union':
        return this.#union(description)
      case 'intersection': {
        const isContested = this.#isEncoded && !writeApart(description)
        const view = isInput ? (isContested ? ANY_INPUT : {}) : { isMerged: true }
        return allOf(...description.shared().map((member) => this.#writeAs(view, member)))
      }
      case 'lazy':
        return this.options.stub?.(description) ?? this.#recursion(description)
    }
  }

  #inputOfStep(step: Check | Mapping | Parsing): Schema {
    const array = arrayBehind(step)
    if (array) return this.#commaSeparated(array)
    const { inner, facts, kind } = step
    const view = this.#isEncoded && isCleanUp(step) ? { isBeforeCleanUp: true } : {}
    const schema = this.#writeAs(view, inner)
    if (!facts) return schema
    const subject = (this.#isForSender && arrayGivenBy(inner)) || inner
    const demanded = factsOfInput(facts, subject, this.#isForDocument)
    return allOf(schema, schemaOfFacts(factsShown(demanded, kind === 'check', this.options)))
  }

  #commaSeparated(array: Node): Schema {
    if (this.#isForSender) return this.#writeAs({ offersNull: false }, array)
    const text = constraint({ type: 'string' })
    // The items of an array may be texts too, as in `['3', '4']`, so nothing is said of them.
    return this.#isEncoded ? text : anyOf(text, constraint({ type: 'array', prefixItems: [] }))
  }

  #union({ members, isExtensible }: Union): Schema {
    // A sender should keep to the cases that `extensible` lists, which are its first member.
    if (isExtensible && this.#isForSender) return anyOf(...members.slice(0, 1).map(this.#write))
    const firstText = this.#isEncoded ? members.findIndex(readsText) : -1
    // An earlier member may take the text that a later one would usually write.
    const viewAt = (at: number): Partial<View> =>
      firstText >= 0 && at > firstText ? { mayRespell: true } : {}
    return anyOf(...members.map((member, at) => this.#writeAs(viewAt(at), member)))
  }

  #inputOfComposition({ inner, next }: Composition): Schema {
    // The encoder of `inner` is given what `next` wrote, which may lack keys that `inner` fills in.
    const first = this.#writeAs(this.#isEncoded && readsContainer(inner) ? ANY_INPUT : {}, inner)
    if (!passesInputOn(inner, this.#isForDocument)) return first
    // In `compose(commaSeparated(d))(string)`, it is `string` that chooses between a text and an array.
    if (!givesInput(inner) && readsCommas([next])) return first
    const view = this.#isForDocument && restrictsSpelling(inner) ? { mayRespell: true } : {}
    return allOf(first, this.#writeAs(view, next))
  }

  #outputOfStep(step: Check | Mapping | Parsing): Schema {
    if (step.kind !== 'check') return step.output ? this.#write(step.output) : ANYTHING
    const facts = this.options.isMerged ? { ...step.facts, maxKeys: undefined } : step.facts
    return allOf(this.#write(step.inner), facts && schemaOfFacts(facts))
  }

  #constantOf(description: Defaulted): unknown {
    return this.options.isPublic(description.make) ? constantOf(description) : undefined
  }

  #defaulted(description: Defaulted | GetOrElse): Schema {
    const { inner, kind } = description
    const otherwise = defaultOf(description)
    if (!this.#isInput) return this.#orDefault(otherwise)
    // After `nullable`, `getOrElse` has a default for null, and none for an absent key.
    const fills = kind === 'default' || mayBeAbsent(inner)
    return allOf(this.#write(inner), fills ? this.#defaultKeyword(otherwise) : undefined)
  }

  #defaultKeyword(description: Defaulted): Schema | undefined {
    const sendsEveryKey = this.#isEncoded || this.#mayNarrow
    const value = sendsEveryKey ? undefined : this.#constantOf(description)
    const input = value === undefined ? undefined : inputFor(description.inner, value)
    return input === undefined ? undefined : annotated({ default: input })
  }

  /** A default needn't be a value that its decoder could give. */
  #orDefault(description: Defaulted): Schema {
    const { inner } = description
    const value = this.#constantOf(description)
    if (value === undefined) return ANYTHING
    if (isPureThroughout(inner) && inputFor(inner, value) !== undefined) return this.#write(inner)
    return anyOf(
      this.#write(inner),
      Object(value) === value ? given({ enum: [value] }) : literals([value as Literal]),
    )
  }

  #array(description: ArrayOf): Schema {
    const { items } = description
    const rest = restNodeOf(description)
    const isClosed = description.rest === 'refuse' || (!rest && this.#mayNarrow)
    const lengths = { minLength: items.length, maxLength: isClosed ? items.length : undefined }
    return constraint({
      type: 'array',
      prefixItems: items.map(this.#write),
      items: rest && this.#write(rest),
      facts: isTuple(description) ? [lengths] : [],
    })
  }

  /**
   * Writes a part that is never given an absent input, as under `partial` or `optional`. Its default never
   * applies, and a host that filled it in would make a PATCH overwrite what is stored.
   */
  #present(node: Node): Schema {
    const schema = allOf(this.#write(node))
    this.#neverFilled.push({ schema, node })
    return schema
  }

  /** Lets the value at a key of an object or a record be null, if that is how a model leaves the key out. */
  #offeringNull(description: ObjectOf | RecordOf): (key: string, value: Schema) => Schema {
    const nullable = new Set(this.options.offersNull ? keysForNull(description) : [])
    return (key, value) => (nullable.has(key) ? anyOf(value, literals([null])) : value)
  }

  #record(description: RecordOf): Schema {
    const { key, value } = description
    const values = this.#write(value)
    const listed = this.#mayNarrow && listedKeysOf(description)
    if (listed) {
      const valueAt = this.#offeringNull(description)
      return objectOf(Object.fromEntries(listed.map((name) => [name, valueAt(name, values)])))
    }
    return constraint({
      type: 'object',
      properties: new Map(),
      propertyNames: key && this.#isInput ? this.#write(key) : undefined,
      additionalProperties: this.options.isMerged ? ANYTHING : values,
    })
  }

  #isRequired = (field: Field): boolean => {
    const { node, optional } = field
    if (optional) return false
    if (!this.#isInput) return fillsAbsence(node) || !mayBeAbsent(node)
    if (this.options.mayBeUnsent) return !this.options.mayBeUnsent(field)
    return !(this.#isEncoded ? mayBeLeftOut(node) : mayBeAbsent(node))
  }

  #object(description: ObjectOf): Schema {
    const { fields, tolerated = [] } = description
    const isInput = this.#isInput
    const keyOf = ({ key, name }: Field): string => (isInput ? key : name)
    const properties = new Map<string, Schema>()
    const valueAt = this.#offeringNull(description)
    for (const field of fields) {
      const { key, node, optional } = field
      const value = valueAt(key, optional ? this.#present(node) : this.#write(node))
      properties.set(keyOf(field), allOf(properties.get(keyOf(field)), value))
    }
    const [mayNarrow, { isMerged }] = [this.#mayNarrow, this.options]
    const rest = isMerged ? undefined : checkedRestOf(description)
    // The rest doesn't judge another member's keys, nor the new name of a renamed field.
    const unjudged = rest && isInput && !mayNarrow ? [...tolerated, ...takenKeys(description)] : []
    for (const key of unjudged) if (!properties.has(key)) properties.set(key, ANYTHING)
    return constraint({
      type: 'object',
      properties,
      required: [...new Set(fields.filter(this.#isRequired).map(keyOf))],
      ...(restNodeOf(description) && {
        additionalProperties: rest && !mayNarrow ? this.#write(rest) : ANYTHING,
      }),
      ...(description.rest === 'refuse' &&
        isInput &&
        !mayNarrow &&
        !isMerged && { isClosed: true, tolerated }),
    })
  }

  #recursion(description: Lazy): Schema {
    const resolved = description.resolve()
    const levels = this.#levels.filter(({ family }) => family === resolved.family)
    let { target } = resolved
    const last = levels[0]?.target
    if (last && !levels.some((level) => level.target === target)) {
      const survey = surveyLevels(last, resolved.family, (level, stub) => {
        const dialect = DIALECTS['draft-2020-12']
        // These texts are only compared, and levels would differ where the search for secrets ended.
        const schema = new Builder({ ...this.options, stub, isPublic: () => true }).write(level)
        return JSON.stringify(link(new Printer(dialect).root(schema), dialect))
      })
      if (survey === 'repeat') target = last
      if (survey === 'vary' && levels.length >= UNROLLED) return ANYTHING
    }

    const schema = allOf()
    this.#pending.push({ schema, levels: [{ target, family: resolved.family }, ...this.#levels] })
    return schema
  }
}
