import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { identity } from 'fp-ts/lib/function.js'

/** Under `auto`, an encoder or a guard is generated code after a thousand calls. */
const USES = 1100

export const often = (check) => Array.from({ length: USES }, (_, use) => check(use))

export const nest = (depth, leaf, wrap) =>
  Array.from({ length: depth }).reduce((inner) => wrap(inner), leaf)

export const box = D.imap(
  (box) => ({ box }),
  ({ box }) => box,
)

export const writes = (decoder, value, encoded, show = identity) => ({
  decoder,
  check: (prepared) => {
    const encode = toEncoder(prepared)
    often(() => assert.deepEqual(show(encode(value)), encoded))
  },
})

export const cannotWrite = (decoder, value, message) => ({
  decoder,
  check: (prepared) =>
    assert.throws(() => toEncoder(prepared)(value), { name: 'TypeError', message }),
})
