import * as fc from 'fast-check'
import { describe, type Field, type RecordOf } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { overlay } from '../derive/overlay.js'
import { atItems, atKey } from '../derive/place.js'
import { ABSENT, all, type Context, within } from './context.js'
import { Filtered } from './filter.js'
import { type Inputs, oneOf } from './scalars.js'
import { combine, type Wish } from './wish.js'

type Any = Decoder<unknown>

export const lists = (
  item: Inputs,
  { wish, isInRecursion }: Context,
): fc.Arbitrary<unknown[]> | undefined => {
  const { minLength = 0, maxLength = Infinity } = wish
  if (minLength > maxLength || (!item && minLength > 0)) return undefined
  const longest = item ? Math.min(maxLength, minLength + (isInRecursion ? 3 : 6)) : 0
  return fc.array(item ?? ABSENT, { minLength, maxLength: longest })
}

export const records = ({ key, value }: RecordOf, context: Context): Inputs => {
  const inner = within(context, atItems(context.place))
  const keys = key ? context.inputsOf(key, inner) : fc.string()
  const entries = lists(all([keys, context.inputsOf(value, inner)]), inner)!
  return entries.map((found) => Object.fromEntries(found as [string, unknown][]))
}

/** Several fields with one key are those of an intersection's members. */
export const objects = (fields: readonly Field[], context: Context): Inputs => {
  const keys = [...new Set(fields.map(({ key }) => key))]
  const values = keys.map((key) => {
    const sharing = fields.filter((field) => field.key === key)
    const inner = within(context, atKey(context.place, key))
    const present = forAll(
      sharing.map(({ decoder }) => decoder),
      inner,
    )
    return sharing.every(({ optional }) => optional) ? oneOf([ABSENT, present]) : present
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
export const candidatesForAll = (decoders: readonly Any[], context: Context): Inputs => {
  const fields = fieldsOfAll(decoders)
  if (fields) return objects(fields, context)
  const wish = decoders.reduce((sum, decoder) => factsOf(decoder, sum), context.wish)
  const each = decoders.map((decoder) => context.inputsOf(decoder, { ...context, wish }))
  const together = all(each)
  if (!together) return undefined
  return oneOf([
    together.map((inputs) => inputs.reduce(overlay)),
    together.map((inputs) => inputs.reduceRight(overlay)),
    ...each,
  ])
}

const forAll = (decoders: readonly Any[], context: Context): Inputs => {
  if (decoders.length === 1) return context.inputsOf(decoders[0]!, context)
  const candidates = candidatesForAll(decoders, context)
  // The intersection around them has the last word, since there strict ones share their keys.
  const isStructured = (input: unknown): boolean => typeof input === 'object' && input !== null
  const passes = (input: unknown): boolean =>
    isStructured(input) || decoders.every(({ is }) => is(input))
  return candidates && new Filtered(candidates, passes, context.place)
}
