import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import { decoders, input, issues, message, thrownBy } from './support.mjs'

for (const [way, decoder] of Object.entries(decoders)) {
  test(`a clone of a ${way} Left has all of its data`, () => {
    const { left } = structuredClone(decoder(input))
    assert.deepEqual(left, { name: 'DecoderError', message, issues, path: ['name'] })
    assert.equal(D.drawError(left), D.drawError(decoder(input).left))
  })

  // Of a native Error, the algorithm copies only the message, the stack and the cause.
  test(`a clone of a ${way} throw has its message`, () => {
    assert.equal(structuredClone(thrownBy(() => decoder.forceDecode(input))).message, message)
  })
}
