/* eslint-disable no-sparse-arrays */
import fc from 'fast-check'
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import * as ours from 'fp-decode/schemawax'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as theirs from 'schemawax'
import { errorOf, nest, throwing } from '../../support/check.js'
import { runs } from '../../support/runs.js'

type Library = typeof theirs
type Recipe = (W: Library) => theirs.Decoder<unknown>

let callbackCalls = 0

const key = fc.constantFrom('a', 'b', 'required', '0')
const scalar = fc.constantFrom('a', 'b', '', 0, 1, NaN, true)

const { recipe } = fc.letrec<{ recipe: Recipe }>((tie) => {
  const part = tie('recipe')
  const parts = fc.array(part, { maxLength: 3 })
  const section = fc.option(fc.dictionary(key, part, { maxKeys: 2 }), { nil: undefined })
  const build = (W: Library, fields?: Record<string, Recipe>) =>
    fields && Object.fromEntries(Object.entries(fields).map(([name, make]) => [name, make(W)]))
  const refuse = (W: Library, path?: string[]) => (value: unknown) =>
    ++callbackCalls && value === 'a' ? throwing(new W.DecoderError('no', path))() : [value]
  const wrappers: ((W: Library, inner: theirs.Decoder<unknown>) => theirs.Decoder<unknown>)[] = [
    (W, inner) => W.nullable(inner),
    (W, inner) => W.array(inner),
    (W, inner) => W.record(inner),
    (W, inner) => W.keyValuePairs(inner),
    (W, inner) => W.recursive(() => inner),
    (W, inner) => inner.andThen(refuse(W)),
    (W, inner) => inner.andThen(refuse(W, ['own'])),
    (_, inner) =>
      inner.andThen((value) => (value === 1 ? throwing(new RangeError('other'))() : null)),
    (W, inner) =>
      W.createDecoder({ forceDecode: (data) => (W.checkDefined(data), inner.forceDecode(data)) }),
  ]
  return {
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc
        .constantFrom(
          ...(['string', 'number', 'boolean', 'null', 'unknown', 'unknown', 'never'] as const),
        )
        .map(
          (name): Recipe =>
            (W) =>
              W[name],
        ),
      fc.constantFrom<Recipe>(
        (W) => W.regex(/a/),
        (W) => W.succeed(1),
        (W) => W.literal('a'),
      ),
      fc.array(scalar).map(
        (values): Recipe =>
          (W) =>
            W.literalUnion(...values),
      ),
      {
        weight: 4,
        arbitrary: fc.tuple(fc.constantFrom(...wrappers), part).map(
          ([wrap, make]): Recipe =>
            (W) =>
              wrap(W, make(W)),
        ),
      },
      parts.map(
        (all): Recipe =>
          (W) =>
            W.oneOf(...all.map((make) => make(W))),
      ),
      parts.map(
        (all): Recipe =>
          (W) =>
            W.tuple(...all.map((make) => make(W))),
      ),
      {
        weight: 3,
        arbitrary: fc.tuple(section, section).map(
          ([required, optional]): Recipe =>
            (W) =>
              W.object({ required: build(W, required), optional: build(W, optional) }),
        ),
      },
    ),
  }
})

const { input } = fc.letrec((tie) => ({
  input: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.constantFrom(null, undefined),
    fc.array(tie('input'), { maxLength: 3 }),
    fc.dictionary(key, tie('input'), { maxKeys: 4, noNullPrototype: true }),
  ),
}))

/** All but the words of a message. */
const observe = (W: Library, make: Recipe, data: unknown) => {
  const describe = (error: unknown) =>
    error instanceof W.DecoderError
      ? { path: error.path, isSyntax: error instanceof SyntaxError }
      : String(error)
  const { forceDecode, decode, validate, is } = make(W)
  callbackCalls = 0
  const validated = () => {
    const result = validate(data)
    return result.type === 'ok' ? result : { ...result, error: describe(result.error) }
  }
  return [
    E.tryCatch(() => forceDecode(data), describe),
    E.tryCatch(validated, describe),
    decode(data),
    is(data),
    callbackCalls,
  ]
}

it('has all the exports of schemawax', () => {
  expect(Object.keys(ours).sort()).toEqual(
    [
      ...Object.keys(theirs).filter((name) => name !== 'default'),
      'fromSchemawax',
      'toSchemawax',
    ].sort(),
  )
})

it('behaves as schemawax does on random decoders and inputs', () => {
  const verdicts = [0, 0]
  fc.assert(
    fc.property(recipe, fc.array(input, { minLength: 20 }), (make, inputs) => {
      for (const data of inputs) {
        const expected = observe(theirs, make, data)
        expect(observe(ours, make, data)).toStrictEqual(expected)
        verdicts[Number(expected[3])]++
      }
    }),
    { numRuns: runs(3) },
  )
  expect(Math.min(...verdicts)).toBeGreaterThan(runs(10))
})

it('stops at the first failure, which keeps a factory of unions linear', () => {
  const member = (key: string) =>
    ours.object({ required: { [key]: ours.number, next: ours.nullable(factory()) } })
  const factory = (): ours.Decoder<unknown> =>
    ours.recursive(() => ours.oneOf(member('a'), member('b')))
  expect(factory().is(nest(100, null, (next) => ({ b: 1, next })))).toBe(true)
})

it("ends a callback's own path at a union", () => {
  const own = ours.string.andThen(throwing(new ours.DecoderError('no', ['own'])))
  expect(ours.nullable(own).validate('')).toMatchObject({ error: { path: [] } })
})

it('throws the very error that a callback threw', () => {
  class Mine extends ours.DecoderError {}
  expect(() => ours.string.andThen(throwing(new Mine('no'))).forceDecode('')).toThrow(Mine)
})

describe('its faults are not kept', () => {
  const both = <A>(see: (W: Library) => A) =>
    [theirs, ours].map((W) =>
      E.toUnion(
        E.tryCatch(
          () => see(W),
          (error) => (error as Error).name,
        ),
      ),
    )

  it('a stateful regex', () => {
    expect(both((W) => ['a', 'a'].map(W.regex(/a/g).is))).toEqual([
      [true, false],
      [true, true],
    ])
  })

  it('holes', () => expect(both((W) => W.array(W.number).is([1, , 3]))).toEqual([true, false]))

  it('a Map taken for an empty record', () => {
    expect(both((W) => W.record(W.number).decode(new Map([['a', 1]])))).toEqual([{}, null])
  })

  it('inherited keys', () => {
    expect(both((W) => W.object({ optional: { constructor: W.string } }).is({}))).toEqual([
      false,
      true,
    ])
  })

  it('a crash on a value that it cannot print', () => {
    expect(both((W) => W.string.forceDecode(1n))).toEqual(['TypeError', 'DecoderError'])
  })

  it('a crash on deep input', () => {
    const decode = (depth: number) => (W: Library) => {
      const list: theirs.Decoder<unknown> = W.array(W.recursive(() => list))
      return Array.isArray(list.forceDecode(nest(depth, [], (inner) => [inner])))
    }
    expect(both(decode(1100))).toEqual([true, true])
    expect(both(decode(100_000))).toEqual(['RangeError', 'DecoderError'])
  })
})

describe('converting', () => {
  const user = (W: Library) =>
    W.object({ required: { pet: W.nullable(W.object({ required: { age: W.number } })) } })

  it("gives the core's decoder, with its whole paths", () => {
    for (const decoder of [D.array(ours.fromSchemawax(user(ours)))].flatMap((plain) => [
      plain,
      compile(plain),
    ])) {
      expect(decoder([{ pet: null }])).toEqual(E.right([{ pet: null }]))
      expect(errorOf(decoder([{ pet: {} }])).message).toBe(
        '[0].pet.age: missing, expected a number',
      )
    }
  })

  it('takes a decoder of schemawax itself', () => {
    expect(errorOf(D.array(ours.fromSchemawax(user(theirs)))([{ pet: 1 }])).path).toEqual([
      0,
      'pet',
    ])
  })

  it('goes the other way, and back', () => {
    const main = D.nullable(D.int)
    const decoder = ours.array(ours.toSchemawax(main))
    expect(decoder.decode([1, null])).toEqual([O.some(1), O.none])
    expect(decoder.validate([''])).toMatchObject({ type: 'error', error: { path: ['0'] } })
    expect(errorOf(D.array(ours.fromSchemawax(decoder))([[''], ['']])).issues).toHaveLength(2)
  })
})
