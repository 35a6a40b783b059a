import { inspect } from 'node:util'
import fc from 'fast-check'
import * as Main from 'fp-decode'
import * as Mini from 'fp-decode/mini'
import * as E from 'fp-ts/lib/Either.js'
import { runs } from '../support/runs.js'
import { type Entry, intersections, type Program, programs } from './programs.js'

// The compiler can't relate the two generic types of `structuredObject`, though each use of them agrees.
const main: Entry = { ...Main, structuredObject: Main.structuredObject as never }

/** Mini's containers around the main entry's wrappers and leaves, and the other way round. */
const mixed = (outer: Entry, inner: Entry): Entry => {
  const { object, structuredObject, array, tuple, record } = outer
  return { ...inner, object, structuredObject, array, tuple, record }
}

/** The text shows the order of keys, and tells an own `__proto__` from a prototype. */
const shown = (value: unknown) => inspect(value, { depth: null })

const verdictAndValue = E.match(() => 'refused', shown)

const valueOrPaths = E.match(
  ({ issues }: Main.DecoderError) => shown(issues.map(({ path }) => path)),
  shown,
)

const holdAgainstMain = (
  entry: Entry,
  drawn: fc.Arbitrary<Program>,
  observe: (result: E.Either<Main.DecoderError, unknown>) => string,
) => {
  const verdicts = new Set<boolean>()
  fc.assert(
    fc.property(drawn, fc.integer(), ({ text, build, inputs }, seed) => {
      const [decoder, model] = [build(entry), build(main)]
      for (const input of fc.sample(inputs, { seed, numRuns: 10 })) {
        const about = { text, input: shown(input) }
        const [result, expected] = [decoder(input), model(input)]
        expect([about, observe(result)]).toEqual([about, observe(expected)])
        expect(decoder.is(input)).toBe(E.isRight(expected))
        verdicts.add(E.isRight(expected))
      }
    }),
    { numRuns: runs(5) },
  )
  expect(verdicts.size).toBe(2)
}

it('mini gives the verdicts and values of the main entry', () => {
  holdAgainstMain(Mini, programs(3, ['tuple', 'oneOf', 'allOf']), verdictAndValue)
})

it('so it does for intersections whose members overlap', () => {
  holdAgainstMain(Mini, intersections(1), verdictAndValue)
})

it.each([
  ['mini', Mini],
  ["mini around the main entry's decoders", mixed(Mini, main)],
  ["the main entry around mini's decoders", mixed(main, Mini)],
])('outside unions and allOf, %s gives the same paths too', (_, entry) => {
  holdAgainstMain(entry, programs(3, ['tuple']), valueOrPaths)
})

it('its containers take the same instances', () => {
  const instances = [new Map(), new Set(), new Date(), new Error('a'), Promise.resolve()]
  const others = [new URLSearchParams(), new (class User {})(), Object.create(null), () => {}]
  const verdicts = (D: Entry) =>
    [D.object({}), D.record(D.unknown), D.array(D.unknown)].map(({ is }) =>
      [...instances, ...others].map((input) => is(input)),
    )
  expect(verdicts(Mini)).toEqual(verdicts(main))
})
