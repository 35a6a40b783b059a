import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { client } from '../../../docs/examples/client.js'
import { createApp, inMemory } from '../../../docs/examples/service.js'
import { root } from '../../support/process.js'
import { compileFiles } from '../../support/typescript.js'
import { folder, fromFile, generated, integer, object, openApi, SHELTER } from './support.js'

// docs/examples/client.ts against docs/examples/service.ts, over loopback, from the service's own document.

let server: Server
let base: string
let service: ReturnType<typeof generated>

beforeAll(async () => {
  server = createApp({ repository: inMemory, log: () => {} }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  service = generated(await (await fetch(`${base}/openapi.json`)).json())
})
afterAll(() => void server.close().closeAllConnections())

const body = { email: 'ada@example.com', items: [{ sku: 'TEA-1', count: 2 }] }
const order = (parts: object, send = client(base)) =>
  send(service.api.postShopsShopOrders, { params: { shop: 7 }, ...parts })()

it('places an order, and decodes the receipt', async () => {
  expect(service.warnings).toEqual([])
  const query = { gift: true, notify: ['email', 'sms'] }
  const receipt = {
    placed_at: expect.any(Date),
    order: { shop: 7, ...query, ...body, coupon_code: O.none },
  }
  expect(await order({ query, body })).toMatchObject(
    E.right({ status: 201, code: 201, body: receipt }),
  )
})

it('gives a documented failure as an answer', async () => {
  const errors = O.some([{ pointer: '#/body/coupon_code', rule: O.some('expired') }])
  expect(await order({ body: { ...body, coupon_code: 'OLD' } })).toMatchObject(
    E.right({ status: 422, body: { errors } }),
  )
  expect(await order({ body: { ...body, email: 'a'.repeat(200_000) } })).toMatchObject(
    E.right({ status: 'default', code: 413 }),
  )
})

it('tells the ways to fail apart', async () => {
  const { api } = service
  const failing = client(base, () => Promise.reject('offline'))
  expect(await order({ body }, failing)).toEqual(E.left({ _tag: 'NoAnswer', cause: 'offline' }))
  const lost = { method: 'GET', path: '/lost', responses: { 200: api.Receipt } }
  expect(await client(base)(lost, {})()).toEqual(E.left({ _tag: 'Undocumented', code: 404 }))
  expect(await client(base)({ ...lost, path: '/openapi.json' }, {})()).toMatchObject(
    E.left({ _tag: 'Malformed', code: 200 }),
  )
})

it('writes paths, nested fields, headers and forms as OpenAPI does', async () => {
  const schema = object({ a: object({ b: integer }) })
  const parameters = [
    { name: 'name', in: 'path', schema: { type: 'string' } },
    { name: 'filter', in: 'query', style: 'deepObject', schema },
    { name: 'page.size', in: 'query', schema: integer },
    { name: 'X-Count', in: 'header', schema: integer },
  ]
  const requestBody = { content: { 'application/x-www-form-urlencoded': { schema } } }
  const { api } = generated(
    openApi({}, { '/{name}': { post: { operationId: 'echo', parameters, requestBody } } }),
  )
  const seen: unknown[] = []
  const send = client(base, async (request) => {
    seen.push(request.url, request.headers.get('x-count'), await request.text())
    return new Response()
  })
  const nested = { a: { b: 1 } }
  const parts = {
    query: { filter: nested, 'page.size': 2 },
    headers: { 'X-Count': 3 },
    body: nested,
  }
  await send(api.echo, { ...parts, params: { name: 'a/b' } })()
  expect(seen).toEqual([`${base}/a%2Fb?filter%5Ba%5D%5Bb%5D=1&page.size=2`, '3', 'a%5Bb%5D=1'])
  expect(await send(api.echo, { ...parts, params: { name: '..' } })()).toMatchObject(
    E.left({ _tag: 'NoAnswer' }),
  )
})

it('types each request and answer', () => {
  const program = `
    import * as TE from 'fp-ts/lib/TaskEither.js'
    import { client } from ${JSON.stringify(join(root, 'docs/examples/client.js'))}
    import { postShopsShopOrders as order } from './service.js'
    import { listPets } from './shelter.js'
    const send = client('')
    const [params, body] = [{ shop: 7 }, { email: '', items: [] }]
    export const placed: TE.TaskEither<unknown, Date | string> = TE.Functor.map(
      send(order, { params, body }),
      (answer) => (answer.status === 201 ? answer.body.placed_at : answer.body.title),
    )
    send(listPets, {})
    // @ts-expect-error: the body is required
    send(order, { params })
    // @ts-expect-error: so are the params
    send(order, { body })
    // @ts-expect-error: there is no such channel
    send(order, { params, body, query: { notify: ['fax'] } })
    // @ts-expect-error: this operation has no body
    send(listPets, { body })`
  const files = { service: service.text, shelter: fromFile(SHELTER).text, program }
  const paths = Object.entries(files).map(([name, text]) => [join(folder, `${name}.ts`), text])
  expect(compileFiles(Object.fromEntries(paths)).errors).toBe('')
})
