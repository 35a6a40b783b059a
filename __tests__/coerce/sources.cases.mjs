import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import {
  commaSeparated,
  fromEnv,
  fromForm,
  fromHeaders,
  fromRow,
  fromTable,
} from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { gives, reads, refuses } from '../support/ways/cases.mjs'

const form = (fields) => fromForm(D.object(fields))

/** A case of several values, each with what is written for it, which is then read back. */
const writes = (decoder, ...rows) => ({
  decoder,
  check: (prepared) => {
    for (const [value, written] of rows) {
      assert.deepEqual(toEncoder(prepared)(value), written)
      assert.deepEqual(prepared.forceDecode(written), value)
    }
  },
})

/** Each source, with the input that it has for a record of texts, and the value that it gives for one row. */
const SOURCES = {
  fromForm: [fromForm, (texts) => new URLSearchParams(texts)],
  fromEnv: [fromEnv, (texts) => texts],
  fromHeaders: [fromHeaders, (texts) => new Headers(texts)],
  fromRow: [fromRow, (texts) => texts],
  fromTable: [
    (row) =>
      D.imap(
        ([first]) => first,
        (one) => [one],
      )(fromTable(row)),
    (texts) => [Object.keys(texts), Object.values(texts)],
  ],
}

/** One case for each source. What it reads, it also writes and reads back. */
const behindEach = (name, decoder, ...rows) =>
  Object.fromEntries(
    Object.entries(SOURCES).map(([source, [from, send]]) => {
      const { check } = reads(undefined, ...rows.map(([texts, value]) => [send(texts), value]))
      const checkBothWays = (prepared) => {
        check(prepared)
        for (const [, value] of rows.filter(([, right]) => !(right instanceof RegExp)))
          assert.deepEqual(prepared.forceDecode(toEncoder(prepared)(value)), value)
      }
      return [`${name}, behind ${source}`, { decoder: from(decoder), check: checkBothWays }]
    }),
  )

const WRAPPERS = {
  withMessage: D.withMessage('x'),
  recursive: (decoder) => D.recursive(() => decoder),
  oneOf: (decoder) => D.oneOf(decoder),
}

const underEach = (name, caseFor) =>
  Object.fromEntries(
    Object.entries(WRAPPERS).map(([by, wrap]) => [`${name}, under ${by}`, caseFor(wrap)]),
  )

const event = D.oneOf(
  D.object({ kind: D.literal(1), n: D.int, bio: D.optional(D.nullable(D.string)) }),
  D.object({ kind: D.literal(2) }),
)

const deep = (name, depth) => name + '.a'.repeat(depth - 1)
const isTrue = (value) => value

export default {
  ...behindEach(
    'decimal is read as numbers are',
    D.object({ id: D.int, a: D.optional(D.decimal) }),
    [
      { id: '1', a: ' 12345678901234567.80 ' },
      { id: 1, a: some('12345678901234567.80') },
    ],
    [
      { id: '1', a: '1.5e-3' },
      { id: 1, a: some('0.0015') },
    ],
    [
      { id: '1', a: ' ' },
      { id: 1, a: none },
    ],
    [{ id: '1', a: 'x' }, /a: expected a decimal number/],
  ),
  ...behindEach(
    'extensible reads an enum',
    D.object({ a: D.extensible(D.literalUnion(1, 2)), b: D.extensible(D.literal('x')) }),
    [
      { a: '1', b: 'x' },
      { a: E.right(1), b: E.right('x') },
    ],
    [
      { a: '3', b: '3' },
      { a: E.left(3), b: E.left('3') },
    ],
    [{ a: 'x', b: 'x' }, /a: expected 1 or 2/],
    [{ a: '1', b: '' }, /b: missing/],
  ),
  ...behindEach(
    'extensible reads a tagged union',
    D.extensible(event),
    [{ kind: '1', n: '5.0', bio: '' }, E.right({ kind: 1, n: 5, bio: some(none) })],
    [{ kind: '3', n: '007' }, E.left({ kind: 3, n: '007' })],
    [{ kind: '1', n: 'x' }, /n: expected a whole number/],
    [{ kind: 'x' }, /kind: expected 1 or 2/],
  ),
  ...Object.fromEntries(
    Object.entries(SOURCES).map(([source, [from, send]]) => [
      `lenientArray skips a bad item, behind ${source}`,
      {
        decoder: from(D.field('a', D.lenientArray(D.int))),
        check: (prepared) => {
          const value = prepared.forceDecode(
            source === 'fromForm' ? 'a=1&a=x&a=3' : send({ a: '1,x,3' }),
          )
          assert.deepEqual([value.items, value.skipped], [[1, 3], [1]])
          const isSecret = source === 'fromEnv' || source === 'fromHeaders'
          assert.equal(value.error.value.message.includes('"x"'), !isSecret)
          assert.deepEqual(prepared.forceDecode(toEncoder(prepared)(value)).items, [1, 3])
        },
      },
    ]),
  ),

  ...underEach('a column matches a key that a record lists', (wrap) =>
    gives(
      fromRow(D.record(wrap(D.literalUnion('eur', 'usd')), D.number)),
      { EUR: '1' },
      { eur: 1 },
    ),
  ),
  ...underEach('an empty field clears', (wrap) =>
    gives(form({ bio: wrap(D.optional(D.nullable(D.string))) }), 'bio=', { bio: some(none) }),
  ),
  ...underEach('one text is a list of lists', (wrap) =>
    gives(form({ a: D.array(D.array(wrap(D.int))) }), 'a=1', { a: [[1]] }),
  ),
  ...underEach('a group of unticked boxes is there', (wrap) =>
    gives(form({ a: wrap(D.object({ b: wrap(D.boolean) })) }), '', { a: { b: false } }),
  ),
  ...underEach('a group that may end its recursion is there', (wrap) => {
    const chain = D.object({
      a: D.oneOf(
        D.null,
        D.recursive(() => chain),
      ),
    })
    return gives(form({ a: wrap(D.alt(() => D.record(D.unknown))(chain)) }), '', { a: { a: null } })
  }),
  ...underEach('a loose member of allOf lets another clear its field', (wrap) =>
    gives(
      fromForm(D.allOf(wrap(D.loose(D.object({}))), D.partial(D.object({ bio: D.null })))),
      'bio=',
      { bio: null },
    ),
  ),
  ...underEach('a boolean is no rival for a numeral', (wrap) =>
    gives(form({ a: D.oneOf(D.int, wrap(D.boolean)) }), 'a=5.0', { a: 5 }),
  ),

  'a name that nothing reads still has its limits and its effects': reads(
    form({ q: D.optional(D.string), a: D.optional(D.object({ b: D.boolean })) }),
    [`${deep('k', 32)}=1&k=2&k[].x=3`, { q: none, a: none }],
    [`${deep('k', 33)}=1`, /deeper than the limit of 32/],
    [`a.${deep('k', 30)}=1`, { q: none, a: some({ b: false }) }],
    [`a.${deep('k', 30)}=`, { q: none, a: none }],
    [`${deep('q', 32)}=1`, /^q: expected a string, got an object$/],
  ),
  'a name is nested for a decoder that flatMap chooses': reads(
    fromForm(
      pipe(
        D.object({ q: D.string }),
        D.bind('n', () => D.field('a', D.field('b', D.field('c', D.int)))),
      ),
    ),
    ['q=x&a.b.c=1&k.a.a=1', { q: 'x', n: 1 }],
    ['q=x&a.b.c=1&a.b=2', /^a\.b: the form has both/],
  ),

  "what a form leaves out has the user's words alone": refuses(
    form({
      terms: D.refine(isTrue, 'Accept the terms')(D.boolean),
      topics: D.refine(({ length }) => length > 0, 'Choose a topic')(D.array(D.string)),
      ways: D.refine(({ mail }) => mail, 'Choose a way')(D.object({ mail: D.boolean })),
      name: D.refine(isTrue, 'Not this')(D.string),
    }),
    '',
    'terms: Accept the terms\ntopics: Choose a topic\nways: Choose a way\nname: missing, expected a string',
  ),
  'fromEnv names what a file has left around a value': reads(
    fromEnv(
      D.partial(
        D.object({ LEVEL: D.literal('info'), PORT: D.int, URL: D.url, IDS: D.array(D.int) }),
      ),
    ),
    [{ LEVEL: '"info"' }, /^LEVEL: expected "info", but the value has quotes around it$/],
    [{ LEVEL: 'info ' }, /^LEVEL: expected "info", but the value has a space at its start or end$/],
    [{ URL: 'http://a\r' }, /URL, but the value ends in a carriage return$/],
    [{ PORT: "'80'" }, /digits, but the value has quotes around it$/],
    [{ IDS: '"1,2"' }, /^IDS\[0\]: .* quotes around it\n/],
    [{ PORT: 'x ', IDS: ' x' }, /^PORT: .* digits\nIDS\[0\]: .* digits$/],
  ),
  'a list keeps the quotes around it in its items': gives(
    fromEnv(D.field('A', D.array(D.string))),
    { A: '"a,b"' },
    ['"a', 'b"'],
  ),
  'commaSeparated writes the array where no text would do': writes(
    commaSeparated(D.oneOf(D.string, D.object({ a: D.int }))),
    [['a', 'b'], 'a,b'],
    ...[['a,b'], [''], [' a'], ['a', ''], [{ a: 1 }]].map((items) => [items, items]),
  ),

  'each column of a table settles its own notation': reads(
    fromTable(D.object({ unitPrice: D.number, weight: D.decimal, day: D.optional(D.date) })),
    [
      [
        ['Stock'],
        ['Unit price', 'WEIGHT', 'Day'],
        ['1.200', '1.200', '1.2.2024'],
        [],
        ['19,99', '0.5', '31.12.2024'],
      ],
      [
        { unitPrice: 1200, weight: '1.200', day: some(new Date('2024-02-01')) },
        { unitPrice: 19.99, weight: '0.5', day: some(new Date('2024-12-31')) },
      ],
    ],
    [
      [
        ['Unit price', 'weight'],
        ['950', 1],
        ['1.200', 2],
      ],
      /^\[3\]\["Unit price"\]: .*option decimal/,
    ],
    [
      [
        ['weight', 'day'],
        [1, null],
        [2, null],
      ],
      /^\[1\]\.unitPrice: missing, expected a column with this heading$/,
    ],
    [
      [
        ['unitPrice', 'weight', 'day'],
        [1, 1, 45678],
      ],
      /serial number/,
    ],
  ),
  'two tables in one input settle their own notations': gives(
    D.array(fromTable(D.field('a', D.number))),
    [
      [['a'], ['1.200'], ['0,5']],
      [['a'], ['1.200'], ['0.5']],
    ],
    [
      [1200, 0.5],
      [1.2, 0.5],
    ],
  ),
  'a table is written by its options': writes(
    fromTable(D.object({ a: D.number, at: D.date, note: D.optional(D.string) }), {
      decimal: ',',
      dates: 'DMY',
      timeZone: 'Europe/Berlin',
      nulls: ['NULL'],
    }),
    [
      [{ a: 1234.5, at: new Date('2024-12-31T08:30Z'), note: none }],
      [
        ['a', 'at', 'note'],
        ['1234,5', '31/12/2024 09:30:00', 'NULL'],
      ],
    ],
  ),
  'a row with no options is read and written as it was': writes(
    fromRow(D.object({ a: D.number, at: D.date, email: D.optional(D.string) })),
    [
      { a: 1.234, at: new Date(0), email: none },
      { a: '1.234', at: '1970-01-01T00:00:00.000Z', email: '' },
    ],
  ),
}
