import { forAll } from '../laws/law.js'
import { withSecrets } from '../laws/secret-places.js'
import { recipe, uses } from '../support/random/recipe.js'
import { runs } from '../support/runs.js'
import { allowing, distinct, recipesOf } from './comparison.js'
import { corrections } from './corrections/secrets.js'
import { disclosures, newlyHidden, newlyShown } from './disclosures.js'
import { RELEASES } from './releases.js'

const numRuns = runs(2)

const expectStillHidden = allowing([], disclosures, (found) => newlyShown(found).length > 0)
const expectStillShown = allowing(
  corrections,
  disclosures,
  (found) => newlyHidden(found).length > 0,
)

it.each(RELEASES)('errors hide the values that those of %s hid, and show the rest', (release) => {
  const counts = { shown: 0, hidden: 0 }
  const secretive = recipesOf(release, 'secretive').filter((made) => uses(made, 'sensitive'))
  forAll(
    secretive,
    (made, inputs) => {
      // Markers in the secrets alone let a decode reach later steps. Markers everywhere test the rest.
      const marked = [made, recipe('sensitive', made)].flatMap((places) =>
        inputs.map((input) => withSecrets(places, input)),
      )
      for (const found of distinct(marked).flatMap(disclosures(release, made))) {
        expectStillHidden(found)
        expectStillShown(found)
        counts.shown += found.before.shown.length
        counts.hidden += found.before.hidden.length
      }
    },
    numRuns,
  )
  expect(Math.min(counts.shown, counts.hidden)).toBeGreaterThan(numRuns)
})
