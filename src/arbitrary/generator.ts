import * as fc from 'fast-check'
import {
  type Composition,
  describe,
  type Description,
  type Field,
  type RecordOf,
  type Recursion,
} from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { overlay } from '../derive/overlay.js'
import { atItems, atKey, type Place, Refusal } from '../derive/place.js'
import { toEncoder } from '../encode/encoder.js'
import { Filtered } from './filter.js'
import { anything, type Inputs, numbers, oneOf, strings } from './scalars.js'
import { asksAnything, combine, type Wish } from './wish.js'

type Any = Decoder<unknown>

interface Context {
  readonly place: Place
  readonly wish: Wish
  /** How many more recursive decoders may open. Past that, only what needs none is generated. */
  readonly fuel: number
  readonly isInRecursion: boolean
  readonly known: Map<Description, Inputs[]>
}

const within = (context: Context, place: Place): Context => ({ ...context, place, wish: {} })

const ABSENT = fc.constant(undefined)

const all = (parts: readonly Inputs[]): fc.Arbitrary<unknown[]> | undefined =>
  parts.every((part) => part !== undefined) ? fc.tuple(...parts) : undefined

const lists = (
  item: Inputs,
  { wish, isInRecursion }: Context,
): fc.Arbitrary<unknown[]> | undefined => {
  const { minLength = 0, maxLength = Infinity } = wish
  if (minLength > maxLength || (!item && minLength > 0)) return undefined
  const longest = item ? Math.min(maxLength, minLength + (isInRecursion ? 3 : 6)) : 0
  return fc.array(item ?? ABSENT, { minLength, maxLength: longest })
}

const records = ({ key, value }: RecordOf, context: Context): Inputs => {
  const inner = within(context, atItems(context.place))
  const keys = key ? inputsOf(key, inner) : fc.string()
  const entries = lists(all([keys, inputsOf(value, inner)]), inner)!
  return entries.map((found) => Object.fromEntries(found as [string, unknown][]))
}

/** Several fields with one key are those of an intersection's members. */
const objects = (fields: readonly Field[], context: Context): Inputs => {
  const keys = [...new Set(fields.map(({ key }) => key))]
  const values = keys.map((key) => {
    const sharing = fields.filter((field) => field.key === key)
    const inner = within(context, atKey(context.place, key))
    const present = forAll(
      sharing.map(({ decoder }) => decoder),
      inner,
    )
    return sharing.every(({ isOptional }) => isOptional) ? oneOf([ABSENT, present]) : present
  })
  return all(values)?.map((found) =>
    Object.fromEntries(
      keys.flatMap((key, index) => (found[index] === undefined ? [] : [[key, found[index]]])),
    ),
  )
}

const factsOf = (decoder: Any, wish: Wish): Wish => {
  const description = describe(decoder)
  return description.kind === 'check'
    ? factsOf(description.inner, combine(wish, description.facts))
    : wish
}

/** The fields of a decoder that reads nothing but an object's fields. */
const fieldsOf = (decoder: Any): readonly Field[] | undefined => {
  const description = describe(decoder)
  if (description.overrides?.arbitrary) return undefined
  if (description.kind === 'object') return description.fields
  if (description.kind === 'intersection') return fieldsOfAll(description.members)
  return description.kind === 'check' || description.kind === 'map'
    ? fieldsOf(description.inner)
    : undefined
}

const fieldsOfAll = (decoders: readonly Any[]): Field[] | undefined => {
  const found = decoders.map(fieldsOf)
  return found.every((fields) => fields !== undefined) ? found.flat() : undefined
}

/** Inputs that all the decoders might accept. */
const candidatesForAll = (decoders: readonly Any[], context: Context): Inputs => {
  const fields = fieldsOfAll(decoders)
  if (fields) return objects(fields, context)
  const wish = decoders.reduce((sum, decoder) => factsOf(decoder, sum), context.wish)
  const each = decoders.map((decoder) => inputsOf(decoder, { ...context, wish }))
  return oneOf([
    all(each)?.map((inputs) => inputs.reduce(overlay)),
    all(each)?.map((inputs) => inputs.reduceRight(overlay)),
    ...(each.includes(undefined) ? [] : each),
  ])
}

const forAll = (decoders: readonly Any[], context: Context): Inputs => {
  if (decoders.length === 1) return inputsOf(decoders[0]!, context)
  const candidates = candidatesForAll(decoders, context)
  // The intersection around them has the last word, since there strict ones share their keys.
  const isStructured = (input: unknown): boolean => typeof input === 'object' && input !== null
  const passes = (input: unknown): boolean =>
    isStructured(input) || decoders.every(({ is }) => is(input))
  return candidates && new Filtered(candidates, passes, context.place)
}

const unlessRefused = <A>(derive: () => A): A | undefined => {
  try {
    return derive()
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

/** Works from both ends: the first decoder's inputs, and the second's, encoded by the first. */
const compositions = ({ inner, next }: Composition, context: Context): Inputs => {
  const encode = unlessRefused(() => toEncoder(inner))
  const forFirst = inputsOf(inner, { ...context, wish: {} })
  if (!encode) return forFirst
  const encoded = inputsOf(next, context)?.map((value) => {
    try {
      return encode(value)
    } catch {
      // It is not a value that the first gives, and the filter drops it.
      return undefined
    }
  })
  return encoded && oneOf([encoded, forFirst])
}

const recursions = ({ resolve, maxDepth }: Recursion, context: Context): Inputs => {
  const fuel = Math.min(context.fuel, maxDepth) - 1
  return fuel < 0
    ? undefined
    : inputsOf(resolve().target, { ...context, fuel, isInRecursion: true })
}

/** Inputs that are built to pass wherever the description says how. */
const candidatesFor = (description: Description, context: Context): Inputs => {
  const { place, wish } = context
  const refuse = (what: string): never => {
    throw new Refusal(
      'toArbitrary',
      place,
      `nothing says what ${what} accepts`,
      'use withArbitrary',
    )
  }
  switch (description.kind) {
    case 'string':
      return strings(wish)
    case 'number':
      return numbers(wish)
    case 'boolean':
      return fc.boolean()
    case 'unknown':
      return anything(wish)
    case 'literal':
      return description.values.length ? fc.constantFrom(...description.values) : undefined
    case 'opaque':
      return refuse('a bare function, flatMap or bind')
    case 'check':
      if (description.isOpaque) return refuse('instanceOf or fromRefinement')
      return inputsOf(description.inner, { ...context, wish: combine(wish, description.facts) })
    case 'map':
    case 'parse': {
      const { inner, from, output, facts = {} } = description
      return from && output && asksAnything(wish)
        ? inputsOf(output, context)?.map((value) => from(value as never))
        : inputsOf(inner, { ...context, wish: facts })
    }
    case 'compose':
      return compositions(description, context)
    case 'option':
      return oneOf([
        fc.constantFrom(...description.absent),
        inputsOf(description.inner, within(context, place)),
      ])
    case 'default':
      return oneOf([ABSENT, inputsOf(description.inner, context)])
    case 'recover':
      return (
        inputsOf(description.inner, context) ?? (description.rescues ? anything({}) : undefined)
      )
    case 'array':
      return lists(inputsOf(description.item, within(context, atItems(place))), context)
    case 'tuple':
      return all(
        description.items.map((item, index) =>
          inputsOf(item, within(context, atKey(place, index))),
        ),
      )
    case 'record':
      return records(description, context)
    case 'object':
      return objects(description.fields, context)
    case 'union':
      return oneOf(description.members.map((member) => inputsOf(member, context)))
    case 'intersection':
      return candidatesForAll(description.members, context)
    case 'recursive':
      return recursions(description, context)
  }
}

/** Whether a decoder can refuse an input whose parts are all accepted. */
const mayRefuse = (description: Description): boolean =>
  description.kind === 'record'
    ? description.key !== undefined
    : 'inner' in description || description.kind === 'intersection'

const inputsOf = (decoder: Any, context: Context): Inputs => {
  const description = describe(decoder)
  const given = description.overrides?.arbitrary as Inputs
  const known = context.known.get(description) ?? []
  const isReusable = !asksAnything(context.wish)
  if (isReusable && context.fuel in known) return known[context.fuel]

  const candidates = given ?? candidatesFor(description, context)
  const isFiltered = candidates && (given || mayRefuse(description))
  const inputs = isFiltered ? new Filtered(candidates, decoder.is, context.place) : candidates
  if (isReusable) {
    known[context.fuel] = inputs
    context.known.set(description, known)
  }
  return inputs
}

/** Recursion goes this deep, or deeper where the smallest value needs it. */
const FUELS = [4, 6, 8, 12]

export const generatorOf = (decoder: Any): fc.Arbitrary<unknown> => {
  const known = new Map<Description, Inputs[]>()
  for (const fuel of FUELS) {
    const inputs = inputsOf(decoder, { place: '', wish: {}, fuel, isInRecursion: false, known })
    if (inputs) return inputs
  }
  const problem =
    'nothing is accepted, through never, bounds that cross or recursion with no way out'
  throw new Refusal('toArbitrary', '', problem, 'correct the decoder, or use withArbitrary')
}
