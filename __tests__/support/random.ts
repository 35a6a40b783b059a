import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'

// Random decoders, each with a generator of inputs that owes nothing to the library's own.

type Any = D.Decoder<unknown>

export interface Sample {
  readonly decoder: Any
  /** Mostly accepted inputs. */
  readonly input: fc.Arbitrary<unknown>
  toString(): string
}

/** Every call of a random decoder's callback, in order. */
export const calls: string[] = []

const spy =
  <A, B>(name: string, f: (a: A) => B) =>
  (a: A) => (calls.push(name), f(a))

const sample = (text: string, decoder: Any, input: fc.Arbitrary<unknown>): Sample => ({
  decoder,
  input,
  toString: () => text,
})

const among = (...values: unknown[]) => fc.constantFrom(...values)
const few = <A>(item: fc.Arbitrary<A>, minLength = 0) => fc.array(item, { minLength, maxLength: 3 })
const word = among('', 'a', 'ab', 'abc', '😀', '1')
const small = among(0, 1, -2, 3, 1.5, 6)
const key = fc.constantFrom('a', 'b', 'c', '0', 'constructor', '__proto__', 'x"\\\n${y}*/\u2028')
const iso = among('2024-02-29', '2025-02-29', '1999-12-31T23:59:59.5+01:00', '0000-01-01 00:00+01')

const leaves = [
  sample('string', D.string, word),
  sample('number', D.number, small),
  sample('boolean', D.boolean, fc.boolean()),
  sample('null', D.null, among(null)),
  sample('literals', D.literalUnion('a', 1, '"\n'), among('a', 1, '"\n')),
  sample('digit', D.literalUnion(0, 1, 2, 3, 4, 5, 6, 7, 8, 9), small),
  sample('regex', D.regex(/^a+b?$/g), word),
  sample('int', pipe(D.int, D.min(-1), D.max(6), D.multipleOf(3)), small),
  sample('short', pipe(D.string, D.minLength(1), D.maxLength(2)), word),
  sample('email', D.email, among('a@b.c', 'a@b')),
  sample('uuid', D.uuid, among('00000000-0000-0000-0000-00000000000A')),
  sample('intFromString', D.intFromString, among('1', ' -02 ', '1.5')),
  sample('numberFromString', D.numberFromString, among('.5', '1e3')),
  sample('bigintFromString', D.bigintFromString, among('12')),
  sample('booleanFromString', D.booleanFromString, among('Yes', '0')),
  sample('dateFromIso', D.dateFromIso, iso),
  sample('dateFromUnixSeconds', D.dateFromUnixSeconds, small),
  sample('json', D.json, fc.jsonValue({ maxDepth: 1 })),
  sample('succeed', D.succeed(7), small),
]

const objectOf = (fields: [string, Sample][], mode: string): Sample => {
  const plain = D.object(Object.fromEntries(fields.map(([name, { decoder }]) => [name, decoder])))
  const reshapers: Record<string, () => Any> = {
    plain: () => plain,
    strict: () => D.strict(plain),
    loose: () => D.loose(plain),
    partial: () => D.partial(plain),
    renamed: () =>
      D.renameKeys(Object.fromEntries(fields.map(([name]) => [name, `${name}_`])))(plain),
  }
  const entries = fc.tuple(
    ...fields.map(([name, { input }]) => input.map((value) => [name, value] as const)),
  )
  return sample(
    `${mode}{${fields.map(([name, value]) => `${JSON.stringify(name)}: ${value}`).join(', ')}}`,
    reshapers[mode](),
    entries.map((found) => Object.fromEntries(found.filter(([, value]) => value !== undefined))),
  )
}

const tagged = (tag: unknown, payload: Sample, mode: string) =>
  objectOf(
    [
      ['tag', sample(`${tag}`, D.literal(tag as string), among(tag))],
      ['a', payload],
    ],
    mode,
  )

const unionOf = (members: Sample[]) =>
  sample(
    `oneOf(${members.join(', ')})`,
    D.oneOf(...members.map(({ decoder }) => decoder)),
    fc.oneof(...members.map(({ input }) => input)),
  )

const intersectionOf = (left: Sample, right: Sample) =>
  sample(
    `allOf(${left}, ${right})`,
    D.allOf(left.decoder, right.decoder),
    fc.tuple(left.input, right.input).map(([x, y]) => ({ ...(x as object), ...(y as object) })),
  )

const treeOf = (leaf: Sample, maxDepth?: number): Sample => {
  const next = D.recursive(() => tree, { maxDepth })
  const tree: Any = D.object({ leaf: leaf.decoder, children: D.array(next) })
  const grow = (depth: number): fc.Arbitrary<unknown> =>
    fc.record(
      { leaf: leaf.input, children: depth ? few(grow(depth - 1)) : among([]) },
      { noNullPrototype: true },
    )
  return sample(`tree(${leaf}, ${maxDepth})`, tree, grow(3))
}

type Wrap = [
  name: string,
  wrap: (decoder: Any) => Any,
  input?: (inner: fc.Arbitrary<unknown>) => fc.Arbitrary<unknown>,
]

const or =
  (...values: unknown[]) =>
  (inner: fc.Arbitrary<unknown>) =>
    fc.oneof(inner, inner, among(...values))
const dictionary = (keys: fc.Arbitrary<string>) => (inner: fc.Arbitrary<unknown>) =>
  few(fc.tuple(keys, inner)).map(Object.fromEntries)

/** What every reader can derive from, with a JSON Schema that says it exactly. */
const exactWraps: Wrap[] = [
  ['nullable', D.nullable, or(null)],
  ['optional', D.optional, or(undefined)],
  ['nullish', D.nullish, or(null, undefined)],
  ['array', D.array, few],
  ['nonEmptyArray', D.nonEmptyArray, few],
  ['setFromArray', D.setFromArray, few],
  ['record', (d) => D.record(d), dictionary(key)],
  [
    'finiteRecord',
    (d) => D.record(D.literalUnion('a', 'b'), d),
    dictionary(fc.constantFrom('a', 'b')),
  ],
  ['keyValuePairs', D.keyValuePairs, dictionary(key)],
  [
    'option',
    D.option,
    (inner) => or({ _tag: 'None' })(inner.map((value) => ({ _tag: 'Some', value }))),
  ],
  ['field', (d) => D.field('a', d), (inner) => inner.map((a) => ({ a }))],
  ['apS', (d) => D.apS('x', d)(D.Do)],
  [
    'imap',
    D.imap(
      spy('imap', (box) => ({ box })),
      ({ box }) => box,
    ),
  ],
  ['withMessage', D.withMessage('"custom"\n')],
  ['sensitive', D.sensitive],
  ['named', D.annotate({ id: 'a/b~c d', title: 'Named' })],
  ['lazy', (d) => D.recursive(() => d)],
]

/** What every reader can derive from, with a JSON Schema that is wider. */
const widerWraps: Wrap[] = [
  [
    'refine',
    D.refine(
      spy('refine', (value) => value !== 'ab'),
      'not ab',
    ),
  ],
  ['numberKeys', (d) => D.record(D.intFromString, d), dictionary(fc.constantFrom('1', '01', '2'))],
  ['mapFromEntries', (d) => D.mapFromEntries(D.string, d), (inner) => few(fc.tuple(word, inner))],
  ['fromJson', D.fromJson, (inner) => inner.map((value) => JSON.stringify(value))],
]

const throwsOn = (bad: unknown) => (value: unknown) => {
  if (value === bad) throw new Error('thrown')
  return value
}

const oneWayWraps: Wrap[] = [
  ['map', D.map(spy('map', throwsOn(1)))],
  ['parse', D.parse(spy('parse', (value) => (value === 'a' ? E.left('no') : E.right([value]))))],
  ['bare', (d) => D.createDecoder(spy('bare', d))],
  ['flatMap', (d) => D.flatMap(spy('flatMap', () => d))(D.unknown)],
  ['compose', (d) => D.compose(d)(D.unknown.andThen(spy('compose', throwsOn(0))))],
  ['withDefault', D.withDefault(spy<void, string>('withDefault', () => 'default')), or(undefined)],
  ['withFallback', D.withFallback(spy('withFallback', (error) => error.message))],
  ['attempt', (d) => D.attempt(d).andThen(E.mapLeft(String))],
]

const wraps = {
  exact: exactWraps,
  derivable: [...exactWraps, ...widerWraps],
  any: [...exactWraps, ...widerWraps, ...oneWayWraps, ...oneWayWraps],
}

export const samples = (level: keyof typeof wraps): fc.Arbitrary<Sample> => {
  const mode = fc.constantFrom('plain', 'plain', 'strict', 'loose', 'partial', 'renamed')
  const { any } = fc.letrec<{ any: Sample }>((tie) => {
    const part = tie('any')
    const objectWith = (keys: fc.Arbitrary<string>, modes: fc.Arbitrary<string>) =>
      fc
        .tuple(
          fc.uniqueArray(fc.tuple(keys, part), { maxLength: 3, selector: ([name]) => name }),
          modes,
        )
        .map(([fields, chosen]) => objectOf(fields, chosen))
    const wrapped = fc
      .tuple(fc.constantFrom(...wraps[level]), part)
      .map(([[name, wrap, input], inner]) =>
        sample(`${name}(${inner})`, wrap(inner.decoder), input?.(inner.input) ?? inner.input),
      )
    // Only members with keys of their own can't disagree, which JSON Schema has no way to say.
    const side = (...keys: string[]) =>
      level === 'any'
        ? objectWith(key, mode)
        : objectWith(
            fc.constantFrom(...keys),
            fc.constantFrom('plain', 'strict', 'partial', 'renamed'),
          )
    const member = fc
      .tuple(among('x', 'y', 'z', 1, null), part, mode)
      .map((args) => tagged(...args))

    return {
      any: fc.oneof(
        { maxDepth: 3, depthIdentifier: 'decoder' },
        { arbitrary: fc.constantFrom(...leaves), weight: 2 },
        { arbitrary: wrapped, weight: 6 },
        { arbitrary: objectWith(key, mode), weight: 3 },
        fc.tuple(few(part), fc.boolean()).map(([items, isStrict]) => {
          const tuple = D.tuple(...items.map(({ decoder }) => decoder))
          const input = fc.tuple(...items.map((item) => item.input))
          return sample(
            `[${items.join(', ')}]${isStrict ? '!' : ''}`,
            isStrict ? D.strict(tuple) : tuple,
            input,
          )
        }),
        few(part, 1).map(unionOf),
        fc.array(fc.oneof(member, member, part), { minLength: 2, maxLength: 4 }).map(unionOf),
        fc
          .tuple(part, part)
          .map(([first, second]) =>
            sample(
              `alt(${first}, ${second})`,
              D.alt(() => second.decoder)(first.decoder),
              fc.oneof(first.input, second.input),
            ),
          ),
        fc.tuple(side('a', '__proto__'), side('b', 'c')).map((sides) => intersectionOf(...sides)),
        fc
          .tuple(part, fc.constantFrom(undefined, level === 'any' ? 2 : undefined))
          .map((args) => treeOf(...args)),
      ),
    }
  })
  return any
}

/** Replaces, removes or adds one part of a value, as the numbers in `choices` direct. */
const damage = (value: unknown, [choice, ...choices]: number[], junk: unknown): unknown => {
  if (typeof value !== 'object' || value === null || choice === undefined) return junk
  const entries = Object.entries(value)
  const at = choice % (entries.length + 1)
  if (at === entries.length) entries.push(['extra', junk])
  else if (choice % 5 === 0) entries.splice(at, 1)
  else entries[at] = [entries[at][0], damage(entries[at][1], choices, junk)]
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
}

const junk = among(null, undefined, 0, -0, NaN, 1.5, '', 'a', true, [], {}, [[]], { a: 1 })

/** A decoder with whole inputs and damaged ones. */
export const cases = (level: keyof typeof wraps) =>
  samples(level).chain((sample) => {
    const damaged = fc
      .tuple(sample.input, fc.array(fc.nat(), { maxLength: 4 }), junk)
      .map((args) => damage(...args))
    const inputs = fc.array(fc.oneof(sample.input, damaged), {
      minLength: 1,
      maxLength: 24,
      size: 'max',
    })
    return fc.tuple(fc.constant(sample), inputs)
  })
