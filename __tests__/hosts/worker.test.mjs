import assert from 'node:assert/strict'
import { once } from 'node:events'
import { test } from 'node:test'
import { Worker } from 'node:worker_threads'
import { decoders, issues, message } from './support.mjs'

const start = (workerData) =>
  new Worker(new URL('fixtures/worker.mjs', import.meta.url), { workerData })

for (const way of Object.keys(decoders)) {
  test(`a Worker posts a ${way} Left`, async () => {
    const [{ left }] = await once(start({ way, isForced: false }), 'message')
    assert.deepEqual([left.name, left.message, left.issues], ['DecoderError', message, issues])
  })

  test(`a ${way} throw in a Worker reaches its parent`, async () => {
    const [error] = await once(start({ way, isForced: true }), 'error')
    assert.deepEqual([error.name, error.message, error.issues], ['DecoderError', message, issues])
    assert.match(error.stack, /worker\.mjs/)
  })
}
