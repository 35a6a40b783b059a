import { describe, type Description, type ObjectOf, type Recursion } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { kindOf, type Literal } from '../core/values.js'

// What a decoder might accept, as far as its description tells. Every answer errs on the side of
// "might", so that a union can safely skip a member that is ruled out.

/** The first test that an input meets, with every wrapper and union peeled away. */
export type Alternative =
  | Extract<
      Description,
      { kind: 'string' | 'number' | 'boolean' | 'array' | 'tuple' | 'record' | 'object' }
    >
  | { readonly kind: 'literal'; readonly values: readonly Literal[] }
  | { readonly kind: 'all'; readonly members: readonly (readonly Alternative[])[] }
  | { readonly kind: 'anything' }

const ANYTHING: Alternative = { kind: 'anything' }

/** Which recursive decoders to look into. */
type Peek = (recursion: Recursion) => boolean

export const targetOf = (recursion: Recursion): Decoder<unknown> | undefined => {
  try {
    return recursion.resolve().target
  } catch {
    // Running the decoder meets the same throw, and reports it.
    return undefined
  }
}

/** It looks into at most `hops` recursive decoders on each branch, since a factory's never end. */
export const alternativesOf = (decoder: Decoder<unknown>, peek?: Peek, hops = 1): Alternative[] => {
  const description = describe(decoder)
  const within = (part: Decoder<unknown>): Alternative[] => alternativesOf(part, peek, hops)
  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'literal':
    case 'array':
    case 'tuple':
    case 'record':
    case 'object':
      return [description]
    case 'unknown':
    case 'function':
      return [ANYTHING]
    case 'check':
    case 'map':
    case 'parse':
    case 'compose':
      return within(description.inner)
    case 'option':
      return [...within(description.inner), { kind: 'literal', values: description.absent }]
    case 'default':
      return [...within(description.inner), { kind: 'literal', values: [undefined] }]
    case 'recover':
      // A sensitive decoder must report its own failure, which a union would do in its place.
      return description.rescues || description.conceal
        ? [...within(description.inner), ANYTHING]
        : within(description.inner)
    case 'union':
      return description.members.flatMap(within)
    case 'intersection':
      return [{ kind: 'all', members: description.members.map(within) }]
    case 'recursive': {
      const target = hops > 0 && peek?.(description) && targetOf(description)
      return target ? alternativesOf(target, peek, hops - 1) : [ANYTHING]
    }
  }
}

export const mightAccept = (alternatives: readonly Alternative[], kind: string): boolean =>
  alternatives.some((alternative) => {
    switch (alternative.kind) {
      case 'string':
      case 'number':
      case 'boolean':
        return alternative.kind === kind
      case 'literal':
        return alternative.values.some((value) => kindOf(value) === kind)
      case 'array':
      case 'tuple':
        return kind === 'array'
      case 'record':
      case 'object':
        return kind === 'object'
      case 'all':
        return alternative.members.every((member) => mightAccept(member, kind))
      case 'anything':
        return true
    }
  })

/** The alternatives, with those of an intersection's members in its place. */
export const partsOf = (alternatives: readonly Alternative[]): Alternative[] =>
  alternatives.flatMap((alternative) =>
    alternative.kind === 'all' ? alternative.members.flatMap(partsOf) : alternative,
  )

export const objectsIn = (alternatives: readonly Alternative[]): ObjectOf[] =>
  partsOf(alternatives).filter((part): part is ObjectOf => part.kind === 'object')
