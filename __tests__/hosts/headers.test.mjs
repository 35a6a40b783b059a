import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { test } from 'node:test'
import * as D from 'fp-decode'
import { fromHeaders } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { none } from 'fp-ts/lib/Option.js'

const sent = fromHeaders(
  D.object({
    'X-Dry-Run': D.boolean,
    'X-Ids': D.array(D.int),
    'If-Modified-Since': D.date,
    'X-Note': D.optional(D.string),
  }),
)

const answered = fromHeaders(
  D.object({ Date: D.date, Vary: D.array(D.string), 'Set-Cookie': D.array(D.string) }),
)

const COOKIES = ['a=1; Expires=Sun, 06 Nov 2095 08:49:37 GMT', 'b=2']

test("what the encoder writes goes through fetch, and Node's and fetch's headers are read", async () => {
  const value = {
    'X-Dry-Run': true,
    'X-Ids': [3, 4],
    'If-Modified-Since': new Date(0),
    'X-Note': none,
  }
  let request
  const server = createServer((received, response) => {
    request = received
    response.setHeader('Set-Cookie', COOKIES).setHeader('Vary', ['Accept', 'Origin']).end()
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    const headers = toEncoder(sent)(value)
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, { headers })
    for (const one of [request.headers, request.headersDistinct])
      assert.deepEqual(sent.forceDecode(one), value)
    assert.match(sent(request).left.message, /such as request\.headers/)

    const { Date: date, ...lists } = answered.forceDecode(response.headers)
    assert.equal(date.toUTCString(), response.headers.get('date'))
    assert.deepEqual(lists, { Vary: ['Accept', 'Origin'], 'Set-Cookie': COOKIES })
  } finally {
    server.close().closeAllConnections()
  }
})
