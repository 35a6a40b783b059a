import { MARKER } from '../laws/secret-places.js'
import { type Recipe, withoutSensitive } from '../support/random/recipe.js'
import { show } from '../support/show.js'
import { type Build, decoderOf, type Mode } from './builds.js'
import { type Case, inBothBuilds } from './comparison.js'

/** What an error does with the markers in an input. */
export interface Markers {
  readonly shown: string[]
  /** Those that the same build would show, but for `sensitive`. */
  readonly hidden: string[]
}

export type Disclosure = Case<Markers>

const reading = (build: Build, recipe: Recipe, mode?: Mode) => {
  const decoder = decoderOf(build, recipe, mode)
  return (input: unknown) => {
    const result = decoder(input)
    const issues = result._tag === 'Left' ? result.left.issues : []
    const text = show(issues.map((issue) => [issue, issue.cause]))
    return {
      codes: issues.map(({ code }) => code).join(),
      markers: [...new Set(text.match(new RegExp(MARKER, 'g')))],
    }
  }
}

export const disclosure = (build: Build, recipe: Recipe, mode?: Mode) => {
  const readers = [reading(build, recipe, mode), reading(build, withoutSensitive(recipe))]
  return (input: unknown): Markers => {
    const [guarded, frank] = readers.map((read) => read(input))
    // In 5e56ed3, `sensitive` could change which issues there were. A lost issue hides nothing.
    const candidates = guarded.codes === frank.codes ? frank.markers : []
    const shown = guarded.markers
    return { shown, hidden: candidates.filter((marker) => !shown.includes(marker)) }
  }
}

export const disclosures = inBothBuilds(disclosure)

export const newlyShown = ({ before, after }: Disclosure) =>
  before.hidden.filter((marker) => after.shown.includes(marker))

export const newlyHidden = ({ before, after }: Disclosure) =>
  before.shown.filter((marker) => after.hidden.includes(marker))
