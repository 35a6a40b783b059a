import fc from 'fast-check'
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { toEncoder, toGuard } from 'fp-decode/encode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import * as T from 'io-ts-types'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { errorOf } from '../../support/check.js'
import { runs } from '../../support/runs.js'

// A random definition is built once from io-ts alone, and once with each level in either library.

type Path = (string | number)[]

/** A valid input with one thing wrong, and where that is. */
type Broken = { input: unknown; path: Path; isMissing?: boolean }

interface Sample {
  pure: t.Mixed
  codec: t.Mixed
  decoder: D.Decoder<unknown>
  input: unknown
  broken: Broken[]
}

/** No leaf takes it. */
const WRONG = true

/** Builds a level in one library, and converts it for a parent in the other. */
const level = (
  isOurs: boolean,
  parts: Sample[],
  theirs: (...parts: t.Mixed[]) => t.Mixed,
  ours: (...parts: D.Decoder<unknown>[]) => D.Decoder<unknown>,
  input: unknown,
  inside: Broken[] = [],
): Sample => {
  const codec = theirs(...parts.map((part) => part.codec))
  const decoder = ours(...parts.map((part) => part.decoder))
  return {
    pure: theirs(...parts.map((part) => part.pure)),
    codec: isOurs ? toIoTs(decoder) : codec,
    decoder: isOurs ? decoder : fromIoTs(codec),
    input,
    broken: [{ input: WRONG, path: [] }, ...inside],
  }
}

const under = (part: Sample, path: Path, wrap: (input: unknown) => unknown): Broken[] =>
  part.broken.map((one) => ({ ...one, input: wrap(one.input), path: [...path, ...one.path] }))

const missing = (part: Sample, key: string, input: unknown): Broken[] =>
  E.isLeft(part.pure.decode(undefined)) ? [{ input, path: [key], isMissing: true }] : []

const LEAVES: [t.Mixed, D.Decoder<unknown>, unknown][] = [
  [t.string, D.string, 'text'],
  [t.Int, D.int, 7],
  [t.keyof({ on: null, off: null }), D.literalUnion('on', 'off'), 'off'],
  [T.NumberFromString, D.numberFromString, '1.5'],
  [T.DateFromISOString, D.dateFromIso, '2020-02-03T04:05:06.007Z'],
  [T.BigIntFromString, D.bigintFromString, '12'],
]

const FORMS: ((isOurs: boolean, x: Sample, y: Sample) => Sample)[] = [
  // One key looks like an index, or the number of a member.
  (isOurs, x, y) =>
    level(
      isOurs,
      [x, y],
      (p, q) => t.strict({ 0: p, b: q }),
      (p, q) => D.object({ 0: p, b: q }),
      { 0: x.input, b: y.input },
      [
        ...under(x, ['0'], (input) => ({ 0: input, b: y.input })),
        ...under(y, ['b'], (b) => ({ 0: x.input, b })),
        ...missing(y, 'b', { 0: x.input }),
      ],
    ),
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (a) => t.readonly(t.partial({ a })),
      (a) => D.loose(D.object({ a: E.isRight(a(undefined)) ? a : D.optionalKey(a) })),
      { a: x.input, more: 1 },
      under(x, ['a'], (a) => ({ a })),
    ),
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (p) => t.array(p),
      D.array,
      [x.input, x.input],
      under(x, [1], (item) => [x.input, item]),
    ),
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (p) => T.nonEmptyArray(p),
      D.nonEmptyArray,
      [x.input],
      under(x, [0], (item) => [item]),
    ),
  (isOurs, x, y) =>
    level(
      isOurs,
      [x, y],
      (p, q) => t.tuple([p, q]),
      D.tuple,
      [x.input, y.input],
      under(y, [1], (item) => [x.input, item]),
    ),
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (p) => t.record(t.string, p),
      (p) => D.record(p),
      { 1: x.input },
      under(x, ['1'], (item) => ({ 1: item })),
    ),
  (isOurs, x) => level(isOurs, [x], (p) => T.optionFromNullable(p), D.nullish, x.input, x.broken),
  (isOurs, x) => level(isOurs, [x], (p) => T.optionFromNullable(p), D.nullish, null, x.broken),
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (p) => t.union([t.null, p]),
      (p) => D.oneOf(D.null, p),
      x.input,
      x.broken,
    ),
  (isOurs, x, y) =>
    level(
      isOurs,
      [x, y],
      (a, b) =>
        t.union([t.strict({ type: t.literal('a'), a }), t.strict({ type: t.literal('b'), b })]),
      (a, b) =>
        D.oneOf(D.object({ type: D.literal('a'), a }), D.object({ type: D.literal('b'), b })),
      { type: 'b', b: y.input },
      [...under(x, ['a'], (a) => ({ type: 'a', a })), ...missing(y, 'b', { type: 'b' })],
    ),
  (isOurs, x, y) => {
    const field = (key: string, part: Sample, isOurs: boolean) =>
      level(
        isOurs,
        [part],
        (p) => t.strict({ [key]: p }),
        (p) => D.object({ [key]: p }),
        undefined,
      )
    const members = [field('a', x, !isOurs), field('b', y, isOurs)]
    return level(
      isOurs,
      members,
      (p, q) => t.intersection([p, q]),
      D.allOf,
      { a: x.input, b: y.input },
      [
        ...under(x, ['a'], (a) => ({ a, b: y.input })),
        ...under(y, ['b'], (b) => ({ a: x.input, b })),
      ],
    )
  },
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (p) => t.recursion('Lazy', () => p),
      (p) => D.recursive(() => p),
      x.input,
      x.broken,
    ),
  (isOurs, x) =>
    level(
      isOurs,
      [x],
      (p) => t.string.pipe(T.JsonFromString).pipe(p),
      D.fromJson,
      JSON.stringify(x.input),
      under(x, [], JSON.stringify),
    ),
]

type Recipe = [form: number, isOurs: boolean, x?: Recipe, y?: Recipe]

const recipes = (depth: number): fc.Arbitrary<Recipe> => {
  const leaf = fc.tuple(fc.nat(LEAVES.length - 1), fc.boolean())
  if (depth === 0) return leaf
  const part = recipes(depth - 1)
  const form = fc.tuple(fc.nat(FORMS.length - 1), fc.boolean(), part, part)
  return fc.oneof(leaf, { weight: 5, arbitrary: form })
}

const build = ([form, isOurs, x, y]: Recipe): Sample => {
  if (x && y) return FORMS[form](isOurs, build(x), build(y))
  const [codec, decoder, input] = LEAVES[form]
  return level(
    isOurs,
    [],
    () => codec,
    () => decoder,
    input,
  )
}

// Each sample has many inputs, so a quarter of the usual runs will do.
const numRuns = runs(1 / 4)

const forAll = (check: (sample: Sample) => void) =>
  fc.assert(
    fc.property(recipes(4), (recipe) => check(build(recipe))),
    { numRuns },
  )

it('values, encodings and guards are those of io-ts alone', () =>
  forAll(({ pure, codec, decoder, input }) => {
    const result = pure.decode(input)
    if (E.isLeft(result)) throw new Error('the sample is invalid')
    const value = result.right
    for (const decode of [codec.decode, decoder, compile(decoder)]) {
      expect(decode(input)).toStrictEqual(result)
    }
    for (const encode of [codec.encode, toEncoder(decoder)]) {
      expect(encode(value)).toEqual(pure.encode(value))
    }
    for (const is of [codec.is, toGuard(decoder)]) {
      expect([value, input, WRONG].map((one) => is(one))).toEqual([true, pure.is(input), false])
    }
  }))

it('a wrong or missing part is reported at its path, and nowhere else', () =>
  forAll(({ pure, codec, decoder, broken }) => {
    for (const { input, path, isMissing = false } of broken) {
      for (const decode of [decoder, fromIoTs(pure)]) {
        const { issues } = errorOf(decode(input))
        const seen = issues.map((issue) => [issue.path, issue.code === 'missing'])
        expect(seen).toEqual(issues.map(() => [path, isMissing]))
      }
      expect(codec.decode(input)._tag).toBe('Left')
      const [line] = PathReporter.report(t.type({ top: toIoTs(decoder) }).decode({ top: input }))
      const { message } = errorOf(D.object({ top: decoder })({ top: input }))
      expect(line).toBe(message.split('\n')[0])
    }
  }))

it('a sensitive codec quotes nothing, on either side', () =>
  forAll(({ decoder, broken }) => {
    const secret = pipe(decoder, D.sensitive)
    for (const { input } of broken) {
      const errors = pipe(
        toIoTs(secret).decode(input),
        E.mapLeft((all) =>
          all.map(({ message, value, context }) => [
            message,
            value,
            context.map(({ actual }) => actual),
          ]),
        ),
      )
      expect(JSON.stringify([errorOf(secret(input)), errors])).not.toContain(`${WRONG}`)
    }
  }))
