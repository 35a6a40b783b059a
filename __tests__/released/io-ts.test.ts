import fc from 'fast-check'
import * as t from 'io-ts'
import * as T from 'io-ts-types'
import { forAll } from '../laws/law.js'
import type { FormName } from '../support/random/forms.js'
import { literal, recipe, wrapped } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { show } from '../support/show.js'
import { bridgeOf, bridgings, placesThatDiffer } from './bridges.js'
import { type Build, current, releases } from './builds.js'
import { allowing, distinct, existsIn, recipesOf } from './comparison.js'
import { corrections } from './corrections/io-ts.js'
import { decodings, differs } from './decodings.js'
import { FIRST, RELEASES } from './releases.js'

const expectUnchanged = allowing(corrections, bridgings, (one) => placesThatDiffer(one).length > 0)

/** The general recipes are seldom an enum, which is what `t.record` looks inside. */
const enums = fc
  .tuple(
    fc.constantFrom<FormName | undefined>(undefined, 'refine', 'withMessage', 'lazy', 'nullable'),
    fc.array(fc.constantFrom('eur', 'usd', 'gbp', 1, null).map(literal), { minLength: 1 }),
  )
  .map(([name, members]) => wrapped(name, recipe('oneOf', ...members)))

const Post = t.intersection([
  t.type({ at: T.DateFromISOString, tags: t.array(t.union([t.string, t.Int])) }),
  t.partial({ note: T.optionFromNullable(t.string) }),
])

const posts = [
  { at: '2024-02-29T00:00:00.000Z', tags: ['a', 1], note: null },
  { at: '2024-02-29T00:00:00.000Z', tags: [], note: 'a', more: 1 },
  { at: 'never', tags: [1.5, 'a', null], note: 1 },
  {},
  null,
]

describe.each(RELEASES.filter((release) => release !== FIRST))('%s', (release) => {
  it.each([
    ['random decoders', recipesOf(release, 'any')],
    ['enums', enums.filter((made) => existsIn(release, made))],
  ])('io-ts gives the same for converted %s', (_, recipes) => {
    let count = 0
    forAll(
      recipes,
      (recipe, inputs) => {
        const [bare, bridged] = [decodings(release, recipe), bridgings(release, recipe)]
        // Where the decoder itself has changed, its own corrections must account for that.
        for (const input of distinct(inputs).filter((one) => !bare(one).some(differs))) {
          bridged(input).forEach(expectUnchanged)
          count++
        }
      },
      runs(1),
    )
    expect(count).toBeGreaterThan(runs(1))
  })

  it('a codec gives the same values, paths, encodings and guard, there and back', () => {
    const observe = (build: Build) => {
      const { fromIoTs, toIoTs } = bridgeOf(build)
      const { object, optional, int } = build.library
      const decoder = object({ post: fromIoTs(Post), likes: optional(int) })
      const codec = t.intersection([toIoTs(decoder), t.type({ id: t.string })])
      return posts.map((post) => {
        const [ours, theirs] = [decoder({ post }), codec.decode({ post, id: 'a' })]
        if (theirs._tag === 'Right')
          return show([ours, theirs, codec.is(theirs.right), codec.encode(theirs.right)])
        return show([
          ours._tag === 'Left' && ours.left.issues.map(({ code, path }) => [code, path]),
          theirs.left.map(({ context }) => context.map(({ key }) => key)),
        ])
      })
    }
    expect(observe(current)).toEqual(observe(releases[release]))
  })
})
