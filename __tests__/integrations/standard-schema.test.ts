import { sValidator } from '@hono/standard-validator'
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { FieldApi, FormApi } from '@tanstack/form-core'
import { type inferRouterInputs, initTRPC } from '@trpc/server'
import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import * as O from 'fp-ts/lib/Option.js'
import { Hono } from 'hono'
import { createFormControl, type Resolver } from 'react-hook-form'
import { subject } from '../support/check.js'

type Wire = { name: string; age: string | null; tags: string[] }
type User = { name: string; age: O.Option<number>; tags: string[] }

const user = subject(
  D.object({ name: D.string, age: D.nullable(D.intFromString), tags: D.array(D.regex(/^#/)) }),
)
const good: Wire = { name: 'Ada', age: '36', tags: [] }
const decoded: User = { name: 'Ada', age: O.some(36), tags: [] }
const bad: Wire = { ...good, tags: ['x'] }
const message = 'expected a string matching /^#/, got "x"'

it('is a Standard Schema', () => {
  expectTypeOf(user).toExtend<StandardSchemaV1<Wire, User>>()
  expectTypeOf<StandardSchemaV1.InferInput<typeof user>>().toEqualTypeOf<Wire>()
  expect(user['~standard']).toMatchObject({ version: 1, vendor: 'fp-decode' })
  expect(typeof D.toStandardSchema(user)).toBe('object')
  expect(D.toStandardSchema((input) => user(input))['~standard'].validate(good)).toEqual({
    value: decoded,
  })
})

it.each([user, D.toStandardSchema(user)])('tRPC (%#)', async (schema) => {
  const t = initTRPC.create()
  const handled = jest.fn()
  const router = t.router({
    save: t.procedure.input(schema).mutation(({ input }) => {
      expectTypeOf(input).toEqualTypeOf<User>()
      handled(input)
    }),
  })
  expectTypeOf<inferRouterInputs<typeof router>['save']>().toEqualTypeOf<Wire>()

  const caller = router.createCaller({})
  await caller.save(good)
  await expect(caller.save(bad)).rejects.toMatchObject({ code: 'BAD_REQUEST', message })
  expect(handled.mock.calls).toEqual([[decoded]])
})

it('Hono', async () => {
  const app = new Hono().post('/', sValidator('json', user), (context) => {
    expectTypeOf(context.req.valid('json')).toEqualTypeOf<User>()
    return context.json(context.req.valid('json'))
  })
  const post = async (body: Wire) => {
    const headers = { 'content-type': 'application/json' }
    const response = await app.request('/', { method: 'POST', headers, body: JSON.stringify(body) })
    return [response.status, await response.json()]
  }
  expect(await post(good)).toEqual([200, decoded])
  expect(await post(bad)).toMatchObject([400, { error: [{ path: ['tags', 0], message }] }])
})

it('React Hook Form', async () => {
  const resolver = standardSchemaResolver(user)
  expectTypeOf(resolver).toExtend<Resolver<Wire, unknown, User>>()
  const onValid = jest.fn((_: User) => {})
  const onInvalid = jest.fn()
  for (const defaultValues of [good, bad]) {
    await createFormControl({ resolver, defaultValues }).handleSubmit(onValid, onInvalid)()
  }
  expect(onValid.mock.calls.map(([value]) => value)).toEqual([decoded])
  expect(onInvalid.mock.calls.map(([errors]) => errors.tags[0].message)).toEqual([message])
})

it('TanStack Form', async () => {
  // Its devtools client keeps a timer running.
  jest.useFakeTimers({ advanceTimers: true })
  const submitted: User[] = []
  const submit = async (defaultValues: Wire) => {
    const form = new FormApi({
      defaultValues,
      validators: { onSubmit: D.toStandardSchema(user) },
      // It validates with the schema, and hands over the input.
      onSubmit: ({ value }) => void submitted.push(user.forceDecode(value)),
    })
    const field = new FieldApi({ form, name: 'tags[0]' })
    form.mount()
    field.mount()
    await form.handleSubmit()
    return field.state.meta.errors.map((issue) => issue?.message)
  }
  expect([await submit(good), await submit(bad)]).toEqual([[], [message]])
  expect(submitted).toEqual([decoded])
  jest.useRealTimers()
})
