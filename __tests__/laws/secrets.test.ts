import { inspect } from 'node:util'
import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { subject } from '../support/check.js'
import {
  build,
  nodesOf,
  object,
  type Recipe,
  uses,
  withoutSensitive,
} from '../support/random/recipe.js'
import { recipes } from '../support/random/recipes.js'
import { show } from '../support/show.js'
import { broken, forAll, numRuns } from './law.js'
import { isNearSecret, MARKER, withSecrets } from './secret-places.js'

const secretive = recipes('secretive').filter((recipe) => uses(recipe, 'sensitive'))

/** Every way in which an error is read. */
const readings = (error: D.DecoderError) => [
  error.message,
  String(error),
  error.stack,
  JSON.stringify(error),
  D.drawError(error),
  show(D.fieldErrors(error)),
  show(error),
  inspect([error.issues, error.path, error.cause, { ...error }], {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    showHidden: true,
  }),
]

const expectNoSecret = (error: D.DecoderError, input: unknown) => {
  const leak = readings(error).find((text) => MARKER.test(text ?? ''))
  if (leak) throw broken('An error shows a secret.', { input, leak })
}

const plantedIn = (recipe: Recipe, inputs: unknown[]) =>
  inputs.map((input) => withSecrets(recipe, input)).filter((input) => MARKER.test(show(input)))

it('no secret appears in a Left, or in what forceDecode throws', () => {
  let count = 0
  forAll(secretive, (recipe, inputs) => {
    const decoder = subject(build(D, recipe))
    for (const input of plantedIn(recipe, inputs)) {
      const result = decoder(input)
      if (E.isRight(result)) continue
      expectNoSecret(result.left, input)
      const forced = E.tryCatch(
        () => decoder.forceDecode(input),
        (thrown) => thrown as D.DecoderError,
      )
      if (E.isLeft(forced)) expectNoSecret(forced.left, input)
      count++
    }
  })
  expect(count).toBeGreaterThan(numRuns)
})

const recovers = (recipe: Recipe) =>
  uses(recipe, 'attempt', 'withFallback', 'fallbackTo7', 'lenientArray')

/** A decode inside a callback knows nothing of the definition around it. */
const recoversInCallback = (recipe: Recipe) =>
  nodesOf(recipe).some(
    (node) => ['bare', 'flatMap'].includes(node.name) && (recovers(node) || uses(node, 'self')),
  )

it('no secret appears in an error that attempt, withFallback or lenientArray hands out', () => {
  let count = 0
  const recovering = secretive.filter((recipe) => recovers(recipe) && !recoversInCallback(recipe))
  forAll(recovering, (recipe, inputs) => {
    const handedOut: D.DecoderError[] = []
    const decoder = subject(
      build(D, recipe, (_, argument) => {
        if (argument instanceof D.DecoderError) handedOut.push(argument)
      }),
    )
    for (const input of plantedIn(recipe, inputs)) {
      decoder(input)
      count += handedOut.length
      for (const error of handedOut.splice(0)) expectNoSecret(error, input)
    }
  })
  expect(count).toBeGreaterThan(numRuns)
})

const issuesOf = (result: E.Either<D.DecoderError, unknown>) =>
  E.isLeft(result) ? result.left.issues : []

it('values in other places are still shown', () => {
  let count = 0
  const beside = fc
    .tuple(secretive, recipes('any'))
    .map(([a, b]) => object(Object.entries({ a, b })))
  forAll(fc.oneof(secretive, beside), (recipe, inputs) => {
    const [decoder, frank] = [subject(build(D, recipe)), build(D, withoutSensitive(recipe))]
    for (const input of inputs) {
      const issues = issuesOf(decoder(input))
      for (const { code, path, message } of issuesOf(frank(input))) {
        if (!/^expected .*, got /.test(message) || isNearSecret(recipe, path)) continue
        // Which issues there are is not this law's concern: only what they say.
        const found = issues.filter(
          (issue) => issue.code === code && show(issue.path) === show(path),
        )
        if (found.length === 0) continue
        if (!found.some((issue) => issue.message === message)) {
          throw broken('A value that is no secret is hidden.', { input, message, found })
        }
        count++
      }
    }
  })
  expect(count).toBeGreaterThan(numRuns / 2)
})
