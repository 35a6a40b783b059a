import { standardSchemaResolver } from '@hookform/resolvers/standard-schema'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import { FieldApi, FormApi } from '@tanstack/form-core'
import { type inferRouterInputs, initTRPC } from '@trpc/server'
import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { createFormControl } from 'react-hook-form'
import { subject } from '../support/check.js'

// Checks that span fields, or need I/O, have to reach the field that a form shows them beside.

const password = D.sensitive(D.string)
const fields = pipe(
  D.object({
    name: D.string,
    age: D.intFromString,
    password,
    again: password,
    tags: D.array(D.string),
  }),
  D.refineFields(['password', 'again'], ({ password, again }) => password === again, 'must match'),
  D.refine(({ name, tags }) => tags[0] !== name, 'repeats the name', { path: ['tags', 0] }),
)
const isFree = async (name: string) => {
  if (name === 'crash') throw new Error('the database is down')
  return name !== 'root'
}
const signUp = pipe(
  subject(fields),
  DT.refine(({ name }) => isFree(name), 'is taken', { path: ['name'] }),
  DT.parse((user) =>
    user.age < 18 ? TE.left(new D.DecoderError('too young', ['age'])) : TE.right(user),
  ),
)

type Wire = D.Input<typeof fields>
type User = D.Output<typeof fields>

const good: Wire = { name: 'Ada', age: '36', password: 'a', again: 'a', tags: ['x'] }
const names = ['name', 'age', 'password', 'again', 'tags[0]'] as const

const cases: [Partial<Wire>, Partial<Record<(typeof names)[number], string>>][] = [
  [{}, {}],
  [
    { again: 'b', age: 'x' },
    { age: 'expected a whole number in decimal digits, got "x"', again: 'must match' },
  ],
  [{ tags: ['Ada'] }, { 'tags[0]': 'repeats the name' }],
  [{ name: 'root' }, { name: 'is taken' }],
  // The decoder has secrets, so these lose their words.
  [{ name: 'crash' }, { name: 'invalid value' }],
  [{ age: '7' }, { age: 'invalid value' }],
]

it('a TaskDecoder is a Standard Schema', () => {
  expectTypeOf(signUp).toExtend<StandardSchemaV1<Wire, User>>()
  expectTypeOf(D.toStandardSchema(signUp)).toExtend<StandardSchemaV1<Wire, User>>()
  expect(D.toStandardSchema(signUp)).toStrictEqual({ '~standard': signUp['~standard'] })
})

describe.each(cases)('%j', (change, expected) => {
  const defaultValues = { ...good, ...change }
  const submissions = Object.keys(expected).length > 0 ? 0 : 1

  it('React Hook Form', async () => {
    const form = createFormControl({ resolver: standardSchemaResolver(signUp), defaultValues })
    const onValid = jest.fn((_: User) => {})
    await form.handleSubmit(onValid)()
    const shown = names.map((name) => [
      name,
      form.getFieldState(name === 'tags[0]' ? 'tags.0' : name).error?.message,
    ])
    expect(Object.fromEntries(shown)).toEqual(expected)
    expect(onValid).toHaveBeenCalledTimes(submissions)
  })

  it('TanStack Form', async () => {
    // Its devtools client keeps a timer running.
    jest.useFakeTimers({ advanceTimers: true })
    const onSubmit = jest.fn()
    const form = new FormApi({
      defaultValues,
      validators: { onSubmitAsync: D.toStandardSchema(signUp) },
      onSubmit,
    })
    form.mount()
    const inputs = names.map((name) => new FieldApi({ form, name }))
    for (const input of inputs) input.mount()
    await form.handleSubmit()
    jest.useRealTimers()
    const shown = inputs.map(({ name, state }) => [name, state.meta.errors[0]?.message])
    expect(Object.fromEntries(shown)).toEqual(expected)
    expect(onSubmit).toHaveBeenCalledTimes(submissions)
  })

  it('tRPC', async () => {
    const t = initTRPC.create()
    const handle = jest.fn((_: User) => {})
    const router = t.router({
      signUp: t.procedure.input(signUp).mutation(({ input }) => handle(input)),
    })
    expectTypeOf<inferRouterInputs<typeof router>['signUp']>().toEqualTypeOf<Wire>()
    const issues: D.Issue[] = await router
      .createCaller({})
      .signUp(defaultValues)
      .then(
        () => [],
        (error) => error.cause.issues,
      )
    const shown = issues.map(({ path, message }) => [path.join().replace(',0', '[0]'), message])
    expect(Object.fromEntries(shown)).toEqual(expected)
    expect(handle).toHaveBeenCalledTimes(submissions)
  })
})
