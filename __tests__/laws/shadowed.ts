import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { build, type Maker, type Recipe, recipe } from '../support/random/recipe.js'

// The one limit of the law of encoding. For `oneOf(strict(object({ a })), object({ a, b: optional }))`, the
// input `{ a: 1, stray: 0 }` gives `{ a: 1, b: none }`. Only the stray key got that past the first member,
// and the value has no trace of it. Nor may an encoder throw: it can't tell the value from one that was
// made by hand for the first member, and the releases write it as that member's. So such a value has to
// be read back, but not as an equal one.

type Any = D.Decoder<unknown>

const lax = (root: Recipe): Recipe =>
  root.name === 'strict' || root.name === 'deepStrict'
    ? lax(root.parts[0])
    : { ...root, parts: root.parts.map(lax) }

/** A recipe in which each member of a union has the `deepPartial` that is around the union. */
const spreadingPartial = (root: Recipe, isInside = false): Recipe => {
  const isUnion = root.name === 'oneOf' || root.name === 'alt'
  const parts = root.parts.map((part) =>
    spreadingPartial(part, isInside || root.name === 'deepPartial'),
  )
  return {
    ...root,
    parts: isUnion && isInside ? parts.map((part) => recipe('deepPartial', part)) : parts,
  }
}

/** The members of each union in a recipe, in the order in which the unions are made. */
const unionsOf = (
  root: Recipe,
  listen: (union: number, member: number, value: unknown) => void,
) => {
  const unions: Any[][] = []
  const maker: Maker = ({ name }, members, make) => {
    if (name !== 'oneOf' && name !== 'alt') return make(members)
    const union = unions.push(members) - 1
    const hearing = (at: number) => (value: unknown) => (listen(union, at, value), true)
    return make(members.map((member, at) => D.refine(hearing(at), 'never fails')(member)))
  }
  return { unions, decoder: build(D, spreadingPartial(root), undefined, maker) }
}

/**
 * Whether decoding the input takes a member of a union that can't write its value, or whose encoding of
 * that value an earlier member accepts.
 */
export const isShadowed = (root: Recipe, input: unknown) => {
  const heard: [union: number, member: number, value: unknown][] = []
  const { unions, decoder } = unionsOf(root, (...call) => heard.push(call))
  // Under `allOf`, a strict member tolerates the keys of the others.
  const laxTaken: string[] = []
  const laxly = unionsOf(lax(root), (union, member) => laxTaken.push(`${union} ${member}`))
  decoder(input)
  laxly.decoder(input)
  const takenWithoutStrict = new Set(laxTaken)
  return [...heard].some(([union, member, value]) => {
    const own = E.tryCatch(() => toEncoder(unions[union][member])(value), String)
    const earlier = laxly.unions[union].slice(0, member)
    // Under `allOf`, an earlier member may accept the encoding only with the keys that the others write.
    const takes = (rival: Any, at: number) =>
      E.isLeft(own) || rival.is(own.right) || takenWithoutStrict.has(`${union} ${at}`)
    return E.isLeft(own) || earlier.some(takes)
  })
}
