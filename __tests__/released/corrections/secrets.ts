import { object, recipe } from '../../support/random/recipe.js'
import { releases } from '../builds.js'
import type { Correction } from '../comparison.js'
import { type Disclosure, disclosure, newlyHidden } from '../disclosures.js'

const secret = recipe('sensitive', recipe('string'))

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
    covers: (found) => {
      const { hidden } = disclosure(releases.b9ff645, found.recipe)(found.input)
      return newlyHidden(found).every((marker) => hidden.includes(marker))
    },
  },
]
