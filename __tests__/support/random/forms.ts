import { inspect } from 'node:util'
import fc from 'fast-check'
import type * as D from 'fp-decode'
import type * as Coerce from 'fp-decode/coerce'
import type * as Encode from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import type { Release } from '../../released/releases.js'
import type { Recipe } from './recipe.js'
import { toQuery, toVariables } from './texts.js'

// What recipes are made of. Each form has a generator of inputs that owes nothing to the library's own.

/** Only the lossy forms and the sources need more than the main entry. */
export type Library = typeof D & Partial<typeof Encode & typeof Coerce>
type Any = D.Decoder<unknown>
type Inputs = fc.Arbitrary<unknown>

interface Context {
  readonly recipe: Recipe
  /** The nearest `recursive` around the form. */
  readonly self: () => Any
  /** Makes the calls of a callback known. */
  readonly spy: <A, B>(f: (a: A) => B) => (a: A) => B
}

export interface Form {
  readonly build: (D: Library, parts: Any[], context: Context) => Any
  /** Mostly accepted inputs, given those of the parts. */
  readonly input: (parts: Inputs[], recipe: Recipe) => Inputs
  /** Accepted inputs that need none from the parts, at which a recursive input can end. */
  readonly empty?: Inputs
  /** The first release that has the form, unless all have. `next` is the release to come. */
  readonly since?: Release | 'next'
}

export const among = (...values: unknown[]) => fc.constantFrom(...values)
export const few = <A>(item: fc.Arbitrary<A>, minLength = 0) =>
  fc.array(item, { minLength, maxLength: 3 })
export const key = fc.constantFrom(
  'a',
  'b',
  'c',
  '0',
  'constructor',
  '__proto__',
  'x"\\\n${y}*/\u2028',
)

const word = among('', 'a', 'ab', 'abc', '😀', '1')
const small = among(0, 1, -2, 3, 1.5, 6)
const iso = among('2024-02-29', '2025-02-29', '1999-12-31T23:59:59.5+01:00', '0000-01-01 00:00+01')

const leaf = (build: (D: Library, context: Context) => Any, input: Inputs): Form => ({
  build: (D, _, context) => build(D, context),
  input: () => input,
})

const since = <Name extends string>(release: Form['since'], table: Record<Name, Form>) =>
  Object.fromEntries(
    Object.entries<Form>(table).map(([name, form]) => [name, { ...form, since: release }]),
  ) as Record<Name, Form>

export const leaves = {
  string: leaf((D) => D.string, word),
  number: leaf((D) => D.number, small),
  boolean: leaf((D) => D.boolean, fc.boolean()),
  null: leaf((D) => D.null, among(null)),
  literals: leaf((D) => D.literalUnion('a', 1, '"\n'), among('a', 1, '"\n')),
  digit: leaf((D) => D.literalUnion(0, 1, 2, 3, 4, 5, 6, 7, 8, 9), small),
  regex: leaf((D) => D.regex(/^a+b?$/g), word),
  int: leaf((D) => pipe(D.int, D.min(-1), D.max(6), D.multipleOf(3)), small),
  short: leaf((D) => pipe(D.string, D.minLength(1), D.maxLength(2)), word),
  email: leaf((D) => D.email, among('a@b.c', 'a@b')),
  uuid: leaf((D) => D.uuid, among('00000000-0000-0000-0000-00000000000A')),
  intFromString: leaf((D) => D.intFromString, among('1', ' -02 ', '1.5')),
  numberFromString: leaf((D) => D.numberFromString, among('.5', '1e3')),
  bigintFromString: leaf((D) => D.bigintFromString, among('12')),
  booleanFromString: leaf((D) => D.booleanFromString, among('Yes', '0')),
  dateFromIso: leaf((D) => D.dateFromIso, iso),
  dateFromUnixSeconds: leaf((D) => D.dateFromUnixSeconds, small),
  json: leaf((D) => D.json, fc.jsonValue({ maxDepth: 1 })),
  unknown: leaf((D) => D.unknown, among('a', 7, null, { a: 1 }, { _tag: 'None' }, [0])),
  succeed: leaf((D) => D.succeed(7), small),
  ...since('b9ff645', {
    trim: leaf((D) => D.trim(D.string), among(' a ', 'ab', '\n')),
    between: leaf((D) => pipe(D.number, D.greaterThan(0), D.min(-2), D.lessThan(6)), small),
    address: leaf((D) => D.oneOf(D.ipv4, D.ipv6), among('1.2.3.4', '::1', '::1.2.3.04')),
    isoDateTime: leaf((D) => D.isoDateTime, among('2016-12-31T23:59:60Z', '2025-02-29T00:00:00Z')),
  }),
  ...since('12dff6c', {
    toLowerCase: leaf((D) => pipe(D.string, D.trim, D.toLowerCase), among(' Ab', 'ab', 'É')),
    toUpperCase: leaf((D) => D.toUpperCase(D.literalUnion('a', 'ab')), word),
    normalizeNewlines: leaf((D) => D.normalizeNewlines(D.string), among('a\r\nb', '\r', 'ab')),
    uri: leaf((D) => D.uri, among('redis://a:1/0', 'urn:a', '//a')),
    localTime: leaf((D) => D.localTime, among('09:30', '23:59:59.5', '24:00')),
    localDateTime: leaf((D) => D.localDateTime, among('2024-02-29T09:30', '2025-02-29T09:30')),
    affixed: leaf(
      (D) => pipe(D.string, D.startsWith('a.'), D.endsWith('$')),
      among('a.$', 'a.b$', 'ab$', 'a.'),
    ),
    ownMessages: leaf(
      (D) =>
        pipe(
          D.number,
          D.min(0, '"custom"\n'),
          D.max(3, () => '"custom"\n'),
        ),
      small,
    ),
  }),
  ...since('next', {
    defined: leaf((D) => D.defined, among('a', 7, null, { a: 1 }, [0])),
    openEnum: leaf((D) => D.extensible(D.literalUnion('a', 1)), among('a', 'ab', 1, 3)),
    decimal: leaf((D) => D.decimal, among('1', '-0.50', '.5', '12345678901234567.89', '1e3')),
  }),
}

/** Their inverses round, normalise or redact, so what they write may not read back equal. */
export const lossyLeaves = {
  rounded: leaf(
    (D, { spy }) => D.withEncoder!(spy((n: number) => n.toFixed(2)))(D.numberFromString),
    among('1', '0.125', '0.30000000000000004'),
  ),
  whole: leaf(
    (D, { spy }) =>
      D.imap(
        spy((n: number) => n),
        spy(Math.round),
      )(D.number),
    small,
  ),
  day: leaf(
    (D, { spy }) =>
      D.withEncoder!(spy((date: Date) => date.toISOString().slice(0, 10)))(D.dateFromIso),
    among('2024-02-29', '1999-12-31T23:59:59.5Z'),
  ),
  lowerCased: leaf(
    (D, { spy }) =>
      D.imap(
        spy((text: string) => text.toLowerCase()),
        spy((text) => text),
      )(D.string),
    among('Ada', 'ab'),
  ),
  redacted: leaf((D, { spy }) => D.withEncoder!(spy<string, string>(() => '***'))(D.string), word),
  flagged: leaf(
    (D, { spy }) =>
      D.imap(
        spy(({ a }: { a: string }) => ({ a, isLocal: false })),
        spy(({ a }) => ({ a })),
      )(D.object({ a: D.string })),
    fc.record({ a: word }),
  ),
  unknownRecord: leaf((D) => D.record(D.unknown), among({}, { a: 1 }, { at: new Date(0) })),
}

const wrap = (
  build: (D: Library, inner: Any, context: Context) => Any,
  input = (inner: Inputs) => inner,
  empty?: Inputs,
): Form => ({
  build: (D, [inner], context) => build(D, inner, context),
  input: ([inner]) => input(inner),
  empty,
})

const or =
  (...values: unknown[]) =>
  (inner: Inputs) =>
    fc.oneof(inner, inner, among(...values))
const dictionary = (keys: fc.Arbitrary<string>) => (inner: Inputs) =>
  few(fc.tuple(keys, inner)).map(Object.fromEntries)

/** What every reader can derive from, with a JSON Schema that says it exactly. */
export const exactWraps = {
  nullable: wrap((D, d) => D.nullable(d), or(null), among(null)),
  optional: wrap((D, d) => D.optional(d), or(undefined), among(undefined)),
  nullish: wrap((D, d) => D.nullish(d), or(null, undefined), among(null, undefined)),
  array: wrap((D, d) => D.array(d), few, among([])),
  nonEmptyArray: wrap((D, d) => D.nonEmptyArray(d), few),
  setFromArray: wrap((D, d) => D.setFromArray(d), few),
  record: wrap((D, d) => D.record(d), dictionary(key), among({})),
  finiteRecord: wrap(
    (D, d) => D.record(D.literalUnion('a', 'b'), d),
    dictionary(fc.constantFrom('a', 'b')),
  ),
  keyValuePairs: wrap((D, d) => D.keyValuePairs(d), dictionary(key)),
  option: wrap(
    (D, d) => D.option(d),
    (inner) => or({ _tag: 'None' })(inner.map((value) => ({ _tag: 'Some', value }))),
  ),
  field: wrap(
    (D, d) => D.field('a', d),
    (inner) => inner.map((a) => ({ a })),
  ),
  apS: wrap((D, d) => D.apS('x', d)(D.Do)),
  imap: wrap((D, d, { spy }) =>
    D.imap(
      spy((box) => ({ box })),
      ({ box }) => box,
    )(d),
  ),
  withMessage: wrap((D, d) => D.withMessage('"custom"\n')(d)),
  sensitive: wrap((D, d) => D.sensitive(d)),
  annotate: wrap((D, d) => D.annotate({ id: 'a/b~c d', title: 'Named' })(d)),
  lazy: wrap((D, d) => D.recursive(() => d)),
  ...since('12dff6c', {
    otherKeys: wrap(
      (D, d) => D.withRest(d)(D.object({ id: D.boolean })),
      (inner) => dictionary(key)(inner).map((others) => ({ ...others, id: true })),
      among({ id: true }),
    ),
    furtherItems: wrap(
      (D, d) => D.withRest(d)(D.tuple(D.boolean)),
      (inner) => few(inner).map((others) => [true, ...others]),
      among([true]),
    ),
  }),
  ...since('next', {
    camelCaseKeys: wrap(
      (D, d) => pipe(D.object({ first_part: d }), D.deepReadonly, D.camelCaseKeys),
      (inner) => inner.map((value) => ({ first_part: value })),
    ),
  }),
}

/** What every reader can derive from, with a JSON Schema that is wider. */
export const widerWraps = {
  refine: wrap((D, d, { spy }) =>
    D.refine(
      spy((value) => value !== 'ab'),
      'not ab',
    )(d),
  ),
  numberKeys: wrap(
    (D, d) => D.record(D.intFromString, d),
    dictionary(fc.constantFrom('1', '01', '2')),
  ),
  mapFromEntries: wrap(
    (D, d) => D.mapFromEntries(D.string, d),
    (inner) => few(fc.tuple(word, inner)),
  ),
  fromJson: wrap(
    (D, d) => D.fromJson(d),
    (inner) => inner.map((value) => JSON.stringify(value)),
  ),
  ...since('b9ff645', {
    optionalKey: wrap(
      (D, d) => D.object({ a: D.optionalKey(d) }),
      (inner) => or({})(inner.map((a) => ({ a }))),
      among({}),
    ),
    keepInput: wrap((D, d) => D.keepInput(d)),
    deepStrict: wrap((D, d) => D.deepStrict(d)),
    deepPartial: wrap((D, d) => D.deepPartial(d)),
    refineAt: wrap((D, d, { spy }) =>
      D.refine(
        spy((value) => value !== 'ab'),
        spy(() => 'not ab'),
        { path: ['a', 0] },
      )(d),
    ),
    refineFields: wrap(
      (D, d, { spy }) =>
        pipe(
          D.object({ a: d, b: D.optionalKey(D.number), c: D.string }),
          D.refineFields(
            ['b', 'a'],
            spy(({ a, b }) => a !== 'ab' && b !== 3),
            'not ab or 3',
          ),
        ),
      (inner) => fc.record({ a: inner, b: small, c: word }, { requiredKeys: ['a', 'c'] }),
    ),
  }),
  ...since('12dff6c', {
    refineWith: wrap((D, d, { spy }) =>
      D.refineWith(
        spy((value: unknown) =>
          value === 'ab'
            ? [{ message: 'not ab' }, { message: 'not ab', path: ['a', 0], rule: 'ab' }]
            : [],
        ),
      )(d),
    ),
    // No schema has a bound on what a text decodes to, so these stand beside a part, and are no leaves.
    exactBounds: wrap(
      (D, d) =>
        D.tuple(
          d,
          pipe(D.bigintFromString, D.greaterThan(2n ** 53n), D.max(2n ** 64n)),
          pipe(D.dateFromIso, D.min(new Date('2000-01-01')), D.lessThan(new Date('2025-01-01'))),
        ),
      (inner) =>
        fc.tuple(
          inner,
          among('9007199254740993', '18446744073709551616', '9007199254740992'),
          among('2000-01-01', '2024-12-31T23:59:59.999Z', '2025-01-01'),
        ),
    ),
  }),
  ...since('next', {
    unique: wrap((D, d) => D.unique(D.array(d)), few, among([])),
    uniqueBy: wrap(
      (D, d, { spy }) => D.uniqueBy(spy((item: unknown) => typeof item))(D.array(d)),
      few,
      among([]),
    ),
    extensible: wrap(
      (D, d) =>
        D.extensible(
          D.oneOf(D.object({ kind: D.literal('a'), a: d }), D.object({ kind: D.literal('b') })),
        ),
      (inner) => fc.record({ kind: among('a', 'a', 'b', 'c'), a: inner }),
      among({ kind: 'b' }, { kind: 'c' }),
    ),
    fewKeys: wrap((D, d) => pipe(D.record(d), D.minKeys(1), D.maxKeys(2)), dictionary(key)),
    prism: wrap((D, d, { spy }) =>
      D.prism(
        {
          getOption: spy((held: unknown): O.Option<{ held: unknown }> =>
            held === 'ab' ? O.none : O.some({ held }),
          ),
          reverseGet: ({ held }: { held: unknown }) => held,
        },
        'not ab',
      )(d),
    ),
  }),
}

/** What has an encoder, and gives values that its part doesn't. */
export const defaultingWraps = {
  withDefault: wrap(
    (D, d, { spy }) => D.withDefault(spy<void, string>(() => 'default'))(d),
    or(undefined),
    among(undefined),
  ),
  fallbackTo7: wrap((D, d, { spy }) => D.withFallback(spy(() => 7))(d), or(true), among(true)),
  ...since('b9ff645', {
    getOrElse: wrap(
      (D, d, { spy }) => D.getOrElse(spy<void, string>(() => 'else'))(D.nullable(d)),
      or(null),
      among(null),
    ),
  }),
  ...since('next', {
    goodItems: wrap(
      (D, d) =>
        pipe(
          D.lenientArray(d),
          D.imap(
            ({ items }) => items,
            (items) => ({ items, skipped: [], error: O.none }),
          ),
        ),
      (inner) => few(or(true)(inner)),
      among([]),
    ),
  }),
}

/** What has an inverse that is not the part's alone, and goes with the lossy leaves. */
export const lossyWraps = {
  afterUnknown: wrap((D, d) => D.compose(d)(D.unknown)),
}

/** These go around a whole recipe, whose inputs are objects. */
const sources = since('b9ff645', {
  fromForm: wrap(
    (D, d) => D.fromForm!(d),
    (inner) => inner.map(toQuery),
  ),
  fromEnv: wrap(
    (D, d) => D.fromEnv!(d),
    (inner) => inner.map(toVariables),
  ),
})

const throwsOn = (bad: unknown) => (value: unknown) => {
  if (value === bad) throw new Error('thrown')
  return value
}

/** What an error promises. Its words may differ between two builds, so no value holds them. */
const summary = ({ issues }: D.DecoderError) =>
  JSON.stringify(issues.map(({ code, path }) => [code, ...path]))

/** What has no encoder. */
export const oneWayWraps = {
  map: wrap((D, d, { spy }) => D.map(spy(throwsOn(1)))(d)),
  parse: wrap((D, d, { spy }) =>
    D.parse(spy((value) => (value === 'a' ? E.left('no') : E.right([value]))))(d),
  ),
  bare: wrap((D, d, { spy }) => D.createDecoder(spy(d))),
  flatMap: wrap((D, d, { spy }) => D.flatMap(spy(() => d))(D.unknown)),
  compose: wrap((D, d, { spy }) => D.compose(d)(D.unknown.andThen(spy(throwsOn(0))))),
  withFallback: wrap((D, d, { spy }) => D.withFallback(spy(summary))(d)),
  attempt: wrap((D, d, { spy }) => D.attempt(d).andThen(E.mapLeft(spy(summary)))),
  ...since('12dff6c', {
    filterMap: wrap((D, d, { spy }) =>
      D.filterMap(spy(O.fromPredicate((value) => value !== 'ab')), 'not ab')(d),
    ),
  }),
  ...since('next', {
    lenientArray: wrap(
      (D, d, { spy }) =>
        D.lenientArray(d).andThen((list) => ({ ...list, error: O.map(spy(summary))(list.error) })),
      (inner) => few(or(true)(inner)),
      among([]),
    ),
  }),
}

const quote = (value: unknown) => `quoting ${inspect(value, { depth: null, showHidden: true })}`

/** Steps that put what they are given into an error. */
export const quotingWraps = {
  throwQuoting: wrap((_, d) =>
    d.andThen((value) => {
      throw new Error(quote(value), { cause: value })
    }),
  ),
  throwValue: wrap((_, d) =>
    d.andThen((value) => {
      throw value
    }),
  ),
  refineQuoting: wrap((D, d) =>
    D.refine((value) => {
      throw new D.DecoderError(quote(value))
    }, 'never')(d),
  ),
  parseQuoting: wrap((D, d) => D.parse((value) => E.left(quote(value)))(d)),
  withMessageQuoting: wrap((D, d) => D.withMessage(quote)(d)),
  minLength: wrap((D, d) => D.minLength(99)(d as D.Decoder<string>)),
  ...since('b9ff645', {
    refineFieldsQuoting: wrap(
      (D, d) =>
        pipe(
          D.object({ a: d, b: D.unknown }),
          D.refineFields(['a', 'b'], () => false, quote),
        ),
      (inner) => inner.map((a) => ({ a })),
    ),
  }),
  ...since('12dff6c', {
    refineWithQuoting: wrap((D, d) =>
      D.refineWith((value) => {
        const words = quote(value)
        return [{ message: words, path: [words], rule: words, params: { words } }]
      })(d),
    ),
    filterMapQuoting: wrap((D, d) => D.filterMap(() => O.none, quote)(d)),
  }),
}

type AnyObject = ReturnType<typeof D.object<Record<string, Any>>>

/** These go straight on an `object`, and `strict` on a `tuple` too. */
const reshapers = {
  strict: wrap((D, d) => D.strict(d as AnyObject)),
  loose: wrap((D, d) => D.loose(d as AnyObject)),
  partial: wrap((D, d) => D.partial(d as AnyObject)),
  ...since('12dff6c', { withRest: wrap((D, d) => D.withRest(D.string)(d as AnyObject)) }),
  renameKeys: wrap((D, d, { recipe }) =>
    D.renameKeys(Object.fromEntries(recipe.parts[0].keys!.map((key) => [key, `${key}_`])))(
      d as never,
    ),
  ),
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** One input with the keys of both, at every level. Where they differ, the second has its way. */
const overlay = (first: unknown, second: unknown): unknown => {
  if (Array.isArray(first) && Array.isArray(second)) {
    return second.map((item, at) => overlay(first[at] ?? first[0], item))
  }
  if (!isRecord(first) || !isRecord(second)) return second ?? first
  const merged = new Map(Object.entries(first))
  for (const [key, value] of Object.entries(second))
    merged.set(key, overlay(merged.get(key), value))
  return Object.fromEntries(merged)
}

const structures = {
  literal: {
    build: (D, _, { recipe }) => D.literal(recipe.value as string),
    input: (_, { value }) => among(value),
  },
  object: {
    build: (D, parts, { recipe }) =>
      D.object(Object.fromEntries(recipe.keys!.map((key, at) => [key, parts[at]]))),
    input: (parts, { keys }) =>
      fc
        .tuple(...parts)
        .map((values) =>
          Object.fromEntries(
            keys!.map((key, at) => [key, values[at]]).filter(([, value]) => value !== undefined),
          ),
        ),
  },
  tuple: { build: (D, parts) => D.tuple(...parts), input: (parts) => fc.tuple(...parts) },
  oneOf: { build: (D, parts) => D.oneOf(...parts), input: (parts) => fc.oneof(...parts) },
  alt: {
    build: (D, [first, second]) => D.alt(() => second)(first),
    input: (parts) => fc.oneof(...parts),
  },
  allOf: {
    build: (D, parts) => D.allOf(...parts),
    input: (parts) => fc.tuple(...parts).map((values) => values.reduce(overlay)),
  },
  /** The second part decodes what the first gives. */
  feed: {
    build: (D, [first, second]) => D.compose(second)(first),
    input: (parts, recipe) => parts[recipe.parts[0].parts.length ? 0 : 1],
  },
  keyedRecord: {
    build: (D, [keys, values]) => D.record(keys as D.Decoder<string>, values),
    input: ([, values]) => dictionary(fc.constantFrom('k', 'key'))(values),
  },
  /** Its part, in which `self` stands for that part. */
  recursive: wrap((_, body) => body),
  self: {
    build: (D, _, { recipe, self }) => D.recursive(self, { maxDepth: recipe.value as number }),
    input: ([body]) => body,
  },
} satisfies Record<string, Form>

/** What `widened` puts in a recipe, to get values of its type that it would never give. */
const widenings = {
  anyText: leaf((D) => D.string, among('', 'Ada', 'ab', ' a ', 'a@b.c')),
  anyFlag: leaf(
    (D) => D.object({ a: D.string, isLocal: D.boolean }),
    fc.record({ a: word, isLocal: fc.boolean() }),
  ),
  withExtraKey: wrap((_, d) => d.andThen((value) => ({ extra: 1, ...(value as object) }))),
  /** Has the keys of all its parts. The first part has its way, so the value is of that part's type. */
  allMembers: {
    build: (D, parts) =>
      D.tuple(...parts).andThen((values) =>
        values.reduce((all, one) => ({ ...(one as object), ...(all as object) })),
      ),
    input: (parts) => fc.tuple(...parts),
  },
} satisfies Record<string, Form>

const all = {
  ...leaves,
  ...lossyLeaves,
  ...lossyWraps,
  ...sources,
  ...widenings,
  ...exactWraps,
  ...widerWraps,
  ...defaultingWraps,
  ...oneWayWraps,
  ...quotingWraps,
  ...reshapers,
  ...structures,
}

export type FormName = keyof typeof all

export const forms: Record<FormName, Form> = all
