import { inspect } from 'node:util'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { toInputArbitrary } from 'fp-decode/arbitrary'
import { fromEnv, fromForm, fromHeaders, fromRow } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { checkAt, each } from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { validatorOf } from '../support/ajv.js'
import { subject } from '../support/check.js'
import type { FormName } from '../support/random/forms.js'
import { inputsOf } from '../support/random/inputs.js'
import { build, nodesOf, object, print, type Recipe, uses } from '../support/random/recipe.js'
import { type Level, recipes } from '../support/random/recipes.js'
import { toQuery, toVariables } from '../support/random/texts.js'
import { runs } from '../support/runs.js'
import { broken } from './law.js'

// The law: a transparent wrapper, around any part of a decoder, changes nothing but the words of an error.
//
// It has these exceptions:
//
// - An object operator, such as `strict` or `withRest`, takes the object or the tuple itself.
// - `optionalKey` has to be the outermost operator of its field, but for `annotate`.
// - `deepStrict` and `deepPartial` copy a decoder as it is defined, and so can't see whether an object is
//   behind the `recursive` in `compose(next)(recursive(() => d))`.
// - `allOf` makes one object of bare objects, and runs wrapped ones apart. The keys may then come in
//   another order, and the `encoded` schema may be wider. A strict object and an open one become a strict
//   one, but wrapped, the open one still takes the keys that are only tolerated.
// - `recursive(() => d)` counts as a level of `d`'s depth, so an input reaches a `maxDepth` sooner.
// - In a bad input, `checkAt` goes into the member that a union blames, and a wrapper may change which.
//   It also goes into each member of an `allOf` that runs apart, whose keys no merge has dropped yet.
// - A union finds no tag behind `recursive`, so in a form its members must then agree on an empty field.
// - A form fills in absent groups until `recursive` shows that they have no end. One more shows it sooner.

type Any = D.Decoder<unknown>

const WRAPPERS = {
  withMessage: (decoder: Any): Any => D.withMessage('x')(decoder),
  annotate: (decoder: Any): Any => D.annotate({})(decoder),
  recursive: (decoder: Any): Any => D.recursive(() => decoder),
  oneOf: (decoder: Any): Any => D.oneOf(decoder),
}

const OBJECT_OPERATORS: FormName[] = ['strict', 'loose', 'partial', 'withRest', 'renameKeys']

/** The parts of a recipe that may be wrapped. */
const placesIn = (root: Recipe) => {
  const taken = nodesOf(root).flatMap(({ name, parts }) =>
    OBJECT_OPERATORS.includes(name) ? parts : [],
  )
  return nodesOf(root).filter((part) => !taken.includes(part))
}

type Wrapper = keyof typeof WRAPPERS

const wrappersFor = (root: Recipe) => {
  const hasMaxDepth = nodesOf(root).some(({ name, value }) => name === 'self' && value)
  return (Object.keys(WRAPPERS) as Wrapper[]).filter((one) => one !== 'recursive' || !hasMaxDepth)
}

/** Says where a wrapper is not to be put. */
type Exception = (wrapper: Wrapper, part: Recipe) => boolean

const isUnseenByForm: Exception = (wrapper, part) =>
  wrapper === 'recursive' && uses(part, 'literal', 'self')

/** The bare members of an `allOf`, and those of any `allOf` among them. */
const joinedIn = (part: Recipe): FormName[] =>
  ['allOf', 'annotate'].includes(part.name) ? part.parts.flatMap(joinedIn) : [part.name]

const joinsStrictWithOpen = (part: Recipe) => {
  const has = (...names: FormName[]) => joinedIn(part).some((name) => names.includes(name))
  return has('strict', 'deepStrict') && has('loose', 'withRest')
}

/** A decoder, the same with a wrapper around one of its parts or around all, and inputs for them. */
const pairs = (source: fc.Arbitrary<Recipe>, isException?: Exception) =>
  source
    .filter((recipe) => !nodesOf(recipe).some(joinsStrictWithOpen))
    .chain((recipe) =>
      fc
        .tuple(
          fc.constantFrom(...wrappersFor(recipe)),
          fc.option(fc.constantFrom(...placesIn(recipe)), { freq: 2 }),
          inputsOf(recipe),
        )
        .map(([wrapper, place, inputs]) => {
          const places = (place ? [place] : placesIn(recipe)).filter(
            (part) => !isException?.(wrapper, part),
          )
          const wrapped = build(D, recipe, undefined, (part, parts, make) =>
            places.includes(part) ? WRAPPERS[wrapper](make(parts)) : make(parts),
          )
          const toString = () =>
            `${wrapper} around ${place ? print(place) : 'every part'} in ${print(recipe)}`
          return { recipe, bare: build(D, recipe), wrapped, inputs, toString }
        }),
    )

const show = (value: unknown) => {
  if (value instanceof URLSearchParams) value.sort()
  return inspect(value, { depth: null, breakLength: Infinity, compact: true, sorted: true })
}

/** What a call gives, as text. A refusal's words may name a wrapper, so only its class counts. */
const outcome = (call: () => unknown) => {
  try {
    return show(call())
  } catch (error) {
    return `throws a ${(error as Error).name}`
  }
}

const decoded = (decoder: Any, input: unknown) => E.mapLeft(() => 'refused')(decoder(input))

/** `observe` is given each of the two decoders, and says what it sees for an input. */
const holdsFor = (
  source: Level | fc.Arbitrary<Recipe>,
  observe: (decoder: Any, bare: Any, recipe: Recipe) => (input: unknown) => unknown,
  times = 0.5,
  isException?: Exception,
) =>
  fc.assert(
    fc.asyncProperty(
      pairs(typeof source === 'string' ? recipes(source) : source, isException),
      async ({ recipe, bare, wrapped, inputs }) => {
        const [before, after] = [bare, wrapped].map((one) => observe(one, bare, recipe))
        for (const input of inputs) {
          const [without, within] = [show(await before(input)), show(await after(input))]
          if (without !== within)
            throw broken('A wrapper changed this.', { input, without, within })
        }
      },
    ),
    { numRuns: runs(times), includeErrorInReport: true },
  )

test('no verdict or value', () =>
  holdsFor(
    'any',
    (plain) => {
      const decoder = subject(plain)
      // `attempt` and `withFallback` put a summary of an error in the value, and errors may differ.
      const withoutErrors = (text: string) => text.replace(/'\[\[".*?\]\]'/gs, 'an error')
      return (input) => [withoutErrors(show(decoded(decoder, input))), decoder.is(input)]
    },
    2,
  ))

test('no encoding, guard or Eq', () =>
  holdsFor(
    'encodable',
    (plain, bare) => {
      const decoder = subject(plain)
      const [encode, isValue, { equals }] = [toEncoder(decoder), toGuard(decoder), toEq(decoder)]
      const values: unknown[] = []
      return (input) => {
        if (!bare.is(input)) return isValue(input)
        const value = bare.forceDecode(input)
        const others = values.slice(-3).map((other) => equals(value, other))
        values.push(value)
        return [outcome(() => encode(value)), isValue(value), isValue(input), others]
      }
    },
    2,
  ))

/** A wrapper may change which parts of a schema are definitions of their own, and so their places. */
const defaultsIn = (schema: object) => {
  const found = new Set<string>()
  JSON.stringify(schema, (key, part) => (key === 'default' && found.add(show(part)), part))
  return [...found].sort()
}

test.each([undefined, 'encoded', 'request', 'structured-output'] as const)(
  'no schema or default, with the profile %s',
  (profile) =>
    holdsFor(
      recipes('encodable').filter((one) => profile !== 'encoded' || !uses(one, 'allOf')),
      (decoder) => {
        const write = () => toJsonSchema(D.object({ a: decoder }), { profile })
        const schema = E.tryCatch(write, (error) => (error as Error).name)
        if (E.isLeft(schema)) return () => schema
        const [isValid, defaults] = [validatorOf(schema.right), defaultsIn(schema.right)]
        return (a) => [isValid(a === undefined ? {} : { a }), defaults]
      },
    ),
)

test('no decoder that has test data', () =>
  holdsFor('derivable', (decoder, bare) => {
    const sample = () => fc.sample(toInputArbitrary(decoder), { numRuns: 2, seed: 1 })
    const isAccepted = outcome(() => sample().every((input) => bare.is(input)))
    return () => isAccepted
  }))

const withFields = recipes('encodable').map((part) => object([['a', part]]))

test.each([
  ['a form', fromForm, toQuery],
  ['the environment', fromEnv, toVariables],
  ['a row', fromRow, toVariables],
  ['headers', fromHeaders, toVariables],
] as const)('nothing that is read from %s, or written to it', (_, from, toTexts) =>
  holdsFor(
    withFields,
    (fields) => {
      const decoder = subject((from as (fields: Any) => Any)(fields))
      return (input) => {
        const result = decoded(decoder, toTexts(input))
        return [result, E.map((value) => outcome(() => toEncoder(decoder)(value)))(result)]
      }
    },
    undefined,
    isUnseenByForm,
  ),
)

/** A random decoder's type has no paths. */
const checkAnywhere = checkAt as unknown as (
  ...check: unknown[]
) => (decoder: Any) => (input: unknown) => TE.TaskEither<D.DecoderError, unknown>

const blamed = (decoder: Any, input: unknown) => {
  const result = decoder(input)
  return E.isLeft(result) && show(result.left.issues.map((issue) => ({ ...issue, message: '' })))
}

test('nothing that checkAt tests', () =>
  holdsFor(withFields, (wrapped, bare, recipe) => async (input) => {
    const decoder =
      bare.is(input) || (!uses(recipe, 'allOf') && blamed(wrapped, input) === blamed(bare, input))
        ? wrapped
        : bare
    const tested: unknown[] = []
    const refusing = (value: unknown) => (tested.push(value), TE.right(false))
    const results = []
    for (const path of [['a'], ['a', 'a'], ['a', each], ['a', each, 'a']]) {
      const result = await checkAnywhere(path, refusing, 'no')(subject(decoder))(input)()
      const refusals = E.isLeft(result) ? result.left.issues : []
      results.push(refusals.filter(({ message }) => message === 'no').map((issue) => issue.path))
    }
    // The order is that of an object's keys, which is an exception under `allOf`.
    return [tested, ...results].map((found) => found.map(show).sort())
  }))

describe('the exceptions', () => {
  const hiding = [WRAPPERS.withMessage, WRAPPERS.recursive, WRAPPERS.oneOf]

  test('an object operator takes the object itself', () => {
    for (const wrap of hiding)
      expect(() => D.strict(wrap(D.object({})) as never)).toThrow(TypeError)
  })

  test('optionalKey is the outermost operator of its field', () => {
    const field = D.optionalKey(D.int)
    expect(D.object({ a: D.annotate({})(field) }).forceDecode({})).toStrictEqual({})
    for (const wrap of hiding) {
      expect(D.object({ a: wrap(field) }).forceDecode({})).toStrictEqual({ a: undefined })
    }
  })
})
