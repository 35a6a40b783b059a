import * as D from 'fp-decode'
import {
  toJsonSchema,
  toOpenApiParameters,
  toOpenApiSchemas,
  toStandardJsonSchema,
} from 'fp-decode/json-schema'
import * as DR from 'fp-decode/reader-task'
import * as DT from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

const target = 'draft-07'
const user = D.object({ name: D.string, note: D.optional(D.string) })
const isFree = (name: string) => TE.right(name !== 'root')
const newUser = pipe(user, DT.checkAt(['name'], isFree, 'is taken'))

const sidesOf = ({
  input,
  output,
}: Record<'input' | 'output', (_: { target: string }) => object>) => [
  input({ target }),
  output({ target }),
]

it('a TaskDecoder has the schemas of its decoder', () => {
  expect(sidesOf(toStandardJsonSchema(newUser)['~standard'].jsonSchema)).toEqual(
    sidesOf(toStandardJsonSchema(user)['~standard'].jsonSchema),
  )
  expect(toJsonSchema(newUser)).toEqual(toJsonSchema(user))
  const options = { in: 'query', version: '3.1' } as const
  expect(toOpenApiSchemas({ A: newUser }, options)).toEqual(toOpenApiSchemas({ A: user }, options))
  expect(toOpenApiParameters(newUser, options)).toEqual(toOpenApiParameters(user, options))
})

it('so has a ReaderTaskDecoder, which cannot validate without its environment', () => {
  const checked = pipe(
    user,
    DR.checkAt(['name'], () => RTE.right(true), 'is taken'),
  )
  const standard = toStandardJsonSchema(checked)['~standard']
  expect(sidesOf(standard.jsonSchema)).toEqual(
    sidesOf(toStandardJsonSchema(user)['~standard'].jsonSchema),
  )
  expect(Object.keys(standard)).toEqual(['version', 'vendor', 'jsonSchema'])
  expect(toJsonSchema(checked)).toEqual(toJsonSchema(user))
})

it('the output may be anything after parse', () => {
  const found = pipe(
    user,
    DT.parse(({ name }) => TE.right(name.length)),
  )
  expect(sidesOf(toStandardJsonSchema(found)['~standard'].jsonSchema)).toEqual([
    toJsonSchema(user, { target }),
    toJsonSchema(D.unknown, { target }),
  ])
})

describe.each([undefined, 'structured-output'] as const)('with the profile %s', (profile) => {
  it('validate runs its checks', async () => {
    const { validate } = toStandardJsonSchema(newUser, { profile })['~standard']
    expect(await validate({ name: 'ada' })).toEqual({ value: { name: 'ada', note: O.none } })
    expect(await validate({ name: 'root' })).toMatchObject({ issues: [{ message: 'is taken' }] })
    expect(await validate({ name: 1 })).toMatchObject({ issues: [{ path: ['name'] }] })
  })

  it('validate is given an input with no null as it is', async () => {
    const loose = pipe(
      D.loose(user),
      DT.refine(async () => true, 'no'),
    )
    const { validate } = toStandardJsonSchema(loose, { profile })['~standard']
    expect(await validate({ name: 'ada', at: new Date(0) })).toMatchObject({
      value: { at: new Date(0) },
    })
  })

  it('validate rejects in an outage', async () => {
    const down = pipe(
      user,
      DT.checkAt(['name'], () => TE.left('down'), 'is taken'),
    )
    const { validate } = toStandardJsonSchema(down, { profile })['~standard']
    await expect(validate({ name: 'ada' })).rejects.toBe('down')
  })
})

describe("a model's null", () => {
  const profile = 'structured-output'

  it('is an absent key, and skips no check', async () => {
    const team = pipe(
      D.object({ users: D.array(user) }),
      DT.checkAt(['users', DT.each, 'name'], isFree, 'is taken'),
    )
    const { validate } = toStandardJsonSchema(team, { profile })['~standard']
    const answer = (name: string) => ({ users: [{ name, note: null }] })
    expect(await validate(answer('ada'))).toEqual({
      value: { users: [{ name: 'ada', note: O.none }] },
    })
    expect(await validate(answer('root'))).toMatchObject({
      issues: [{ path: ['users', 0, 'name'] }],
    })
  })

  it('stays where the member that takes it has a meaning for it', async () => {
    const either = D.oneOf(
      D.object({ of: D.object({ note: D.optional(D.string) }), id: D.int }),
      D.object({ of: D.object({ note: D.nullable(D.string) }), id: D.string }),
    )
    const checked = pipe(
      either,
      DT.refine(async () => true, 'no'),
    )
    const { validate } = toStandardJsonSchema(checked, { profile })['~standard']
    for (const id of [1, 'a'])
      expect(await validate({ of: { note: null }, id })).toEqual({
        value: { of: { note: O.none }, id },
      })
  })
})
