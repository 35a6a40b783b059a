// What differs between engines: the stack, text decoding, URLs, dates and generated code.
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { toEncoder } from 'fp-decode/encode'
import { toJsonSchema } from 'fp-decode/json-schema'
import * as W from 'fp-decode/schemawax'
import { expect } from './expect.mjs'

const nest = (depth) => Array.from({ length: depth - 1 }).reduce((inner) => [inner], [])

const check = (prepare) => {
  // First, while the engine has yet to compile the code that handles a failure.
  const cycle = []
  cycle.push(cycle, cycle)
  const pair = D.recursive(() => D.tuple(pair, pair), { maxDepth: Infinity })
  expect(prepare(pair)(cycle).left.issues[0].code, 'limit')

  // Reading it again and again would never end where calls in tail position take no stack.
  const raise = () => {
    throw unreadable
  }
  const unreadable = new Proxy({}, { get: raise })
  expect(prepare(D.unknown.andThen(raise))(0).left.issues[0].code, 'thrown')

  const post = prepare(
    D.oneOf(
      D.object({ kind: D.literal('link'), url: D.url, at: D.nullable(D.dateFromIso) }),
      D.object({ kind: D.literal('tags'), tags: D.record(D.int) }),
    ),
  )
  const link = { kind: 'link', url: 'https://bücher.ch', at: '0099-01-01T00:00:00.000Z' }
  expect(post.forceDecode(link).at, { _tag: 'Some', value: link.at })
  expect(toEncoder(post)(post.forceDecode(link)), link)
  expect(toJsonSchema(post).anyOf.length, 2)
  expect([post.is(link), post.is({ ...link, url: 'http://a:99999' })], [true, false])

  const hostile = JSON.parse('{ "kind": "tags", "tags": { "__proto__": 1 } }')
  expect(post.forceDecode(hostile), hostile)
  const { left } = post({ kind: 'oval' })
  expect(left instanceof Error, true)
  expect(String(left), 'DecoderError: kind: expected "link" or "tags", got "oval"')
  try {
    expect(post.forceDecode(null), 'a throw')
  } catch (error) {
    expect([error instanceof D.DecoderError, typeof error.stack], [true, 'string'])
  }

  const text = prepare(D.fromJson(D.string))
  expect(text(Uint8Array.of(0xff, 0xfe, 0x22, 0, 0xe9, 0, 0x22, 0)).right, 'é')
  expect(text(Uint8Array.of(0xfe, 0xff, 0, 0x22, 0, 0xe9, 0, 0x22)).right, 'é')
  expect(text(Uint8Array.of(0x22, 0xe9, 0x22)).left.issues[0].code, 'format')

  const limited = D.recursive(() => D.array(limited))
  const endless = D.recursive(() => D.array(endless), { maxDepth: Infinity })
  expect([prepare(limited).is(nest(1000)), prepare(limited).is(nest(1001))], [true, false])
  const forgiving = prepare(D.withFallback(() => [])(endless))
  expect(forgiving(nest(500_000)).left.issues[0].code, 'limit')

  expect(W.array(W.nullable(W.number)).decode([1, null]), [1, null])
}

export const checkPlain = () => check((decoder) => decoder)

/** Gives whether the code was generated, as opposed to being the plain decoder's. */
export const checkCompiled = () => {
  check(compile)
  return compile(D.string) !== D.string
}
