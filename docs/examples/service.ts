// npx tsx docs/examples/service.ts
// A ReaderTaskEither service on Express. A bad request is a 422 with all its issues, in the sender's
// language. An outage is a 500 that quotes nothing. It describes itself at /openapi.json.
import { STATUS_CODES } from 'node:http'
import type { AddressInfo } from 'node:net'
import express, { type ErrorRequestHandler, type Request, type Response } from 'express'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { toOpenApiParameters, toOpenApiSchemas } from 'fp-decode/json-schema'
import { de, en } from 'fp-decode/locales'
import * as DRT from 'fp-decode/reader-task'
import * as E from 'fp-ts/lib/Either.js'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { iso, type Newtype } from 'newtype-ts'

// The domain

type ShopId = Newtype<{ readonly ShopId: unique symbol }, number>

interface Item {
  readonly sku: string
  readonly count: number
}

interface Order {
  readonly shop: ShopId
  readonly gift: boolean
  readonly notify: readonly ('email' | 'sms')[]
  readonly email: string
  readonly coupon: Option<string>
  readonly items: ReadonlyNonEmptyArray<Item>
}

interface Receipt {
  readonly id: number
  readonly placedAt: Date
  readonly order: Order
}

// What goes over the wire

const { wrap, unwrap } = iso<ShopId>()
const shopId = pipe(D.int, D.min(1), D.imap(wrap, unwrap))

const item = pipe(D.object({ sku: D.string, count: pipe(D.int, D.min(1)) }), D.ofType<Item>())

const params = D.object({ shop: shopId })
const query = D.object({ gift: D.boolean, notify: D.array(D.literalUnion('email', 'sms')) })
const body = pipe(
  D.object({
    email: D.email,
    coupon_code: D.optional(D.string),
    items: pipe(D.nonEmptyArray(item), D.maxLength(50)),
  }),
  D.renameKeys({ coupon_code: 'coupon' }),
)

// One decoder for the whole request finds all its issues at once.
const request = D.object({
  params: fromForm(params),
  query: fromForm(query),
  body: D.fromJson(body),
})

const order = pipe(D.allOf(params, query, body), D.ofType<Order>())

const receipt = pipe(
  D.object({ id: D.int, placed_at: D.dateFromIso, order }),
  D.camelCaseKeys,
  D.ofType<Receipt>(),
)

// The service

export class Outage {
  constructor(readonly cause: unknown) {}
}

export interface Env {
  readonly repository: {
    readonly mayOrder: (email: string) => TE.TaskEither<Outage, boolean>
    readonly hasCoupon: (code: string) => TE.TaskEither<Outage, boolean>
    readonly hasInStock: (item: Item) => TE.TaskEither<Outage, boolean>
    readonly save: (order: Order) => TE.TaskEither<Outage, Receipt>
  }
  readonly log: (cause: unknown) => void
}

const mayOrder = (email: string) => (env: Env) => env.repository.mayOrder(email)
const hasCoupon = (code: string) => (env: Env) => env.repository.hasCoupon(code)
const hasInStock = (item: Item) => (env: Env) => env.repository.hasInStock(item)
const save = (order: Order) => (env: Env) => env.repository.save(order)

const decodeRequest = pipe(
  request,
  DRT.checkAt(['body', 'email'], mayOrder, 'Is blocked', { rule: 'blocked' }),
  DRT.checkAt(['body', 'coupon'], hasCoupon, 'Has expired', { rule: 'expired' }),
  DRT.checkAt(['body', 'items', DRT.each], hasInStock, 'Is sold out', { rule: 'stock' }),
)

const placeOrder = flow(
  decodeRequest,
  RTE.flatMap(({ params, query, body }) => save({ ...params, ...query, ...body })),
  RTE.map(toEncoder(receipt)),
)

// Its OpenAPI document

const problem = D.object({
  type: D.string,
  title: D.string,
  status: D.int,
  errors: D.optional(
    D.array(
      D.object({ pointer: D.string, detail: D.string, code: D.string, rule: D.optional(D.string) }),
    ),
  ),
})

const PROBLEM = 'application/problem+json'
const version = '3.1'
const content = (name: string, type = 'application/json') => ({
  [type]: { schema: { $ref: `#/components/schemas/${name}` } },
})

const document = {
  openapi: '3.1.0',
  info: { title: 'Orders', version: '1.0.0' },
  paths: {
    '/shops/{shop}/orders': {
      post: {
        parameters: [
          ...toOpenApiParameters(params, { in: 'path', version }),
          ...toOpenApiParameters(query, { in: 'query', version }),
        ],
        requestBody: { required: true, content: content('NewOrder') },
        responses: {
          201: { description: 'The order is placed', content: content('Receipt') },
          422: { description: 'The request has issues', content: content('Problem', PROBLEM) },
          default: { description: 'Any other failure', content: content('Problem', PROBLEM) },
        },
      },
    },
  },
  components: {
    schemas: {
      ...toOpenApiSchemas({ NewOrder: body }, { version }),
      ...toOpenApiSchemas({ Receipt: receipt, Problem: problem }, { version, profile: 'encoded' }),
    },
  },
}

// HTTP

// A locale leaves our own messages as they are, so those are translated by their rule.
const GERMAN: Record<string, string> = {
  blocked: 'Ist gesperrt',
  expired: 'Ist abgelaufen',
  stock: 'Ist ausverkauft',
}
const LANGUAGES = {
  en: { title: 'Invalid request', words: en },
  de: {
    title: 'Ungültige Anfrage',
    words: (issue: D.Issue) => GERMAN[issue.rule ?? ''] ?? de(issue),
  },
}

const refuse = (req: Request, res: Response, error: D.DecoderError) => {
  const language = req.acceptsLanguages('en', 'de') === 'de' ? 'de' : 'en'
  const { title, words } = LANGUAGES[language]
  const details = pipe(error, D.mapMessages(words), D.toProblemDetails)
  res.status(422).type(PROBLEM).vary('Accept-Language').set('Content-Language', language)
  res.json({ ...details, type: '/problems/invalid-request', title })
}

export const createApp = (env: Env) => {
  const fail = (res: Response, status: number, cause: unknown) => {
    if (status >= 500) env.log(cause)
    res
      .status(status)
      .type(PROBLEM)
      .json({ type: 'about:blank', title: STATUS_CODES[status], status })
  }
  // Express's own handler would send the stack of an error, such as that for too large a body.
  const onError: ErrorRequestHandler = (error, _req, res, _next) =>
    fail(res, error.status ?? 500, error)

  return express()
    .use(express.raw({ type: 'application/json' }))
    .get('/openapi.json', (_req, res) => res.json(document))
    .post('/shops/:shop/orders', async (req, res) =>
      pipe(
        await placeOrder(req)(env)(),
        E.match(
          (error) =>
            error instanceof Outage ? fail(res, 500, error.cause) : refuse(req, res, error),
          (placed) => void res.status(201).json(placed),
        ),
      ),
    )
    .use(onError)
}

// This stands for a database. A rejection becomes a Left here, and so is never taken for an issue.
const ask = <A>(query: () => Promise<A>) => TE.tryCatch(query, (cause) => new Outage(cause))
const stock = new Map([['TEA-1', 5]])
const orders: Order[] = []

export const inMemory: Env['repository'] = {
  mayOrder: (email) => ask(async () => !email.endsWith('@spam.example')),
  hasCoupon: (code) => ask(async () => code === 'WELCOME'),
  hasInStock: ({ sku, count }) => ask(async () => count <= (stock.get(sku) ?? 0)),
  save: (order) => ask(async () => ({ id: orders.push(order), placedAt: new Date(), order })),
}

// The tests import this file, and give it repositories of their own.
if (process.argv[1]?.endsWith('service.ts')) {
  const app = createApp({ repository: inMemory, log: console.error })
  const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
    if (error) throw error
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
  })
}
