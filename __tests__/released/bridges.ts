import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as Bridge from 'fp-decode/io-ts'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import type { Recipe } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import { type Build, decoderOf, type Mode } from './builds.js'
import { type Case, inBothBuilds } from './comparison.js'

export const bridgeOf = ({ folder }: Build): typeof Bridge =>
  createRequire(join(folder, 'package.json'))('fp-decode/io-ts')

/** The places where a program puts a converted decoder, each with its input for that of the decoder. */
const PLACES = {
  alone: (codec, input) => [codec, input],
  field: (codec, input) => [t.type({ a: codec }), { a: input }],
  member: (codec, input) => [t.union([t.type({ tag: t.literal('other') }), codec]), input],
  keys: (codec, input) => [
    t.record(codec, t.number),
    typeof input === 'string' ? { [input]: 1 } : {},
  ],
} satisfies Record<string, (codec: t.Mixed, input: unknown) => [t.Mixed, unknown]>

export type Place = keyof typeof PLACES

/** For each place, the value that io-ts gives, or `refused`. Words and names in errors may change. */
export type Verdicts = Record<Place | 'back', string>

export type Bridging = Case<Verdicts>

export const bridgings = inBothBuilds((build: Build, recipe: Recipe, mode?: Mode) => {
  const { fromIoTs, toIoTs } = bridgeOf(build)
  const codec = toIoTs(decoderOf(build, recipe, mode))
  const back = fromIoTs(codec)
  return (input: unknown) => {
    const inPlaces = Object.entries(PLACES).map(([name, put]) => {
      const [outer, whole] = put(codec, input)
      return [name, E.match(() => 'refused', show)(outer.decode(whole))]
    })
    const result = back(input)
    const shown =
      result._tag === 'Right' ? result.right : result.left.issues.map(({ path }) => path)
    return { ...Object.fromEntries(inPlaces), back: show([result._tag, shown]) } as Verdicts
  }
})

export const placesThatDiffer = ({ before, after }: Bridging) =>
  (Object.keys(before) as (keyof Verdicts)[]).filter((place) => before[place] !== after[place])
