import { inspect } from 'node:util'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as T from 'fp-ts/lib/Task.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { errorOf, subject, throwing } from '../support/check.js'

const user = subject(D.object({ name: D.string, age: D.intFromString }))
const ada = { name: 'Ada', age: '36' }
const failure = async (decoder: DT.TaskDecoder<unknown>, input: unknown) =>
  errorOf(await decoder(input)())

it('runs its steps in order on the decoded value', async () => {
  const adult = pipe(
    user,
    DT.refine(
      ({ age }) => T.of(age >= 18),
      ({ age }) => `${age} is too young`,
      { path: ['age'] },
    ),
    DT.parse(({ name }) => (name === 'root' ? TE.left('no such user') : TE.right(name.length))),
    DT.refine(async (length) => length > 1, 'is too short'),
  )
  expect(await adult(ada)()).toEqual(E.right(3))
  expect((await failure(adult, { ...ada, age: '7' })).message).toBe('age: 7 is too young')
  expect((await failure(adult, { ...ada, name: 'root' })).message).toBe('no such user')
  expect((await failure(adult, { ...ada, name: 'A' })).message).toBe('is too short')
})

it('gives the same plain errors as a decoder', async () => {
  const at = { path: ['name'] }
  const later = pipe(
    user,
    DT.refine(async () => false, 'is taken', at),
  )
  const atOnce = pipe(
    user,
    D.refine(() => false, 'is taken', at),
  )
  for (const input of [ada, {}]) {
    const error = await failure(later, input)
    expect(error).toBeInstanceOf(D.DecoderError)
    expect(error).toStrictEqual(errorOf(atOnce(input)))
    expect(await later['~standard'].validate(input)).toEqual({ issues: error.issues })
  }
  const several = new D.DecoderError([{ message: 'a', path: ['name'] }, { message: 'b' }])
  expect(
    (
      await failure(
        pipe(
          user,
          DT.parse(() => TE.left(several)),
        ),
        ada,
      )
    ).message,
  ).toBe('name: a\nb')
})

it('runs nothing until the Task is called, anew each time, and nothing after a failure', async () => {
  const [decode, first, second] = [
    jest.fn(D.int),
    jest.fn(async (n: number) => n > 0),
    jest.fn(TE.right),
  ]
  const decoder = pipe((input: unknown) => decode(input), DT.refine(first, 'no'), DT.parse(second))
  const calls = () => [decode, first, second].map(({ mock }) => mock.calls.length)
  const task = decoder(1)
  await Promise.resolve()
  expect(calls()).toEqual([0, 0, 0])
  await Promise.all([task(), task()])
  expect(calls()).toEqual([2, 2, 2])
  await decoder(0)()
  expect(calls()).toEqual([3, 3, 2])
  await decoder('x')()
  expect(calls()).toEqual([4, 3, 2])
})

it('keeps decodes that overlap apart', async () => {
  const wait = (ms: number) => T.delay(ms)(T.of(false))
  const decoder = pipe(D.int, DT.refine(wait, String))
  const errors = await Promise.all([5, 0, 2].map((ms) => failure(decoder, ms)))
  expect(errors.map(({ message }) => message)).toEqual(['5', '0', '2'])
})

it('makes a Left with its cause of a throw or a rejection, at the path', async () => {
  const cause = new Error('the database is down')
  const reject = () => Promise.reject(cause)
  for (const step of [throwing(cause), reject, () => reject, () => throwing(cause)]) {
    const refined = await failure(pipe(user, DT.refine(step, 'no', { path: ['name'] })), ada)
    expect([refined.message, refined.cause]).toEqual(['name: the database is down', cause])
    const parsed = await failure(pipe(user, DT.parse(step as never)), ada)
    expect([parsed.issues[0].code, parsed.cause]).toEqual(['thrown', cause])
  }
})

it('refuses an answer of the wrong type, and never takes it for a yes', async () => {
  const refined = pipe(user, DT.refine((() => TE.left('no')) as never, 'no'))
  expect((await failure(refined, ada)).message).toBe('the test must give a boolean, not an object')
  const parsed = pipe(user, DT.parse((() => T.of(1)) as never))
  expect((await failure(parsed, ada)).message).toBe('the Task must give an Either, not 1')
})

it('does not wait for a value that has a then', async () => {
  const then = jest.fn()
  const decoder = pipe(
    D.unknown,
    DT.refine(async () => true, 'no'),
    DT.parse(TE.right),
  )
  expect(await decoder({ then })()).toEqual(E.right({ then }))
  expect(then).not.toHaveBeenCalled()
})

const pin = D.sensitive(D.string)

it.each<[string, D.Decode<unknown>]>([
  ['a field', D.object({ pin })],
  ['a field behind a transform', D.object({ pin }).andThen(Object.values)],
  [
    'a chosen decoder',
    pipe(
      D.unknown,
      D.flatMap(() => D.object({ pin })),
    ),
  ],
])('keeps the secret of %s out of a step’s errors', async (_, base) => {
  const start = pipe(
    subject(base),
    DT.parse((value) => TE.right({ value })),
  )
  const quote = (value: unknown) => inspect(value, { depth: null })
  const at = { path: ['pin'] }
  const cases: [DT.TaskDecoder<unknown>, string][] = [
    [
      pipe(
        start,
        DT.refine(async () => false, 'is wrong', at),
      ),
      'pin: is wrong',
    ],
    [
      pipe(
        start,
        DT.refine(async () => false, quote, at),
      ),
      'pin: invalid value',
    ],
    [
      pipe(
        start,
        DT.refine((x) => Promise.reject(new Error(quote(x))), 'no', at),
      ),
      'pin: invalid value',
    ],
    [
      pipe(
        start,
        DT.parse((x) => TE.left(quote(x))),
      ),
      'invalid value',
    ],
    [
      pipe(
        start,
        DT.parse(() => TE.fromEither(D.int('hunter2'))),
      ),
      'expected a number',
    ],
  ]
  for (const [decoder, message] of cases) {
    const error = await failure(decoder, { pin: 'hunter2' })
    expect(error.message).toBe(message)
    expect(inspect(error, { depth: null, showHidden: true, customInspect: false })).not.toContain(
      'hunter2',
    )
  }
})

it('refuses a mistaken definition', () => {
  expect(() => DT.refine(1 as never, 'no')).toThrow('refine: expected a function')
  expect(() => DT.refine(async () => true, undefined as never)).toThrow('pass the message')
  expect(() => DT.parse(TE.right)(undefined as never)).toThrow('expected a function')
})
