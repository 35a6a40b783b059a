import { inspect } from 'node:util'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { commaSeparated, fromEnv, fromForm, fromRow } from 'fp-decode/coerce'
import * as DT from 'fp-decode/task'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { subject, throwing } from '../support/check.js'
import { checkAt, failure, type Path, refusingAll } from './support.js'

// Which parts `checkAt` tests, and where their issues land.

const { each } = DT
const a = D.object({ a: D.int })
const renamed = pipe(D.object({ user_id: D.int }), D.renameKeys({ user_id: 'id' }))
const pay = D.oneOf(
  D.object({ by: D.literal('card'), card: D.string, n: D.int }),
  pipe(
    D.object({ by: D.literal('gift'), code: D.string, n: D.int }),
    D.renameKeys({ code: 'card' }),
  ),
  D.object({ by: D.literal('cash') }),
)
const tree: D.Decoder<unknown> = D.recursive(() => D.object({ n: D.int, kids: D.array(tree) }))
const steps = pipe(
  D.Do,
  D.apS('from', D.field('start', D.int)),
  D.bind('to', () => D.field('end', renamed)),
  D.apS('tags', D.field('labels', D.record(D.string))),
)
const stepsInput = { start: 1, end: { user_id: 2 }, labels: { _tag: 'None' } }

type Case = [string, D.Decode<unknown>, Path, input: unknown, found: Record<string, unknown>]

const cases: Case[] = [
  ['the whole', a, [], { a: 1 }, { '': { a: 1 } }],
  ['a renamed key', renamed, ['id'], { user_id: 1 }, { user_id: 1 }],
  ['each item', D.array(D.intFromString), [each], ['1', '2'], { '[0]': 1, '[1]': 2 }],
  ['one item', D.tuple(D.int, renamed), [1, 'id'], [1, { user_id: 2 }], { '[1].user_id': 2 }],
  ['no such item', D.array(D.int), [3], [1], {}],
  ['a record', D.record(D.int), [each], { x: 1, y: 2 }, { x: 1, y: 2 }],
  [
    'decoded keys',
    D.record(
      pipe(
        D.string,
        D.map((key) => `_${key}`),
      ),
      D.int,
    ),
    ['_x'],
    { x: 1, y: 2 },
    { x: 1 },
  ],
  ['numbers as keys', D.record(D.int, D.string), [7], { 7: 'a' }, { '["7"]': 'a' }],
  ['an inherited key', D.record(D.int), ['toString'], {}, {}],
  ['a rest', pipe(a, D.withRest(D.intFromString)), [each], { a: 1, b: '2' }, { a: 1, b: 2 }],
  [
    'the rest of a tuple',
    pipe(D.tuple(D.int), D.withRest(D.string)),
    [each],
    [1, 'b'],
    { '[0]': 1, '[1]': 'b' },
  ],
  [
    'Options',
    D.array(D.nullable(renamed)),
    [each, 'id'],
    [null, { user_id: 1 }],
    { '[1].user_id': 1 },
  ],
  ['an Option at the end', D.array(D.nullish(D.int)), [each], [1, null], { '[0]': 1 }],
  ["fp-ts's Option", D.option(renamed), ['id'], O.some({ user_id: 1 }), { 'value.user_id': 1 }],
  ['an Option from a function', pipe(a, D.map(O.some)), ['a'], { a: 1 }, { a: 1 }],
  ['a record like a None', D.record(D.string), [each], { _tag: 'None' }, { _tag: 'None' }],
  ['a record like a Some', D.optional(D.record(D.string)), ['value'], O.some('x'), { value: 'x' }],
  ['unknown like a None', D.unknown, [], O.none, { '': O.none }],
  ['an absent key', D.object({ b: D.optionalKey(D.int) }), ['b'], {}, {}],
  [
    'a default',
    D.object({
      b: pipe(
        a,
        D.withDefault(() => ({ a: 5 })),
      ),
    }),
    ['b', 'a'],
    {},
    { 'b.a': 5 },
  ],
  [
    'getOrElse',
    pipe(
      D.nullable(renamed),
      D.getOrElse(() => ({ id: 0 })),
    ),
    ['id'],
    { user_id: 1 },
    { user_id: 1 },
  ],
  [
    'a fallback',
    pipe(
      renamed,
      D.withFallback(() => ({ id: 0 })),
    ),
    ['id'],
    7,
    { id: 0 },
  ],
  ['field', D.field('data', renamed), ['id'], { data: { user_id: 1 } }, { 'data.user_id': 1 }],
  ['field at the end', D.field('data', D.int), [], { data: 1 }, { data: 1 }],
  ['JSON', D.fromJson(renamed), ['id'], '{"user_id":1}', { user_id: 1 }],
  [
    'the rows of a form',
    fromForm(D.object({ r: D.array(renamed) })),
    ['r', each, 'id'],
    'r[0].user_id=1&r[5].user_id=2&r[9].user_id=3',
    { 'r[0].user_id': 1, 'r[5].user_id': 2, 'r[9].user_id': 3 },
  ],
  ['a repeated name', fromForm(D.object({ t: D.array(D.int) })), ['t', each], 't=4', { t: 4 }],
  ['the environment', fromEnv(renamed), ['id'], { user_id: '1' }, { user_id: 1 }],
  ['a row', fromRow(renamed), ['id'], { ' USER_ID': '1' }, { user_id: 1 }],
  ['items between commas', commaSeparated(D.int), [each], '3,4', { '[0]': 3, '[1]': 4 }],
  ['a tagged union', pay, ['card'], { by: 'gift', code: 'G', n: 1 }, { code: 'G' }],
  ['a member without the part', pay, ['card'], { by: 'cash', card: 'C' }, {}],
  [
    'alt',
    pipe(
      D.object({ id: D.int }),
      D.alt(() => renamed),
    ),
    ['id'],
    { user_id: 1 },
    { user_id: 1 },
  ],
  [
    'allOf',
    D.allOf(renamed, pay),
    ['card'],
    { user_id: 1, by: 'gift', code: 'G', n: 1 },
    { code: 'G' },
  ],
  [
    'a part that members share',
    D.allOf(D.object({ x: a }), D.oneOf(D.object({ x: renamed }), D.string)),
    ['x'],
    { x: { a: 1, user_id: 2 } },
    { x: { a: 1, id: 2 } },
  ],
  [
    'allOf with loose',
    D.allOf(D.loose(a), D.oneOf(D.object({ b: D.intFromString }), D.string)),
    ['b'],
    { a: 1, b: '2' },
    { b: 2 },
  ],
  [
    'allOf with loose, and a field from further down',
    D.allOf(D.loose(a), D.oneOf(D.object({ b: D.field('c', D.int) }), D.string)),
    ['b'],
    { a: 1, b: { c: 2 } },
    { 'b.c': 2 },
  ],
  [
    'allOf with a record',
    D.allOf(D.record(D.unknown), renamed),
    [each],
    { user_id: 1 },
    { user_id: 1 },
  ],
  [
    'recursion',
    tree,
    ['kids', each, 'n'],
    { n: 1, kids: [{ n: 2, kids: [] }] },
    { 'kids[0].n': 2 },
  ],
  [
    'flatMap',
    pipe(
      a,
      D.flatMap(() => renamed),
    ),
    ['id'],
    { a: 1, user_id: 2 },
    { user_id: 2 },
  ],
  [
    'a transform that keeps names',
    pipe(
      renamed,
      D.map((one) => ({ ...one, b: 2 })),
    ),
    [each],
    { user_id: 1 },
    { user_id: 1, b: 2 },
  ],
  [
    'a transform that drops items',
    pipe(
      D.object({ r: D.array(D.nullable(renamed)) }),
      D.map(({ r }) => ({ r: A.compact(r) })),
    ),
    ['r', each, 'id'],
    { r: [null, { user_id: 1 }, null, { user_id: 1 }] },
    { 'r[1].user_id': 1, 'r[3].user_id': 1 },
  ],
  [
    'a transform that moves items',
    pipe(D.array(D.int), D.map(A.reverse)),
    [each],
    [1, 2],
    { '[1]': 2, '[0]': 1 },
  ],
  [
    'a transform that changes items',
    pipe(D.array(D.int), D.map(A.map(String))),
    [each],
    [1, 2],
    { '[0]': '1', '[1]': '2' },
  ],
  ['apS in a form', fromForm(steps), ['from'], 'start=1&end.user_id=2&labels.a=b', { start: 1 }],
  [
    'bind in a form',
    fromForm(steps),
    ['to', 'id'],
    'start=1&end.user_id=2&labels.a=b',
    { 'end.user_id': 2 },
  ],
  [
    'an Option that bind adds to a loose object',
    D.bind('b', () => D.field('c', D.optional(D.int)))(D.loose(a)),
    ['b'],
    { a: 1, c: 2 },
    { c: 2 },
  ],
  ['apS', steps, ['from'], stepsInput, { start: 1 }],
  ['bind', steps, ['to', 'id'], stepsInput, { 'end.user_id': 2 }],
  ['a record like a None, under apS', steps, ['tags', each], stepsInput, { 'labels._tag': 'None' }],
  [
    'long items that a transform moves',
    pipe(D.array(D.string), D.map(A.reverse)),
    [each],
    ['x'.repeat(20_000), 'x'.repeat(20_001)],
    { '[1]': 'x'.repeat(20_001), '[0]': 'x'.repeat(20_000) },
  ],
  ['withMessage', D.object({ a: pipe(D.int, D.withMessage('other')) }), ['a'], { a: 1 }, { a: 1 }],
]

describe.each(cases)('%s', (_, decoder, path, input, found) => {
  const tested = Object.values(found)
  const places = Object.keys(found)

  it('in a valid input', async () => {
    const lines = places.map((place) => (place ? `${place}: no` : 'no'))
    expect(await refusingAll(decoder, path, input)).toEqual({ tested, lines })
  })

  it('beside a field that fails', async () => {
    const outer = D.object({ bad: D.int, it: decoder })
    const lines = places.map((place) => `it${/^\w/.test(place) ? '.' : ''}${place}: no`)
    expect(await refusingAll(outer, ['it', ...path], { it: input })).toEqual({
      tested,
      lines: ['bad: missing, expected a number', ...lines],
    })
  })
})

describe('where some of the input has failed', () => {
  const id = D.object({ id: D.int, n: D.int })
  const cases: [string, D.Decode<unknown>, Path, input: unknown, tested: unknown[]][] = [
    ['the good items', D.array(a), [each], [{ a: 1 }, {}, { a: 3 }], [{ a: 1 }, { a: 3 }]],
    [
      'no part that fails its own check',
      D.object({ a: pipe(D.int, D.min(2)) }),
      ['a'],
      { a: 1 },
      [],
    ],
    [
      'the items of a list that is too short',
      pipe(D.array(D.int), D.minLength(2)),
      [each],
      [1],
      [1],
    ],
    [
      'no item of a list that is measured first',
      pipe(D.array(D.unknown), D.maxLength(1), D.compose(D.array(D.int))),
      [each],
      [1, 2],
      [],
    ],
    ['the fields of a strict object', D.strict(a), ['a'], { a: 1, b: 2 }, [1]],
    ['no value under a bad key', D.record(D.literal('x'), D.int), [each], { x: 1, y: 2 }, [1]],
    ['inside an Option', D.optional(id), ['id'], { id: 1 }, [1]],
    ['inside JSON', D.fromJson(id), ['id'], '{"id":1}', [1]],
    ['nothing in broken JSON', D.fromJson(id), ['id'], '{"id":1', []],
    ['the member that the tag chose', pay, ['card'], { by: 'card', card: 'C' }, ['C']],
    ['no member for an unknown tag', pay, ['card'], { by: 'iou', card: 'C', n: 1 }, []],
    ['the member that is blamed', D.oneOf(D.object({ x: D.int }), id), ['id'], { id: 1 }, [1]],
    ['the good member of allOf', D.allOf(a, pay), ['a'], { a: 1, by: 'iou' }, [1]],
    [
      'no part that a failed member adds to',
      D.allOf(D.object({ card: D.string }), pay),
      ['card'],
      { card: 'C', by: 'iou' },
      [],
    ],
    [
      'nothing behind a transform',
      pipe(
        id,
        D.map((one) => one),
      ),
      ['id'],
      { id: 1 },
      [],
    ],
    [
      'no undecoded part that a failed transform would have given',
      D.allOf(
        D.record(D.unknown),
        id.andThen((one) => one),
      ),
      ['id'],
      { id: 'x', n: 1 },
      [],
    ],
    [
      'no part on which the members of allOf conflict',
      D.allOf(D.object({ a: D.nullable(D.int) }), D.oneOf(D.object({ a: D.unknown }), D.string)),
      ['a'],
      { a: 1 },
      [],
    ],
    ['a step of Do-notation before one that fails', steps, ['from'], { start: 1 }, [1]],
    ['an apS after one that fails', steps, ['tags', each], { labels: { a: 'b' } }, ['b']],
    ['no bind after a step that fails', steps, ['to'], { ...stepsInput, start: '' }, []],
    ['nothing in what is no object', a, ['a'], null, []],
    [
      'nothing behind a getter that throws',
      a,
      ['a'],
      Object.defineProperty({}, 'a', { get: throwing('x') }),
      [],
    ],
  ]
  it.each(cases)('tests %s', async (_, decoder, path, input, expected) => {
    const { tested, lines } = await refusingAll(decoder, path, input)
    expect(tested).toEqual(expected)
    const own = pipe(
      decoder(input),
      E.match(
        ({ message }) => message.split('\n'),
        () => [],
      ),
    )
    expect(own).not.toEqual([])
    expect(lines.slice(0, own.length)).toEqual(own)
    expect(lines).toHaveLength(own.length + expected.length)
  })
})

it('finds the issues of the same test made synchronous, in any form', async () => {
  const isEven = (n: number) => n % 2 === 0
  const form = (count: D.Decoder<number>) =>
    fromForm(
      D.object({
        rows: D.array(
          D.optional(pipe(D.object({ n_1: count, sku: D.string }), D.renameKeys({ n_1: 'n' }))),
        ),
      }),
    )
  const atOnce = form(pipe(D.int, D.refine(isEven, 'odd')))
  const later = pipe(
    subject(form(D.int)),
    DT.checkAt(['rows', each, 'n'], (n) => TE.right(isEven(n)), 'odd'),
  )
  const field = fc.tuple(
    fc.nat(20),
    fc.constantFrom('n_1', 'sku'),
    fc.constantFrom('', '1', '2', 'x'),
  )
  const sorted = E.mapLeft(({ message }: Error) => message.split('\n').sort())
  await fc.assert(
    fc.asyncProperty(fc.array(field), async (fields) => {
      const query = fields.map(([row, name, text]) => `rows[${row}].${name}=${text}`).join('&')
      expect(sorted(await later(query)())).toEqual(sorted(atOnce(query)))
    }),
  )
})

describe('secrets', () => {
  const secret = D.sensitive(D.string)
  const login = D.object({ name: D.string, password: secret })
  const ada = { name: 'ada', password: 'hunter2' }
  const quote = (part: unknown) => `not ${inspect(part)}`
  const no = () => TE.right(false)

  const cases: [D.Decode<unknown>, Path, input: unknown, place: string][] = [
    [login, ['password'], ada, 'password: '],
    [login, [], ada, ''],
    [fromForm(login), ['password'], ada, 'password: '],
    [D.fromJson(login), [], JSON.stringify(ada), ''],
    [fromEnv(D.object({ password: D.string })), ['password'], ada, 'password: '],
    [
      pipe(
        login,
        D.map(({ password }) => ({ name: password })),
      ),
      ['name'],
      ada,
      'name: ',
    ],
    [
      pipe(
        login,
        D.map(({ password }) => ({ [password]: 1 })),
      ),
      [each],
      ada,
      '["(hidden)"]: ',
    ],
    [D.apS('key', D.field('password', secret))(D.Do), ['key'], ada, 'password: '],
    [
      pipe(
        login,
        D.bind('key', ({ password }) => D.succeed(password)),
      ),
      ['key'],
      ada,
      '',
    ],
    [D.record(secret, D.int), [each], { hunter2: 1 }, '["(hidden)"]: '],
    [D.sensitive(D.record(D.int)), [each], { hunter2: 1 }, '["(hidden)"]: '],
    [fromForm(D.sensitive(D.record(D.int))), [each], 'hunter2=1', '["(hidden)"]: '],
    [
      pipe(
        D.unknown,
        D.flatMap(() => login),
      ),
      ['password'],
      ada,
      'password: ',
    ],
    [D.oneOf(D.object({ password: D.string }), login), ['password'], ada, 'password: '],
  ]
  it.each(cases)(
    'keeps a fixed message, and nothing else (%#)',
    async (decoder, path, input, place) => {
      const checked = pipe(
        subject(decoder),
        checkAt(path, no, 'is weak'),
        checkAt(path, no, quote),
        checkAt(path, (part) => throwing(new Error(quote(part)))(), 'unused'),
      )
      const error = await failure(checked, input)
      expect(error.message).toBe(`${place}is weak\n${place}invalid value\n${place}invalid value`)
      expect(inspect(error, { depth: 9, showHidden: true })).not.toContain('hunter2')
    },
  )

  it.each([login, fromForm(login)])('quotes the field beside a secret (%#)', async (decoder) => {
    const checked = checkAt(['name'], no, quote)(subject<unknown, unknown>(decoder))
    expect((await failure(checked, ada)).message).toBe("name: not 'ada'")
  })

  it('follows a secret through parse', async () => {
    const moved = pipe(
      subject(login),
      DT.parse(({ password }) => TE.right({ name: password })),
    )
    expect((await failure(checkAt(['name'], no, quote)(moved), ada)).message).toBe(
      'name: invalid value',
    )
  })
})
