import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { RE2JS } from 're2js'

const builtIn = Object.values(D).filter((exported) => exported?.forceDecode)
const written = [
  /^.{3,8}$/,
  /^\u00e9+$/,
  /^(?<word>\p{L}+)$/u,
  /^[\u0080-\uffff]+$/,
  /^[[\b\0]$/,
  /^\u{1F600}$/u,
  /^(?=a)/,
  /(a)\1/,
  /a[^]/,
  /a{1001}/,
  /\cJ/,
  /\p{Emoji}/u,
]
const texts = [
  'abc',
  'éé',
  '😀',
  '😀😀',
  '[',
  'a@b.co',
  'https://a.b',
  '2025-01-31T10:00Z[UTC]',
  '1.5',
  'yes',
  '::1',
  'YQ==',
]

for (const target of ['draft-2020-12', 'openapi-3.0']) {
  test(`RE2 compiles every pattern for ${target}, and matches what the decoder accepts`, () => {
    let matched = 0
    for (const decoder of [...builtIn, ...written.map(D.regex)]) {
      const { pattern } = toJsonSchema(decoder, { target })
      if (pattern === undefined) continue
      const compiled = RE2JS.compile(pattern)
      for (const text of texts.filter(decoder.is)) {
        assert.ok(compiled.matcher(text).find(), `${pattern} on ${text}`)
        matched++
      }
    }
    assert.ok(matched > 10)
  })
}
