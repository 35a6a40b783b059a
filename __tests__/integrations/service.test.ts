import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { createApp, type Env, inMemory, Outage } from '../../docs/examples/service.js'
import { validatorOf } from '../support/ajv.js'
import { runModule } from '../support/process.js'

// docs/examples/service.ts, over loopback. Every response is held to the service's own document.

type Content = Record<string, { schema: { $ref: string } }>
interface Document {
  paths: Record<
    string,
    {
      post: {
        parameters: object[]
        requestBody: { content: Content }
        responses: Record<string, { content: Content }>
      }
    }
  >
  components: { schemas: Record<string, object> }
}

const repository = { ...inMemory }
const log = jest.fn()
let server: Server
let document: Document

const url = (path: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`
const operation = () => document.paths['/shops/{shop}/orders'].post
const fits = (content: Content, type: string, value: unknown) =>
  validatorOf(document.components.schemas[content[type].schema.$ref.split('/').at(-1)!])(value)

beforeAll(async () => {
  server = createApp({ repository, log }).listen(0, '127.0.0.1')
  // One test blocks this process while it runs another. The server's timer for an idle connection would
  // then fire late, just as `fetch` reuses that connection, and reset it. So the server closes none.
  server.keepAliveTimeout = 0
  await once(server, 'listening')
  document = await (await fetch(url('/openapi.json'))).json()
})
beforeEach(() => void (Object.assign(repository, inMemory), log.mockClear()))
afterAll(() => void server.close().closeAllConnections())

const post = async (path: string, sent: object | string, language = '*') => {
  const response = await fetch(url(path), {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'accept-language': language },
    body: typeof sent === 'string' ? sent : JSON.stringify(sent),
  })
  const { status, headers } = response
  const body = await response.json()
  const { content } = operation().responses[status] ?? operation().responses.default
  expect(fits(content, headers.get('content-type')!.split(';')[0], body)).toBe(true)
  return { status, headers, body }
}

const tea = { sku: 'TEA-1', count: 2 }
const good = { email: 'ada@example.com', coupon_code: 'WELCOME', items: [tea] }
const bad = {
  email: 'eve@spam.example',
  coupon_code: 'OLD',
  items: [tea, { ...tea, count: 0 }, { ...tea, count: 9 }],
}

it('places an order, and answers in the encoded form', async () => {
  expect(await post('/shops/7/orders?gift=true&notify=sms', good)).toMatchObject({
    status: 201,
    body: {
      placed_at: expect.stringMatching(/^\d{4}-.*Z$/),
      order: { shop: 7, gift: true, notify: ['sms'], ...good },
    },
  })
})

it('asks nothing about a coupon that is absent', async () => {
  repository.hasCoupon = jest.fn()
  const { body } = await post('/shops/7/orders', { ...good, coupon_code: undefined })
  expect(body.order).toEqual({ shop: 7, gift: false, notify: [], email: good.email, items: [tea] })
  expect(repository.hasCoupon).not.toHaveBeenCalled()
})

it('answers 422 with all the issues at once', async () => {
  repository.save = jest.fn()
  const { status, body } = await post('/shops/0/orders?notify=fax', bad)
  expect([status, body.status]).toEqual([422, 422])
  expect(body.errors).toMatchObject([
    { pointer: '#/params/shop', code: 'too_small' },
    { pointer: '#/query/notify', code: 'literal' },
    { pointer: '#/body/items/1/count', code: 'too_small' },
    { pointer: '#/body/email', code: 'custom', rule: 'blocked', detail: 'Is blocked' },
    { pointer: '#/body/coupon_code', code: 'custom', rule: 'expired', detail: 'Has expired' },
    { pointer: '#/body/items/2', code: 'custom', rule: 'stock', detail: 'Is sold out' },
  ])
  expect(repository.save).not.toHaveBeenCalled()
})

it.each([
  [
    'fr;q=0.9, de-CH;q=0.8, en;q=0.1',
    'de',
    ['Geben Sie einen Wert von mindestens 1 ein', 'Ist ausverkauft'],
  ],
  ['en-GB, de;q=0.5', 'en', ['Enter 1 or more', 'Is sold out']],
  ['ko', 'en', ['Enter 1 or more', 'Is sold out']],
])('answers Accept-Language: %s in %s', async (accepted, language, details) => {
  const { headers, body } = await post('/shops/7/orders', { ...good, items: bad.items }, accepted)
  expect(headers.get('content-language')).toBe(language)
  expect(headers.get('vary')).toBe('Accept-Language')
  expect(body.errors.map(({ detail }: { detail: string }) => detail)).toEqual(details)
})

describe('an outage is a 500 that quotes nothing', () => {
  const cause = new Error('connect ECONNREFUSED db.internal')
  const down = () => TE.left(new Outage(cause))

  it.each<[string, Partial<Env['repository']>, object]>([
    ['in a field check', { mayOrder: down }, good],
    ['in the check of an item', { hasInStock: down }, good],
    ['beside issues', { hasCoupon: down }, bad],
    ['in saving', { save: down }, good],
    ['where saving rejects', { save: () => () => Promise.reject(cause) }, good],
  ])('%s', async (_, broken, sent) => {
    Object.assign(repository, broken)
    const { status, body } = await post('/shops/7/orders', sent)
    expect(status).toBe(500)
    expect(body).toEqual({ type: 'about:blank', title: 'Internal Server Error', status: 500 })
    expect(log.mock.calls).toEqual([[cause]])
  })
})

it('looks up no item of a list that is too long', async () => {
  repository.hasInStock = jest.fn()
  const { body } = await post('/shops/7/orders', { ...good, items: Array(51).fill(tea) })
  expect(body.errors).toMatchObject([{ pointer: '#/body/items', code: 'too_big' }])
  expect(repository.hasInStock).not.toHaveBeenCalled()
})

it.each([
  ['broken JSON', '/shops/7/orders', '{"email":', 422],
  ['no body', '/shops/7/orders', '', 422],
  ['too large a body', '/shops/7/orders', ' '.repeat(200_000), 413],
  ['a broken escape in the path', '/shops/%E0/orders', good, 400],
])('answers %s with a problem', async (_, path, sent, status) => {
  expect(await post(path, sent)).toMatchObject({ status, body: { status } })
  expect(log).not.toHaveBeenCalled()
})

describe('its OpenAPI document', () => {
  it('passes a validator, which refuses a damaged one', () => {
    // The validator is an ES module, which this Jest can't load.
    const printed = runModule(`
      import { Validator } from '@seriousme/openapi-schema-validator'
      const document = ${JSON.stringify(document)}
      console.log((await new Validator().validate(document)).valid)
      delete document.paths['/shops/{shop}/orders'].post.parameters[0].schema
      console.log((await new Validator().validate(document)).valid)`)
    expect(printed).toBe('true\nfalse\n')
  })

  it('requires only the parameter in the path', () => {
    expect(operation().parameters).toMatchObject([
      { name: 'shop', in: 'path', required: true, schema: { type: 'integer', minimum: 1 } },
      { name: 'gift', in: 'query', required: false },
      { name: 'notify', in: 'query', required: false },
    ])
  })

  it('describes the body and the receipt closely enough to refuse wrong ones', async () => {
    const { requestBody, responses } = operation()
    const isOrder = (sent: object) => fits(requestBody.content, 'application/json', sent)
    const tooLong = { ...good, items: Array(51).fill(tea) }
    expect([good, bad, tooLong].map(isOrder)).toEqual([true, false, false])

    const { body } = await post('/shops/7/orders', good)
    const wrong = { ...body, order: { ...body.order, items: [{ sku: 1 }] } }
    expect(fits(responses[201].content, 'application/json', wrong)).toBe(false)
  })
})
