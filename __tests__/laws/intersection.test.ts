import fc from 'fast-check'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { isJson, oracle, TARGETS } from '../support/ajv.js'
import { subject } from '../support/check.js'
import { key } from '../support/random/forms.js'
import { build, literal, object, type Recipe, recipe } from '../support/random/recipe.js'
import { type Level, recipes } from '../support/random/recipes.js'
import { show } from '../support/show.js'
import { broken, forAll, numRuns } from './law.js'

type Field = readonly [string, Recipe]

/** An `allOf` of objects, some of them in an `allOf` of their own, with no key twice. */
const intersections = (level: Level) => {
  const field = fc.oneof(
    // JavaScript moves a numeric key to the front of the one object, so it has no like order.
    {
      arbitrary: fc.tuple(
        key.filter((name) => name !== '0'),
        recipes(level),
      ),
      weight: 4,
    },
    // Data that looks like an Option is data.
    fc.constantFrom<Field>(['_tag', literal('None')], ['_tag', literal('Some')]),
    fc.constant<Field>(['value', recipe('number')]),
  )
  const fields = fc.uniqueArray(field, { maxLength: 4, selector: ([name]) => name })
  return fc.tuple(fields, fc.nat(4), fc.nat(4), fc.nat(2)).map(([all, x, y, grouping]) => {
    const [start, end] = [Math.min(x, y), Math.max(x, y)]
    const [a, b, c] = [all.slice(0, start), all.slice(start, end), all.slice(end)].map(object)
    const members = [
      [a, b, c],
      [recipe('allOf', a, b), c],
      [a, recipe('allOf', b, c)],
    ]
    return recipe('allOf', ...members[grouping])
  })
}

const fieldsOf = ({ keys, parts }: Recipe): Field[] =>
  keys ? keys.map((name, at) => [name, parts[at]]) : parts.flatMap(fieldsOf)

/** Checks that `observe` can't tell an `allOf` from the one object. */
const expectAlike = (
  level: Level,
  observe: (decoder: D.Decoder<unknown>) => (input: unknown) => unknown,
  runs = numRuns,
) => {
  let accepted = 0
  forAll(
    intersections(level),
    (made, inputs) => {
      const decoders = [made, object(fieldsOf(made))].map((each) => subject(build(D, each)))
      const observers = decoders.map(observe)
      for (const input of inputs) {
        const [allOf, oneObject] = observers.map((see) => see(input))
        if (show(allOf) !== show(oneObject)) {
          throw broken('allOf differs from the one object.', { input, allOf, oneObject })
        }
        if (decoders[1].is(input)) accepted++
      }
    },
    runs,
  )
  expect(accepted).toBeGreaterThan(runs)
}

describe('allOf of plain objects with different keys is the one object with all their fields', () => {
  it('in its values, their key order and its issues', () => {
    expectAlike('any', (decoder) => (input) => ({
      result: E.mapLeft((error: D.DecoderError) => error.toJSON())(decoder(input)),
      is: decoder.is(input),
    }))
  })

  it('in what its encoder writes', () => {
    expectAlike('encodable', (decoder) => {
      const encode = toEncoder(decoder)
      return (input) =>
        E.tryCatch(
          () => encode(decoder.forceDecode(input)),
          (error) => (error as Error).name,
        )
    })
  })

  it.each(TARGETS)('in the verdicts of its JSON Schema, for %s', (target) => {
    expectAlike(
      'any',
      (decoder) => {
        const validate = oracle(decoder, target)
        return (input) => isJson(input) && validate(input)
      },
      Math.ceil(numRuns / 4),
    )
  })
})
