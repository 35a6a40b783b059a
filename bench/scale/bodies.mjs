// The worst bodies that we know of, for each entry that takes a stranger's input.
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as t from 'io-ts'
import * as C from '../../dist/coerce/index.mjs'
import { compile } from '../../dist/compile/index.mjs'
import { toEncoder } from '../../dist/encode/index.mjs'
import * as D from '../../dist/index.mjs'
import { fromIoTs, toIoTs } from '../../dist/io-ts/index.mjs'
import { de } from '../../dist/locales/index.mjs'
import * as M from '../../dist/mini/index.mjs'
import * as RT from '../../dist/reader-task/index.mjs'
import * as W from '../../dist/schemawax/index.mjs'
import * as T from '../../dist/task/index.mjs'
import {
  deepFaults,
  filled,
  fullForm,
  listOf,
  longPaths,
  manyKeys,
  named,
  namedListOf,
  nested,
} from './texts.mjs'

const fiveOf = (field) => ({ sku: field, b: field, c: field, d: field, e: field })
const itemIn = (L) => L.object(fiveOf(L.optional(L.string)))
const item = itemIn(D)
const demanding = D.object(fiveOf(D.string))

const selfReferring = (L, define) => {
  const self = L.recursive(() => define(self))
  return self
}
const listsIn = (L) => selfReferring(L, L.array)
const recordsIn = (L) => selfReferring(L, L.record)

const rivalsIn = (L) =>
  selfReferring(L, (next) =>
    L.oneOf(L.tuple(next, L.string), L.tuple(next, L.number), L.literal(0)),
  )

const isKnown = () => TE.right(true)
const query = (text) => new URLSearchParams(text)
const pairs = (text) => Object.fromEntries(text.split('\n').map((line) => line.split('=')))
const cells = (text) => text.split('\n').map((line) => line.split(','))

const encoding = (decoder) => (input) => ({ right: toEncoder(decoder)(decoder.forceDecode(input)) })

/** What these rows have in common is run by the main entry, by generated code and by `mini`. */
const core = (entry, L, depth, prepare = (decoder) => decoder) => ({
  [`${entry}: empty items`]: {
    text: listOf('{}'),
    decoder: () => prepare(L.array(itemIn(L))),
  },
  [`${entry}: keys like indexes`]: {
    text: listOf('{"1000":0}'),
    decoder: () => prepare(L.array(L.record(L.number))),
  },
  [`${entry}: long paths`]: {
    text: longPaths(depth),
    decoder: () => prepare(recordsIn(L)),
    outcome: 'type',
  },
  [`${entry}: deep faults that a union drops`]: {
    text: listOf(deepFaults(depth)),
    decoder: () => prepare(L.array(L.oneOf(listsIn(L), L.unknown))),
  },
  [`${entry}: members that share a recursive part`]: {
    text: listOf(nested(Math.floor(depth / 2), '[', '0', ',0]')),
    decoder: () => prepare(L.array(rivalsIn(L))),
  },
  [`${entry}: allOf, which merges each item`]: {
    text: listOf('{}'),
    decoder: () => prepare(L.array(L.allOf(L.record(L.unknown), itemIn(L)))),
  },
})

/**
 * - `text(bytes)` gives the body, and `parse` is what a server would parse it with: `JSON.parse` by default.
 * - `decoder()` gives the function under test. It gets what was parsed, or the text if it `takesText`.
 * - `outcome` is the code of the first issue. A body with none must be accepted.
 */
export const bodies = {
  ...core('main', D, 900),
  ...core('compile', D, 900, compile),
  ...core('mini', M, 240),
  'mini: recursion by a bare function': {
    text: listOf(deepFaults(240)),
    decoder: () => {
      const lists = M.array((input) => lists(input))
      return M.array(M.oneOf(lists, M.unknown))
    },
  },
  'auto: empty items': {
    text: listOf('{}'),
    decoder: async () => {
      await import('../../dist/auto/index.mjs')
      return D.array(item)
    },
  },
  'main: keys that nothing reads': { text: manyKeys, decoder: () => D.loose(item) },
  'main: an error for each item, by attempt': {
    text: listOf('{}'),
    decoder: () => D.array(D.attempt(demanding)),
  },
  'main: a fallback for each item': {
    text: listOf('{}'),
    decoder: () => D.array(D.withFallback(() => null)(demanding)),
  },
  'main: recursion by a bare function': {
    text: listOf(deepFaults(300)),
    decoder: () => {
      const lists = D.recursive(() => D.array((input) => lists(input)))
      return D.array(D.oneOf(lists, D.unknown))
    },
    outcome: 'limit',
  },
  'main: secrets on long paths': {
    text: longPaths(450),
    decoder: () => selfReferring(D, (self) => D.sensitive(D.record(self))),
    outcome: 'type',
  },
  'unique: objects': {
    text: namedListOf((name) => `{"sku":"${name}"}`),
    decoder: () => D.unique(D.array(item)),
  },
  'unique: lists that differ deep down': {
    text: namedListOf((name) => nested(100, '[', `"${name}"`, ']')),
    decoder: () => D.unique(D.array(D.unknown)),
  },
  'lenientArray: bad items': { text: listOf('{}'), decoder: () => D.lenientArray(demanding) },
  'lenientArray: many, each with a bad item': {
    text: listOf('[{}]'),
    decoder: () => D.array(D.lenientArray(demanding)),
  },
  'extensible: unlisted cases': {
    text: listOf('{"t":""}'),
    decoder: () =>
      D.array(D.extensible(D.oneOf(...['a', 'b'].map((tag) => D.object({ t: D.literal(tag) }))))),
  },
  'fromJson: empty lists': {
    text: listOf('[]'),
    takesText: true,
    decoder: () => D.fromJson(D.json),
  },
  'fromJson: endless nesting': {
    text: (bytes) => nested(bytes / 2, '[', '', ']'),
    takesText: true,
    decoder: () => D.fromJson(D.json),
    outcome: 'limit',
  },
  'fromJson: a syntax error at the end': {
    text: (bytes) => '['.repeat(bytes),
    takesText: true,
    decoder: () => D.fromJson(D.unknown),
    outcome: 'format',
  },
  'fromJson: a syntax error in each item': {
    text: listOf('"["'),
    decoder: () => D.array(D.oneOf(D.fromJson(D.unknown), D.string)),
  },
  'fromForm: deep names that nothing reads': {
    text: fullForm((key) => `${key}${'.a'.repeat(31)}=`),
    parse: query,
    decoder: () => C.fromForm(item),
  },
  'fromForm: deep names that are read': {
    text: fullForm((key) => `${key}${'.a'.repeat(31)}=1`),
    parse: query,
    decoder: () => C.fromForm(selfReferring(D, (self) => D.record(D.oneOf(D.int, self)))),
  },
  'fromForm: high indexes': {
    text: fullForm((key) => `${key}[9999]=1`),
    parse: query,
    decoder: () => C.fromForm(D.record(D.array(D.optional(D.int)))),
  },
  'fromForm: too many fields': {
    text: (bytes) => filled(bytes, 'a', '&'),
    parse: query,
    takesText: true,
    decoder: () => C.fromForm(item),
    outcome: 'limit',
  },
  'fromForm: a list with commas': {
    text: (bytes) => `a=${filled(bytes, '1')}`,
    parse: query,
    decoder: () => C.fromForm(D.object({ a: C.commaSeparated(D.int) })),
  },
  'fromEnv: a list with commas': {
    text: (bytes) => `A=${filled(bytes, '1')}`,
    parse: pairs,
    decoder: () => C.fromEnv(D.object({ A: D.array(D.optional(D.int)) })),
  },
  'fromEnv: names that nothing reads': {
    text: (bytes) => named(bytes, (name) => `${name}${'__A'.repeat(30)}=`, '\n'),
    parse: pairs,
    decoder: () => C.fromEnv(item),
  },
  'fromRow: headings that nothing reads': {
    text: (bytes) => named(bytes, (name) => `${name}${'.a'.repeat(30)}=`, '\n'),
    parse: pairs,
    decoder: () => C.fromRow(item),
  },
  'fromRow: short rows': {
    text: (bytes) => filled(bytes, 'a', '\n'),
    parse: (text) => cells(text).map(([sku]) => ({ sku })),
    decoder: () => D.array(C.fromRow(item)),
  },
  'fromTable: short rows': {
    text: (bytes) => `sku\n${filled(bytes, 'a', '\n')}`,
    parse: cells,
    decoder: () => C.fromTable(item),
  },
  'fromTable: short rows under many headings': {
    text: (bytes) => `sku,${named(bytes / 2, String)}\n${filled(bytes / 2, 'a', '\n')}`,
    parse: cells,
    decoder: () => C.fromTable(item),
  },
  'fromTable: no headings': {
    text: (bytes) => filled(bytes, 'a', '\n'),
    parse: cells,
    decoder: () => C.fromTable(demanding),
    outcome: 'format',
  },
  'fromTable: times in a zone': {
    text: (bytes) => `at\n${filled(bytes, '1.1.2024 9:30', '\n')}`,
    parse: cells,
    decoder: () =>
      C.fromTable(D.object({ at: D.dateFromIso }), { dates: 'DMY', timeZone: 'Europe/Berlin' }),
  },
  'fromHeaders: a list with commas': {
    text: (bytes) => `a=${filled(bytes, '1')}`,
    parse: pairs,
    decoder: () => C.fromHeaders(D.object({ A: D.array(D.int) })),
  },
  'fromHeaders: names that nothing reads': {
    text: (bytes) => named(bytes, (name) => `${name}=`, '\n'),
    parse: pairs,
    decoder: () => C.fromHeaders(item),
  },
  'checkAt: each of many empty items': {
    text: listOf('{}'),
    decoder: () => T.checkAt([T.each, 'sku'], isKnown, 'unknown')(D.array(item)),
  },
  'checkAt: the same, past a maxLength': {
    text: listOf('{}'),
    decoder: () => T.checkAt([T.each, 'sku'], isKnown, 'unknown')(D.maxLength(50)(D.array(item))),
    outcome: 'too_big',
  },
  'checkAt: a refused item that a map has moved and changed': {
    text: (bytes) => `[${filled(bytes, '{}')},{"sku":"bad"}]`,
    decoder: () => {
      const moved = D.array(item).andThen((items) =>
        items.map((one) => ({ ...one, f: 0 })).reverse(),
      )
      return T.checkAt([T.each, 'sku'], (sku) => TE.right(sku !== 'bad'), 'unknown')(moved)
    },
    outcome: 'custom',
  },
  'checkAt: each of many integers': {
    text: listOf('0'),
    decoder: () => T.checkAt([T.each], isKnown, 'unknown')(D.array(D.int)),
  },
  'checkAt: each of them fails': {
    text: listOf('0'),
    decoder: () => T.checkAt([T.each], () => TE.right(false), 'unknown')(D.array(D.int)),
    outcome: 'custom',
  },
  'reader-task: each of many integers': {
    text: listOf('0'),
    decoder: () => {
      const decode = RT.checkAt([RT.each], () => isKnown, 'unknown')(D.array(D.int))
      return (input) => decode(input)({})
    },
  },
  'io-ts: bad items, in a codec of theirs': {
    text: listOf('{}'),
    decoder: () => fromIoTs(t.array(t.type({ sku: t.string }))),
    outcome: 'missing',
  },
  'io-ts: long paths, as a codec': {
    text: longPaths(900),
    decoder: () => fromIoTs(t.union([t.null, toIoTs(recordsIn(D))])),
    outcome: 'type',
  },
  'schemawax: items that match the last member': {
    text: listOf('0'),
    decoder: () => W.fromSchemawax(W.array(W.oneOf(W.string, W.boolean, W.number))),
  },
  'locales: long paths': {
    text: longPaths(900),
    decoder: () => D.withMessage(de)(recordsIn(D)),
    outcome: 'type',
  },
  'reports: long paths': {
    text: longPaths(900),
    decoder: () => (input) => {
      const result = recordsIn(D)(input)
      const reports = [D.drawError, D.fieldErrors, D.toProblemDetails]
      JSON.stringify([result.left, ...reports.map((report) => report(result.left))])
      return result
    },
    outcome: 'type',
  },
  'toEncoder: empty items': { text: listOf('{}'), decoder: () => encoding(D.array(item)) },
  'toEncoder: members that overlap': {
    text: listOf('{}'),
    decoder: () => encoding(D.array(D.oneOf(item, D.record(D.optional(D.int))))),
  },
  'toEncoder: deep defaults': {
    text: listOf(nested(300, '{"a":[', '{}', ']}')),
    decoder: () =>
      encoding(
        D.array(
          selfReferring(D, (self) => D.object({ a: D.withDefault(() => [])(D.array(self)) })),
        ),
      ),
  },
}
