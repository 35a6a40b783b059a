import { isNearSecret } from '../../laws/secret-places.js'
import { object, recipe } from '../../support/random/recipe.js'
import { decoderOf, releases } from '../builds.js'
import type { Correction } from '../comparison.js'
import { type Disclosure, disclosure, newlyHidden } from '../disclosures.js'

const secret = recipe('sensitive', recipe('string'))

/** The newly hidden markers that b9ff645 still showed. */
const hiddenOnlyNow = (found: Disclosure) => {
  const { shown } = disclosure(releases.b9ff645, found.recipe)(found.input)
  return newlyHidden(found).filter((marker) => shown.includes(marker))
}

/** The secrets that the releases showed. No correction may show what a release hid. */
export const corrections: readonly Correction<Disclosure>[] = [
  {
    name: 'a value that could reach a sensitive decoder is hidden, whatever fails',
    why: 'Another member of a union, or a step after the object around the secret, quoted it.',
    releases: ['5e56ed3'],
    example: {
      recipe: recipe('parseQuoting', object([['a', secret]])),
      input: { a: 'hunter2' },
    },
    covers: (found) => hiddenOnlyNow(found).length === 0,
  },
  {
    name: 'text in the place of a container with a secret is not quoted',
    why: "The text may be the container's JSON.",
    releases: ['5e56ed3', 'b9ff645'],
    example: { recipe: object([['a', secret]]), input: '{"a":"hunter2"}' },
    covers: (found) => {
      const { recipe, input } = found
      const result = decoderOf(releases.b9ff645, recipe)(input)
      const quoting = (result._tag === 'Left' ? result.left.issues : []).filter(
        ({ code, path, message }) =>
          code === 'type' && message.includes('got "') && isNearSecret(recipe, path),
      )
      return hiddenOnlyNow(found).every((marker) =>
        quoting.some(({ message }) => message.includes(marker)),
      )
    },
  },
]
