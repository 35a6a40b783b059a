import assert from 'node:assert/strict'
import { once } from 'node:events'
import { test } from 'node:test'
import express from 'express'
import * as D from 'fp-decode'
import { commaSeparated, flag, fromForm } from 'fp-decode/coerce'
import { none, some } from 'fp-ts/lib/Option.js'

/** Sends one request to an application on a local port, and gives it as a handler sees it. */
const received = async (app, path, init) => {
  let seen
  app.use((request, response) => {
    seen = request
    response.end()
  })
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    await fetch(`http://127.0.0.1:${server.address().port}${path}`, init)
    return seen
  } finally {
    server.close().closeAllConnections()
  }
}

const queryOf = async (query, parser) => {
  const app = parser ? express().set('query parser', parser) : express()
  return (await received(app, `/?${query}`)).query
}

const bodyOf = async (query, extended) => {
  const app = express().use(express.urlencoded({ extended }))
  return (await received(app, '/', { method: 'POST', body: new URLSearchParams(query) })).body
}

const simple = [(query) => queryOf(query, 'simple'), (query) => bodyOf(query, false)]
const extended = [(query) => queryOf(query), (query) => bodyOf(query, true)]

const search = fromForm(
  D.object({
    debug: flag,
    ids: commaSeparated(D.int),
    tags: D.array(D.string),
    qty: D.array(D.optional(D.int)),
    owner: D.partial(D.object({ bio: D.nullable(D.string), age: D.int })),
  }),
)

const order = fromForm(D.object({ rows: D.array(D.object({ price: D.number })) }))

test("each of Express 4's parsers gives what the query itself does", async () => {
  const query = 'debug&ids=3,4&tags=007&qty=&qty=2&owner[bio]=&owner[age]=5.0&utm=1&utm[source]=x'
  for (const parse of [(text) => text, ...simple, ...extended]) {
    assert.deepEqual(search.forceDecode(await parse(query)), {
      debug: true,
      ids: [3, 4],
      tags: ['007'],
      qty: [none, some(2)],
      owner: { bio: none, age: 5 },
    })
  }
})

test("Express 4's simple parser keeps the names and numbers of rows", async () => {
  for (const parse of simple) {
    assert.deepEqual(order.forceDecode(await parse('rows[0].price=3.5')), {
      rows: [{ price: 3.5 }],
    })
    assert.deepEqual(order(await parse('rows[5][price]=x')).left.issues[0].path, [
      'rows',
      5,
      'price',
    ])
  }
})

test("Express 4's extended parser, its default for a query, loses them as the manual says", async () => {
  for (const parse of extended) {
    assert.deepEqual(await parse('rows[0].price=3.5'), { rows: ['3.5'] })
    assert.deepEqual(order(await parse('rows[5][price]=x')).left.issues[0].path, [
      'rows',
      0,
      'price',
    ])
  }
})
