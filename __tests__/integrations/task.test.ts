import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import { sValidator } from '@hono/standard-validator'
import { type inferRouterInputs, initTRPC, StandardSchemaV1Error, TRPCError } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { Hono } from 'hono'
import { createFormControl, type Resolver } from 'react-hook-form'
import { subject } from '../support/check.js'

// `checkAt` in the real hosts, with a database that is down whenever it is asked about "down".

type Wire = { name: string; age: string | null; items: { sku: string }[] }
type Order = { name: string; age: O.Option<number>; items: { sku: string }[] }

class Outage extends Error {}
const outage = new Outage('connect ECONNREFUSED db.internal')
const isNot = (bad: string) => (text: string) =>
  text === 'down' ? TE.left(outage) : TE.right(text !== bad)

const order = pipe(
  subject(
    D.object({
      name: D.string,
      age: D.nullable(D.intFromString),
      items: D.array(D.object({ sku: D.string })),
    }),
  ),
  DT.checkAt(['name'], isNot('root'), 'is taken', { rule: 'taken' }),
  DT.checkAt(['items', DT.each, 'sku'], isNot('POT'), 'is sold out'),
)

const good: Wire = { name: 'Ada', age: '36', items: [{ sku: 'TEA' }] }
const decoded: Order = { ...good, age: O.some(36) }
const bad: Wire = { name: 'root', age: 'x', items: [{ sku: 'TEA' }, { sku: 'POT' }] }
const down: Wire = { ...bad, name: 'down' }

const issues = [
  { path: ['age'], message: expect.stringContaining('got "x"') },
  { path: ['name'], message: 'is taken', rule: 'taken' },
  { path: ['items', 1, 'sku'], message: 'is sold out' },
]

const posting = (body: Wire): RequestInit => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})

describe.each([order, D.toStandardSchema(order)])('tRPC (%#)', (schema) => {
  const t = initTRPC.create({ isDev: false })

  // As in docs/frameworks.md.
  const procedure = t.procedure.use(async ({ next }) => {
    const result = await next()
    if (result.ok || !(result.error.cause instanceof Outage)) return result
    const { cause } = result.error
    throw new TRPCError({ code: 'INTERNAL_SERVER_ERROR', message: 'try again later', cause })
  })

  const handled = jest.fn((input: Order) => input.name)
  const router = t.router({
    bare: t.procedure.input(schema).mutation(({ input }) => handled(input)),
    guarded: procedure.input(schema).mutation(({ input }) => handled(input)),
  })
  const post = async (path: keyof inferRouterInputs<typeof router>, body: Wire) => {
    const req = new Request(`http://localhost/${path}`, posting(body))
    const response = await fetchRequestHandler({ endpoint: '', req, router })
    return [response.status, await response.text()]
  }
  beforeEach(() => handled.mockClear())

  it('hands over the decoded value', async () => {
    expectTypeOf<inferRouterInputs<typeof router>['guarded']>().toEqualTypeOf<Wire>()
    expect(await post('guarded', good)).toEqual([200, '{"result":{"data":"Ada"}}'])
    expect(handled.mock.calls).toEqual([[decoded]])
  })

  it('has all the issues in one BAD_REQUEST', async () => {
    const call = router.createCaller({}).guarded(bad)
    await expect(call).rejects.toMatchObject({ code: 'BAD_REQUEST', cause: { issues } })
    await expect(call).rejects.toHaveProperty('cause', expect.any(StandardSchemaV1Error))
    expect(handled).not.toHaveBeenCalled()
  })

  it('by itself blames the sender for an outage, and quotes it', async () => {
    expect(await post('bare', down)).toEqual([400, expect.stringContaining('ECONNREFUSED')])
  })

  it('with the middleware, answers an outage with a 500 that quotes nothing', async () => {
    expect(await post('guarded', down)).toEqual([500, expect.not.stringContaining('ECONNREFUSED')])
    expect(handled).not.toHaveBeenCalled()
  })
})

it('Hono answers 400 with all the issues, and hands an outage to onError', async () => {
  const failures: Error[] = []
  const app = new Hono()
    .post('/', sValidator('json', order), (context) => context.json(context.req.valid('json')))
    .onError((error, context) => (failures.push(error), context.json('try again later', 500)))
  const post = async (body: Wire) => {
    const response = await app.request('/', posting(body))
    return [response.status, await response.json()]
  }
  expect(await post(good)).toEqual([200, decoded])
  expect(await post(bad)).toMatchObject([400, { error: issues }])
  expect(await post(down)).toEqual([500, 'try again later'])
  expect(failures).toEqual([outage])
})

describe('React Hook Form', () => {
  const resolver = standardSchemaResolver(order)
  const [onValid, onInvalid] = [jest.fn((_: Order) => {}), jest.fn()]
  const formWith = (defaultValues: Wire) => createFormControl({ resolver, defaultValues })
  const submit = (values: Wire) => formWith(values).handleSubmit(onValid, onInvalid)()
  beforeEach(() => jest.clearAllMocks())

  it('submits the decoded value', async () => {
    expectTypeOf(resolver).toExtend<Resolver<Wire, unknown, Order>>()
    await submit(good)
    expect(onValid.mock.calls.map(([value]) => value)).toEqual([decoded])
  })

  it('shows all the issues at their fields', async () => {
    await submit(bad)
    const [[{ age, name, items }]] = onInvalid.mock.calls
    expect([age, name, items[1].sku]).toMatchObject(issues.map(({ message }) => ({ message })))
    expect(items[0]).toBeUndefined()
    expect(onValid).not.toHaveBeenCalled()
  })

  it('rejects with an outage, and blames no field', async () => {
    const form = formWith(down)
    await expect(form.handleSubmit(onValid, onInvalid)()).rejects.toBe(outage)
    await expect(form.trigger('name')).rejects.toBe(outage)
    expect(form.getFieldState('name').error).toBeUndefined()
    expect(onValid).not.toHaveBeenCalled()
    expect(onInvalid).not.toHaveBeenCalled()
  })

  it('submits once the outage is over', async () => {
    const form = formWith(down)
    const submitAgain = form.handleSubmit(onValid, onInvalid)
    await submitAgain().catch(() => form.setError('root', { message: 'Try again later' }))
    form.reset(good, { keepErrors: true })
    await submitAgain()
    expect(onValid.mock.calls.map(([value]) => value)).toEqual([decoded])
  })
})
