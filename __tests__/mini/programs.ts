import fc from 'fast-check'
import type * as M from 'fp-decode/mini'

/** What a program for `mini` may use. The main entry has all of it. */
export type Entry = typeof M

type Decoder = M.Decoder<unknown>

/** A random decoder, which either entry can build, with inputs that are mostly meant for it. */
export interface Program {
  readonly text: string
  readonly build: (D: Entry) => Decoder
  readonly inputs: fc.Arbitrary<unknown>
}

const program = (text: string, build: Program['build'], meant: Program['inputs']): Program => ({
  text,
  build,
  inputs: fc.oneof({ arbitrary: meant, weight: 12 }, stray),
  [fc.toStringMethod as never]: () => text,
})

const keys = fc.constantFrom('a', 'b', 'c', '0', '1000', '__proto__', 'constructor')

const stray = fc.oneof(
  fc.constantFrom<unknown>(undefined, null, NaN, -0, 1, '', 'a', true, [], {}),
  fc.dictionary(keys, fc.jsonValue({ maxDepth: 1 }), { maxKeys: 3 }),
)

const texts = fc.constantFrom('', 'a', 'ab', 'b')

const leaves = fc.constantFrom(
  program('string', (D) => D.string, texts),
  program('number', (D) => D.number, fc.double()),
  program('boolean', (D) => D.boolean, fc.boolean()),
  program('unknown', (D) => D.unknown, stray),
  program('literal(0)', (D) => D.literal(0), fc.constantFrom(0, -0)),
  program('literalUnion(a, null)', (D) => D.literalUnion('a', null), fc.constantFrom('a', null)),
  program('regex(/a/g)', (D) => D.regex(/a/g), texts),
  program('regex(/b/y)', (D) => D.regex(/b/y), texts),
  program('succeed(1)', (D) => D.succeed(1), stray),
  program('date', (D) => D.number.andThen((time) => new Date(time % 9)), fc.nat(2)),
)

const lengthOf = (value: unknown) => (value as string).length

type Wrap = (D: Entry, inner: Decoder) => Decoder
type Spread = (inputs: fc.Arbitrary<unknown>) => fc.Arbitrary<unknown>

/** As in JSON, no key holds `undefined`. The manual lists how `allOf` differs on one that does. */
const asSent = (object: object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined))

const lists: Spread = (items) => fc.array(items, { maxLength: 3 })
const records: Spread = (values) => fc.dictionary(keys, values, { maxKeys: 3 }).map(asSent)

const wraps: Record<string, [Wrap, Spread?]> = {
  nullable: [(D, inner) => D.nullable(inner), (inputs) => fc.option(inputs)],
  optional: [(D, inner) => D.optional(inner), (inputs) => fc.option(inputs, { nil: undefined })],
  array: [(D, inner) => D.array(inner), lists],
  record: [(D, inner) => D.record(inner), records],
  keyValuePairs: [(D, inner) => D.keyValuePairs(inner), records],
  map: [(D, inner) => D.map((value) => [value])(inner)],
  mapThatThrows: [(_, inner) => inner.andThen(lengthOf)],
  refine: [(D, inner) => D.refine((value) => lengthOf(value) as never, 'is empty')(inner)],
  bare: [(D, inner) => D.createDecoder((input) => inner(input))],
  tree: [
    (D, leaf) => {
      const tree: Decoder = D.recursive(() => D.object({ leaf, kids: D.array(tree) }))
      return tree
    },
    (leaf) => fc.record({ leaf, kids: lists(fc.record({ leaf, kids: fc.constant([]) })) }),
  ],
}

const wrapped = (name: string, inner: Program): Program => {
  const [wrap, spread = (inputs) => inputs] = wraps[name]
  return program(`${name}(${inner.text})`, (D) => wrap(D, inner.build(D)), spread(inner.inputs))
}

type Field = readonly [key: string, Program]

const objectOf = (required: Field[], optional?: Field[]): Program => {
  const show = (fields: Field[] = []) => fields.map(([key, { text }]) => `${key}: ${text}`)
  const built = (D: Entry, fields: Field[]) =>
    Object.fromEntries(fields.map(([key, { build }]) => [key, build(D)]))
  const entries = [...required, ...(optional ?? [])].map(([key, { inputs }]) =>
    inputs.map((value) => [key, value] as const),
  )
  return program(
    `object({${show(required)}}, {${show(optional)}})`,
    (D) =>
      optional
        ? D.structuredObject({ required: built(D, required), optional: built(D, optional) })
        : D.object(built(D, required)),
    fc.tuple(...entries).map((all) => asSent({ extra: 1, ...Object.fromEntries(all) })),
  )
}

/** An input for several members at once, where each has its own keys. */
const joined = (inputs: unknown[]) =>
  inputs.every((input) => Object.prototype.toString.call(input) === '[object Object]')
    ? Object.fromEntries(inputs.flatMap((input) => Object.entries(input as object)))
    : inputs[0]

const combined = (name: 'tuple' | 'oneOf' | 'allOf', members: Program[]): Program => {
  const each = members.map(({ inputs }) => inputs)
  const inputs = {
    tuple: fc.oneof(fc.tuple(...each), fc.tuple(...each, stray)),
    oneOf: fc.oneof(...each),
    allOf: fc.tuple(...each).map(joined),
  }
  const combine = (D: Entry): ((...members: Decoder[]) => Decoder) => D[name]
  return program(
    `${name}(${members.map(({ text }) => text)})`,
    (D) => combine(D)(...members.map(({ build }) => build(D))),
    inputs[name],
  )
}

const objects = (parts: fc.Arbitrary<Program>) => {
  const fields = fc.uniqueArray(fc.tuple(keys, parts), { maxLength: 3, selector: ([key]) => key })
  return fc.tuple(fields, fc.option(fields, { nil: undefined })).map((both) => objectOf(...both))
}

const several = (parts: fc.Arbitrary<Program>) => fc.array(parts, { minLength: 1, maxLength: 3 })

export const programs = (
  depth: number,
  combinators: readonly Parameters<typeof combined>[0][],
): fc.Arbitrary<Program> => {
  if (depth === 0) return leaves
  const parts = programs(depth - 1, combinators)
  return fc.oneof(
    leaves,
    fc.tuple(fc.constantFrom(...Object.keys(wraps)), parts).map((pair) => wrapped(...pair)),
    objects(parts),
    fc.tuple(fc.constantFrom(...combinators), several(parts)).map((pair) => combined(...pair)),
  )
}

const unknown = program('unknown', (D) => D.unknown, fc.constant({}))

/** Intersections whose members often share a key, or pass the whole input on. */
export const intersections = (depth: number): fc.Arbitrary<Program> => {
  const members = fc.oneof(
    { arbitrary: objects(programs(1, ['tuple', 'oneOf'])), weight: 3 },
    fc.constantFrom(unknown, wrapped('record', unknown)),
    ...(depth ? [intersections(depth - 1), objects(intersections(depth - 1))] : []),
  )
  return several(members).map((all) => combined('allOf', all))
}
