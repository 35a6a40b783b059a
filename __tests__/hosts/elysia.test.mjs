import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Elysia } from 'elysia'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import * as O from 'fp-ts/lib/Option.js'

const user = D.object({ name: D.string, born: D.nullable(D.dateFromIso) })

const respond = (handler) =>
  new Elysia()
    .get('/', handler, { response: D.toStandardSchema(D.keepInput(user)) })
    .handle(new Request('http://localhost/'))

test('with keepInput, Elysia checks a response and sends it as it was encoded', async () => {
  const value = { name: 'Ada', born: O.some(new Date(0)) }
  const response = await respond(() => toEncoder(user)(value))
  assert.deepEqual(await response.json(), { name: 'Ada', born: '1970-01-01T00:00:00.000Z' })
  assert.equal((await respond(() => value)).ok, false)
})
