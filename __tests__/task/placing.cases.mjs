import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import * as D from 'fp-decode'
import { fromForm, fromRow } from 'fp-decode/coerce'
import { fromIoTs } from 'fp-decode/io-ts'
import * as DT from 'fp-decode/task'
import * as A from 'fp-ts/lib/Array.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'

// No part gets past a check, and each issue lands where the sender put the part.

const { each } = DT
const UNCHECKED = 'could not be checked'

/** A case in which a check refuses each part that has `bad` in it. For each input, it has the error's text. */
const checking = (decoder, path, ...rows) => ({
  decoder,
  check: async (prepared) => {
    const isGood = (part) => async () => ({
      _tag: 'Right',
      right: !JSON.stringify(part).includes('bad'),
    })
    for (const [input, message] of rows) {
      const result = await DT.checkAt(path, isGood, 'no')(prepared)(input)()
      assert.equal(result.left?.message, message)
    }
  },
})

const copying = D.map((value) => ({ ...value }))
const bare = (decoder) => (input) => decoder(input)
const texts = D.record(D.string)
const imitation = { _tag: 'Some', value: 'bad' }

/** `files` is a record, which the definition can't tell from an Option. */
const unclear = (decoder, send = (files) => files) =>
  checking(
    D.object({ files: decoder }),
    ['files', each],
    [{ files: send(imitation) }, `files: ${UNCHECKED}`],
    [{ files: send({ _tag: 'None' }) }, `files: ${UNCHECKED}`],
    [{ files: send({ a: 'ok', value: 'bad' }) }, 'files.value: no'],
    [{ files: send({ _tag: 'Card', a: 'None' }) }, undefined],
  )

const inEscapes = (files) => JSON.stringify(files).replace('_', '\\u005f').replace('o', '\\u006F')
const parsing = (read) => pipe(D.unknown, D.map(read))

const row = D.object({ id: pipe(D.string, D.withDefault(randomUUID)), sku: D.string })
const rows = (...skus) => skus.map((sku) => ({ sku }))
const withoutBlanks = (items) => items.filter(({ sku }) => sku !== '')
const renamed = D.camelCaseKeys(D.object({ sku_id: D.string }))
const positive = { getOption: O.fromPredicate((text) => text !== ''), reverseGet: (text) => text }
const event = D.oneOf(
  D.camelCaseKeys(D.object({ type: D.literal('add'), sku_id: D.string })),
  D.object({ type: D.literal('clear') }),
)
const formData = (name, value) => {
  const data = new FormData()
  data.append(name, value)
  return data
}

export default {
  'an imitated Option behind map': unclear(copying(texts)),
  'behind parse': unclear(D.parse((right) => ({ _tag: 'Right', right }))(texts)),
  'behind flatMap': unclear(D.flatMap(() => texts)(D.unknown)),
  'behind what flatMap was given': unclear(
    D.flatMap((files) => D.object({}).andThen(() => files))(texts),
  ),
  'behind fromIoTs': unclear(fromIoTs(t.record(t.string, t.string))),
  'behind a bare function': unclear(bare(texts)),
  'behind a map that opens an Option': unclear(D.map(O.getOrElse(() => ({})))(D.optional(texts))),
  'in a union with an Option': unclear(D.oneOf(texts, D.optional(D.int))),
  'in JSON that the library parses': unclear(copying(D.fromJson(texts)), inEscapes),
  'in JSON that a function parses': unclear(parsing(JSON.parse), inEscapes),
  'in bytes': unclear(bare(D.fromJson(texts)), (files) => Buffer.from(JSON.stringify(files))),
  'in a query': unclear(bare(fromForm(texts)), (files) =>
    String(new URLSearchParams(files)).replace('_', '%5F'),
  ),
  'in URLSearchParams': unclear(parsing(Object.fromEntries), (files) => new URLSearchParams(files)),
  'in entries': unclear(parsing(Object.fromEntries), Object.entries),
  'behind bind': checking(
    D.bind('files', () => D.field('files', texts))(D.Do),
    ['files', each],
    [{ files: imitation }, `files: ${UNCHECKED}`],
  ),
  'at the end of a path': checking(copying(texts), [], [{ _tag: 'None' }, UNCHECKED]),
  'behind attempt, where the definition can tell': checking(
    D.object({ files: D.attempt(texts) }),
    ['files', 'right', each],
    [{ files: imitation }, 'files.value: no'],
  ),
  'behind getOrElse with a wrapper': checking(
    pipe(
      D.optional(texts),
      D.withMessage('unused'),
      D.getOrElse(() => ({})),
    ),
    [each],
    [imitation, 'value: no'],
  ),
  'real Options behind a map': checking(
    copying(D.object({ a: D.optional(D.string), b: D.option(D.string), note: D.string })),
    [each],
    [{ b: O.none, note: 'None' }, undefined],
    [{ a: 'bad', b: O.some('bad'), note: '', unread: imitation }, 'a: no\nb.value: no'],
  ),
  'real Options from a function': checking(
    D.array(D.map(O.fromPredicate((text) => text !== ''))(D.string)),
    [each],
    [['', 'None', 'bad'], '[2]: no'],
  ),
  'real Options that go through compose': checking(
    D.compose(bare(D.unknown))(D.optional(D.string)),
    [],
    ['bad', 'no'],
    [undefined, undefined],
  ),
  'a kept Option with another key': checking(
    D.keepInput(D.option(D.object({ a: D.string }))),
    ['a'],
    [{ _tag: 'Some', value: { a: 'bad' }, a: 'ok' }, 'a: no'],
  ),

  'a kept form': checking(
    D.keepInput(fromForm(D.object({ a: D.optional(D.string) }))),
    ['a'],
    [new URLSearchParams('a=bad'), 'a: no'],
    [formData('a', 'bad'), 'a: no'],
    ['a=bad', 'a: no'],
    [{ a: 'bad' }, 'a: no'],
    [new URLSearchParams('a=ok'), undefined],
    [new URLSearchParams(), undefined],
  ),
  'the lists of a kept form': checking(
    D.keepInput(
      D.object({ q: fromForm(D.object({ r: D.array(D.object({ t: D.array(D.string) })) })) }),
    ),
    ['q', 'r', each, 't', each],
    [{ q: 'r[0].t=bad' }, 'q.r[0].t[0]: no'],
    [{ q: { 'r[0].t': ['ok', 'bad'] } }, 'q.r[0].t[1]: no'],
  ),
  'a kept row': checking(
    D.keepInput(fromRow(D.object({ sku: D.string }))),
    ['sku'],
    [{ ' SKU': 'bad' }, 'sku: no'],
  ),
  'a kept text, before its clean-up': checking(
    D.keepInput(D.object({ a: D.toLowerCase(D.string) })),
    ['a'],
    [{ a: 'BAD' }, undefined],
  ),
  'data behind methods': checking(
    D.unknown,
    ['a'],
    [new URLSearchParams('a=bad'), UNCHECKED],
    [new Map([['a', 'bad']]), UNCHECKED],
  ),

  'rows with random ids, of which some are dropped': checking(
    D.map(withoutBlanks)(D.array(row)),
    [each, 'sku'],
    [rows('', 'ok', 'bad'), '[2].sku: no'],
    [rows('', 'bad', '', 'ok', 'bad'), '[1].sku: no\n[4].sku: no'],
    [[{ sku: '' }, { id: 'mine', sku: 'bad' }, { sku: 'bad' }], '[1].sku: no\n[2].sku: no'],
  ),
  'the same, beside a field that fails': checking(
    D.object({ n: D.int, rows: D.map(withoutBlanks)(D.array(row)) }),
    ['rows', each],
    [{ rows: rows('', 'ok', 'bad') }, 'n: missing, expected a number\nrows[2]: no'],
  ),
  'rows that are sorted by their random ids': checking(
    D.map((items) => [...items].sort((a, b) => a.id.localeCompare(b.id)))(D.array(row)),
    [each, 'sku'],
    [rows(...'abcdefgh', 'bad', ...'ijklmnop'), '[8].sku: no'],
  ),
  'rows that are dropped, and given a field': checking(
    D.map((items) => withoutBlanks(items).map(({ sku }, line) => ({ line, sku })))(D.array(row)),
    [each, 'sku'],
    [rows('', 'ok', 'bad'), '[2].sku: no'],
  ),

  keyValuePairs: checking(
    D.keyValuePairs(renamed),
    [each, 1, 'skuId'],
    [{ tea: { sku_id: 'ok' }, pot: { sku_id: 'bad' } }, 'pot.sku_id: no'],
  ),
  'the keys of keyValuePairs, reversed': checking(
    D.map(A.reverse)(D.keyValuePairs(D.int)),
    [each, 0],
    [{ bad: 1, ok: 2 }, 'bad: no'],
  ),
  'the entries of keyValuePairs': checking(
    D.keyValuePairs(D.string),
    [each],
    [{ a: 'bad' }, 'a: no'],
  ),
  attempt: checking(
    D.array(D.attempt(renamed)),
    [each, 'right', 'skuId'],
    [[1, { sku_id: 'bad' }], '[1].sku_id: no'],
  ),
  'both sides of attempt': checking(
    D.array(D.attempt(D.regex(/x/))),
    [each, each],
    [['bad x', 'bad'], '[0]: no\n[1]: no'],
  ),
  'the Rights of attempt': checking(
    D.map(A.rights)(D.array(D.attempt(D.string))),
    [each],
    [[1, 'ok', 'bad'], '[2]: no'],
  ),
  prism: checking(
    D.object({ a: D.optional(D.prism(positive, 'is empty')(D.string)) }),
    ['a'],
    [{ a: 'bad' }, 'a: no'],
    [{ a: '' }, 'a: is empty'],
    [{}, undefined],
  ),
  extensible: checking(
    D.array(D.extensible(event)),
    [each, 'right', 'skuId'],
    [
      [{ type: 'new', skuId: 'bad' }, { type: 'clear' }, { type: 'add', sku_id: 'bad' }],
      '[2].sku_id: no',
    ],
    [
      [{ type: 'add' }, { type: 'add', sku_id: 'bad' }],
      '[0].sku_id: missing, expected a string\n[1].sku_id: no',
    ],
  ),
  'the unlisted case of extensible': checking(
    D.object({ status: D.extensible(D.literalUnion('open', 'closed')) }),
    ['status', 'left'],
    [{ status: 'bad' }, 'status: no'],
    [{ status: 'open' }, undefined],
  ),
  lenientArray: checking(
    D.object({ rows: D.lenientArray(renamed) }),
    ['rows', 'items', each, 'skuId'],
    [
      { rows: [1, { sku_id: 'bad' }, {}, { sku_id: 'bad' }] },
      'rows[1].sku_id: no\nrows[3].sku_id: no',
    ],
  ),
  'lenientArray in a form, with random ids': checking(
    fromForm(D.object({ r: D.lenientArray(row) })),
    ['r', 'items', each, 'sku'],
    ['r[0].id=x&r[3].sku=ok&r[7].sku=bad', 'r[7].sku: no'],
  ),
}
