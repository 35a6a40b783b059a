import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import { commaSeparated, flag, fromForm } from 'fp-decode/coerce'
import { none, some } from 'fp-ts/lib/Option.js'
import { getQuery, H3, readBody } from 'h3'

const settings = fromForm(
  D.object({
    isPublic: D.boolean,
    topics: D.array(D.string),
    qty: D.array(D.optional(D.int)),
    owner: D.optional(D.object({ age: D.int })),
  }),
)

/** Gives what h3's reader makes of a request. */
const readBy = async (read, path, init) => {
  const inputs = []
  await new H3().all('/', async (event) => inputs.push(await read(event))).request(path, init)
  assert.equal(inputs.length, 1)
  return inputs[0]
}

const posting = (query) => ({ method: 'POST', body: new URLSearchParams(query) })

const FILLED = 'isPublic=on&topics=007&qty=&qty=2&owner[age]=36'
const filled = { isPublic: true, topics: ['007'], qty: [none, some(2)], owner: some({ age: 36 }) }

test('a form with nothing ticked has no body in h3, and is an empty form', async () => {
  const body = await readBy(readBody, '/', posting(''))
  assert.equal(body, undefined)
  assert.deepEqual(settings.forceDecode(body), {
    isPublic: false,
    topics: [],
    qty: [],
    owner: none,
  })
})

test("h3's readBody, for either encoding, and getQuery give the same value", async () => {
  const multipart = new FormData()
  for (const field of new URLSearchParams(FILLED)) multipart.append(...field)
  const inputs = [
    await readBy(readBody, '/', posting(FILLED)),
    await readBy((event) => readBody(event, { type: 'formData' }), '/', {
      method: 'POST',
      body: multipart,
    }),
    await readBy(getQuery, `/?${FILLED}`),
  ]
  for (const input of inputs) assert.deepEqual(settings.forceDecode(input), filled)
})

test("h3's getQuery keeps a flag, a list and a cleared field", async () => {
  const search = D.object({ debug: flag, ids: commaSeparated(D.int), bio: D.nullable(D.string) })
  const query = await readBy(getQuery, '/?debug&ids=3,4&bio=&utm=1&utm.source=x')
  assert.deepEqual(fromForm(D.partial(search)).forceDecode(query), {
    debug: true,
    ids: [3, 4],
    bio: none,
  })
})
