import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import * as t from 'io-ts'

test("an io-ts codec's decode, used as a bare function, is told that its Left is foreign", () => {
  const decoder = D.object({ id: t.number.decode })
  assert.deepEqual(decoder.forceDecode({ id: 1 }), { id: 1 })
  const { message } = decoder({ id: 'x' }).left
  assert.match(message, /^id: .*DecoderError/)
  assert.doesNotMatch(message, /\[object/)
})
