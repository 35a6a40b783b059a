import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual, inspect } from 'node:util'
import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import * as encode from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as N from 'fp-ts/lib/number.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import * as T from 'io-ts-types'
import * as C from 'io-ts/lib/Codec.js'
import * as Dec from 'io-ts/lib/Decoder.js'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { root } from '../../support/process.js'

// Runs the code in the io-ts tables of docs/migration.md, as it stands on the page.

const page = readFileSync(join(root, 'docs/migration.md'), 'utf8')
const spans = (cell: string) => [...cell.matchAll(/`([^`]+)`/g)].map((match) => match[1])

const rows = page
  .slice(page.indexOf('### Porting a codec'), page.indexOf('### What the bridge carries'))
  .split('\n#### ')
  .flatMap((section) =>
    (section.match(/^\|.*/gm) ?? []).slice(2).map((line) => {
      const [theirs, ours, differs] = line.split('|').slice(1)
      const table = section.slice(0, section.indexOf('\n'))
      return { table, theirs: spans(theirs), ours: spans(ours), differs: differs.trim() }
    }),
  )

type Scope = Record<string, unknown>

const evaluate = (code: string, scope: Scope) => {
  const names = Object.keys(scope).filter(
    (name) => !['null', 'undefined', 'default'].includes(name),
  )
  // eslint-disable-next-line no-new-func
  const run = new Function(...names, `return ${code.replace(/<'\w+'>/, '')}`)
  return run(...names.map((name) => scope[name]))
}

const callbacks = {
  pipe,
  test: (n: number) => n > 1,
  is: (value: unknown) => value === 1,
  encode: String,
  to: (n: number) => [n],
  from: ([n]: number[]) => n,
  ord: N.Ord,
}

/** What the letters stand for. They transform, so that an encoder or a guard can go wrong. */
const typeScope = {
  ...T,
  ...callbacks,
  t,
  a: T.NumberFromString,
  b: T.NumberFromString,
  A: t.type({ a: T.NumberFromString }),
  B: t.type({ b: T.NumberFromString }),
  validate: (input: unknown, context: t.Context) =>
    input === '1' ? t.success(1) : t.failure(input, context),
}

const digits = C.make(
  {
    decode: (input) =>
      pipe(
        T.NumberFromString.decode(input),
        E.mapLeft(() => Dec.error(input, 'digits')),
      ),
  },
  { encode: String },
)
const codecScope = {
  ...callbacks,
  C,
  Dec,
  a: digits,
  b: digits,
  A: C.struct({ a: digits }),
  B: C.struct({ b: digits }),
  f: (input: unknown) => (input === '1' ? Dec.success(1) : Dec.failure(input, 'one')),
}

const ourScope = (finish: (object: never) => unknown) => ({
  ...D,
  ...encode,
  ...callbacks,
  D,
  a: D.numberFromString,
  b: D.numberFromString,
  A: finish(D.object({ a: D.numberFromString }) as never),
  B: finish(D.object({ b: D.numberFromString }) as never),
  f: (input: unknown) => (input === '1' ? E.right(1) : E.left('expected one')),
})

const scopesFor = (table: string): Scope[] =>
  table === 'Decoder and Codec'
    ? [codecScope, ourScope((object) => object)]
    : [typeScope, ourScope(D.loose)]

/** Every row is given all of these, as inputs and as values for its guard. */
const COMMON = [
  ...[undefined, null, true, 0, 1, -2, 1n, '', 'x', 'on', 'off', '2', '-3'],
  ...[[], ['1'], ['1', '2'], ['1', '2', '3'], ['1', 'x'], [1], [1, 2], [null], [['1', '2']]],
  ...[{}, { a: '1' }, { a: 1 }, { a: 'x' }, { a: null }, { b: '2' }, { c: '3' }],
  ...[
    { a: '1', b: '2' },
    { a: '1', b: 'x' },
    { a: '1', c: '3' },
    { a: '1', b: '2', c: '3' },
  ],
  ...[O.none, O.some('1'), O.some(1), E.left('1'), E.right('2'), E.right('x'), '{"a":"1"}'],
]

const LEFT = Symbol('Left')
const THROWS = Symbol('throws')

/** The reader, its argument, what io-ts gives, and what the port gives. */
type Difference = ['decode' | 'encode' | 'is', unknown, unknown, unknown]

interface Case {
  /** More inputs on which the two agree. */
  readonly same?: unknown[]
  /** Common inputs that the page's words set apart. */
  readonly except?: (input: unknown) => boolean
  readonly differences?: Difference[]
  /** Other meanings for the letters, as code for each side: for everything, or for the differences. */
  readonly letters?: Record<string, [string, string]>
  readonly lettersThatDiffer?: Record<string, [string, string]>
}

const refuses = (...pairs: [unknown, unknown?][]): Difference[] =>
  pairs.map((pair) => ['decode', pair[0], pair[pair.length - 1], LEFT])
const takes = (...pairs: [unknown, unknown][]): Difference[] =>
  pairs.map(([input, value]) => ['decode', input, LEFT, value])

const isText = (input: unknown) => typeof input === 'string'
const lacksA = (input: unknown) => typeof input === 'object' && !!input && !('a' in input)
const cyclic: Scope = {}
cyclic.a = cyclic

const SAME: Case = {}
const DROPS_UNDEFINED: Case = { differences: [['decode', { a: undefined }, { a: undefined }, {}]] }
const instances = (value?: object) =>
  refuses([new Date(0), value ?? new Date(0)], [new Map(), value ?? new Map()])
const shortTuple = (undefinedCodec: string): Case => ({
  lettersThatDiffer: { b: [undefinedCodec, 'unknown'] },
  differences: refuses([['1'], [1]]),
})

/** By the first code of each row. */
const CASES: Record<string, Case> = {
  't.type({ a })': SAME,
  't.strict({ a })': SAME,
  't.partial({ a })': DROPS_UNDEFINED,
  't.exact(t.partial({ a }))': DROPS_UNDEFINED,
  't.intersection([t.type({ a }), t.partial({ b })])': {
    differences: [['decode', { a: '1', b: undefined }, { a: 1, b: undefined }, { a: 1 }]],
  },
  't.partial({ a: fromNullable(a, 0) })': {
    except: lacksA,
    differences: [
      ['is', {}, true, false],
      ['decode', {}, { a: 0 }, { a: 0 }],
    ],
  },
  't.partial({ a: optionFromNullable(a) })': {
    except: lacksA,
    differences: [
      ['is', {}, true, false],
      ['decode', {}, { a: O.none }, { a: O.none }],
    ],
  },
  't.type({ a: t.union([a, t.undefined]) })': {
    except: lacksA,
    same: [{ a: undefined }],
    differences: [
      ['is', {}, false, true],
      ['decode', {}, { a: undefined }, { a: undefined }],
    ],
  },
  't.type({ ...A.props, ...B.props })': SAME,
  'A.props.a': SAME,
  't.intersection([A, B])': {
    lettersThatDiffer: {
      B: ['t.type({ a: BigIntFromString })', 'object({ a: bigintFromString })'],
    },
    differences: refuses([{ a: '1' }, { a: 1n }]),
  },
  't.readonly(A)': SAME,
  't.record(t.string, a)': { differences: instances() },
  't.record(t.keyof({ a: null, b: null }), a)': SAME,
  't.record(NonEmptyString, a)': { differences: [...refuses([{ '': '1' }, {}]), ...instances()] },

  't.string': SAME,
  't.null': SAME,
  't.number': { same: [1.5], differences: refuses([NaN], [Infinity], [-Infinity]) },
  't.Int': { same: [1.5, NaN, 2 ** 53 - 1], differences: refuses([2 ** 53]) },
  "t.literal('on')": { same: ['toString'] },
  't.array(a)': SAME,
  't.readonlyArray(a)': SAME,
  't.tuple([a, b])': shortTuple('t.unknown'),
  't.union([A, B])': SAME,
  't.union([a, t.undefined])': SAME,
  "t.recursion('Name', () => A)": {
    lettersThatDiffer: {
      A: [
        "(function () { const self = t.type({ a: t.recursion('Self', () => self) }); return self })()",
        '(function () { const self = object({ a: recursive(() => self) }); return self })()',
      ],
    },
    differences: [['decode', cyclic, THROWS, LEFT]],
  },
  't.refinement(a, test)': { same: ['1'] },
  "t.brand(a, test, 'Name')": { same: ['1'] },
  't.string.pipe(a)': SAME,
  "new t.Type('Name', is, validate, encode)": { same: ['1'] },

  'optionFromNullable(a)': SAME,
  'fromNullable(a, 0)': SAME,
  'withFallback(a, 0)': SAME,
  "withMessage(a, () => 'text')": SAME,
  DateFromISOString: {
    except: isText,
    same: [
      '2020-02-03',
      '2020-02-03T04:05:06.007Z',
      '2020-02-03T04:05:06+05:30',
      '2020-13-01',
      'x',
    ],
    differences: refuses(
      ...['2020-02-03T04:05:06', 'Mon, 03 Feb 2020 04:05:06 GMT', '2', '2020-02-30'].map(
        (text): [string, Date] => [text, new Date(text)],
      ),
    ),
  },
  DateFromUnixTime: {
    differences: [...takes([1.5, new Date(1500)]), ['encode', new Date(1500), 1, 1.5]],
  },
  DateFromNumber: { same: [9e15, NaN], differences: [['decode', 1.5, new Date(1), new Date(2)]] },
  date: { same: [new Date(0)], differences: [['is', new Date(NaN), true, false]] },
  NumberFromString: {
    same: ['1.5', '1e3', ' 1 ', '+1', '.5', '5.', ' '],
    differences: refuses(['0x10', 16], ['Infinity', Infinity]),
  },
  IntFromString: {
    same: ['1.5', ' 1 ', '+1', '007'],
    differences: refuses(['5.00', 5], ['1e3', 1000], ['0x10', 16], [`${2 ** 53}`, 2 ** 53]),
  },
  BigIntFromString: {
    same: ['1.5', ' 1 ', '+1', '9'.repeat(30)],
    differences: refuses(['0x10', 16n]),
  },
  BooleanFromString: {
    except: (input) => input === 'on' || input === 'off',
    same: ['true', 'false'],
    differences: takes(['1', true], ['no', false], ['on', true], ['TRUE', true]),
  },
  NonEmptyString: { same: [' ', '6F9619FF-8B86-D011-B42D-00C04FC964FF'] },
  't.string.pipe(JsonFromString).pipe(A)': {
    same: ['{"a":1}', '{'],
    differences: takes(['\ufeff{"a":"1"}', { a: 1 }], [Buffer.from('{"a":"1"}'), { a: 1 }]),
  },
  'nonEmptyArray(a)': SAME,
  'setFromArray(a, ord)': {
    differences: [
      ...takes([['1', '1'], new Set([1])]),
      ['encode', new Set([2, 1]), ['1', '2'], ['2', '1']],
    ],
  },
  'mapFromEntries(a, ord, b)': {
    same: [
      [
        ['1', '2'],
        ['1', '3'],
      ],
    ],
    differences: [
      [
        'encode',
        new Map([
          [2, 0],
          [1, 0],
        ]),
        [
          ['1', '0'],
          ['2', '0'],
        ],
        [
          ['2', '0'],
          ['1', '0'],
        ],
      ],
    ],
  },
  'option(a)': SAME,
  "fromRefinement('Name', is)": SAME,

  'C.string': SAME,
  'C.number': { same: [NaN, 1.5], differences: refuses([Infinity], [-Infinity]) },
  'C.struct({ a })': SAME,
  'C.partial({ a })': DROPS_UNDEFINED,
  'C.nullable(a)': SAME,
  'C.array(a)': {
    ...shortTuple('C.fromDecoder(Dec.id())'),
    differences: refuses([['1'], [1, undefined]]),
  },
  'C.record(a)': { differences: instances({}) },
  'pipe(A, C.intersect(B))': {
    lettersThatDiffer: { B: ['C.struct({ a: C.string })', 'object({ a: string })'] },
    differences: refuses([{ a: '1' }, { a: '1' }]),
  },
  "C.sum('type')({ A, B })": {
    letters: {
      A: ["C.struct({ type: C.literal('A'), a })", "object({ type: literal('A'), a })"],
      B: ["C.struct({ type: C.literal('B'), b })", "object({ type: literal('B'), b })"],
    },
    same: ['A', 'B', 'C'].flatMap((type) => [
      { type, a: '1' },
      { type, b: '2' },
    ]),
  },
  "C.lazy('Name', () => A)": {
    lettersThatDiffer: {
      A: [
        "(function () { const self = C.struct({ a: C.lazy('Self', () => self) }); return self })()",
        '(function () { const self = object({ a: recursive(() => self) }); return self })()',
      ],
    },
    differences: [['decode', cyclic, THROWS, LEFT]],
  },
  'C.readonly(A)': SAME,
  "pipe(a, C.refine(test, 'Name'))": { same: ['1'] },
  'pipe(a, C.imap(to, from))': SAME,
  'pipe(Dec.string, Dec.parse(f))': { same: ['1'] },
  'pipe(C.string, C.compose(a))': SAME,
  'pipe(A, Dec.alt(() => B))': SAME,
  "pipe(a, Dec.withMessage(() => 'text'))": SAME,
  'C.make(a, { encode })': SAME,
}

type Readers = Record<Difference[0], ((value: unknown) => unknown) | undefined>

const outcome = (decode: (input: unknown) => E.Either<unknown, unknown>) => (input: unknown) => {
  try {
    return E.getOrElseW(() => LEFT)(decode(input))
  } catch {
    return THROWS
  }
}

/** Runs both codes, and gives the readers of each that io-ts has. */
const readersOf = (table: string, codes: string[], letters: Case['letters'] = {}): Readers[] => {
  const [codec, decoder] = scopesFor(table).map((scope, side) => {
    const given = Object.entries(letters).map(([name, code]) => [name, evaluate(code[side], scope)])
    return evaluate(codes[side], { ...scope, ...Object.fromEntries(given) })
  })
  return [
    { decode: outcome(codec.decode), encode: codec.encode, is: codec.is },
    {
      decode: outcome(decoder),
      encode: codec.encode && ((value) => encode.toEncoder(decoder)(value)),
      is: codec.is && ((value) => encode.toGuard(decoder)(value)),
    },
  ]
}

const withoutUndefined = (encoded: unknown) =>
  t.UnknownRecord.is(encoded) && !(encoded instanceof Date)
    ? Object.fromEntries(Object.entries(encoded).filter(([, value]) => value !== undefined))
    : encoded

/** All that the readers say of an input, and of its value. */
const observe = ({ decode, encode, is }: Readers, input: unknown) => {
  const value = decode!(input)
  const ofValue = value !== LEFT && {
    encoded: withoutUndefined(encode?.(value)),
    isValue: is?.(value),
  }
  return { input, value, isInput: is?.(input), ...ofValue }
}

const codecRows = rows.filter(({ table }) => table !== 'Using a codec')

it('every row of codecs has a case, and every case a row', () => {
  expect(codecRows.map(({ theirs }) => theirs[0])).toEqual(Object.keys(CASES))
})

it.each(codecRows)('$theirs.0', ({ table, theirs, ours, differs }) => {
  const { same = [], except, differences = [], letters, lettersThatDiffer } = CASES[theirs[0]]
  expect(ours).toHaveLength(theirs.length)
  const pairs = theirs.map((code, index) => [code, ours[index]])

  for (const codes of pairs) {
    const inputs = [...COMMON.filter((input) => !except?.(input)), ...same]
    const [there, here] = readersOf(table, codes, letters).map((readers) =>
      inputs.map((input) => observe(readers, input)),
    )
    expect(here).toStrictEqual(there)
    expect(there.some(({ value }) => value !== LEFT)).toBe(true)
  }

  // The page has words in the last column just where there is a difference.
  expect(differences.some(([, , there, here]) => !isDeepStrictEqual(there, here))).toBe(!!differs)
  for (const [reader, argument, ...expected] of differences) {
    const results = pairs.map((codes) =>
      readersOf(table, codes, lettersThatDiffer).map((readers) => readers[reader]!(argument)),
    )
    expect(results.map((result) => inspect(result))).toContain(inspect(expected))
  }
})

describe('using a codec', () => {
  const A = t.strict({ at: T.DateFromISOString })
  const ported = D.object({ at: D.dateFromIso })
  const [input, value] = [{ at: '1970-01-01T00:00:00.000Z' }, { at: new Date(0) }]
  const shared = { input, value, values: [input, value, 1] }
  const theirScope = { ...shared, PathReporter, A, result: A.decode({ at: 1 }) }
  const scope = { ...D, ...encode, ...shared, A: ported, result: ported({ at: 1 }) }

  const both = (expected: unknown) => (theirs: string[], ours: string[]) =>
    expect([evaluate(theirs[0], theirScope), evaluate(ours[0], scope)]).toEqual([
      expected,
      expected,
    ])

  const checks: Record<string, (theirs: string[], ours: string[]) => void> = {
    'A.decode(input)': both(E.right(value)),
    'A.encode(value)': both(input),
    'values.filter(A.is)': both([value]),
    'PathReporter.report(result)': (theirs, ours) => {
      expect(evaluate(theirs[0], theirScope)).toEqual([expect.stringMatching(/value 1 .*\/at: /)])
      for (const code of ours) expect(inspect(evaluate(code, scope))).toMatch(/\bat\b[^]*got 1/)
    },
    't.TypeOf<typeof A>': (theirs, ours) => {
      expect([theirs[1], ...ours]).toEqual([
        't.OutputOf<typeof A>',
        'Output<typeof A>',
        'Input<typeof A>',
      ])
      expectTypeOf<D.Output<typeof ported>>().toEqualTypeOf<t.TypeOf<typeof A>>()
      expectTypeOf<D.Input<typeof ported>>().toEqualTypeOf<t.OutputOf<typeof A>>()
    },
  }

  it.each(rows.filter((row) => !codecRows.includes(row)))('$theirs.0', ({ theirs, ours }) =>
    checks[theirs[0]](theirs, ours),
  )
})

it('a union of an object and its extension keeps the extra keys only with loose', () => {
  const input = { a: 'x', b: 'y' }
  const Base = t.type({ a: t.string })
  expect(t.union([Base, t.type({ ...Base.props, b: t.string })]).decode(input)).toEqual(
    E.right(input),
  )
  const base = D.object({ a: D.string })
  const more = pipe(base, D.extend({ b: D.string }))
  expect(D.oneOf(D.loose(base), D.loose(more))(input)).toEqual(E.right(input))
  expect(D.oneOf(base, more)(input)).toEqual(E.right({ a: 'x' }))
})

it('record with literal keys is not t.record with them', () => {
  const codec = t.record(t.keyof({ a: null, b: null }), t.number)
  const decoder = D.record(D.literalUnion('a', 'b'), D.number)
  const verdicts = (input: unknown) => [codec.decode(input)._tag, decoder(input)._tag]
  expect(verdicts({ a: 1 })).toEqual(['Left', 'Right'])
  expect(verdicts({ a: 1, b: 2, c: 3 })).toEqual(['Right', 'Left'])
})
