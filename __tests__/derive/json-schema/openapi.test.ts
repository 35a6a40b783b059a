import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { toOpenApiSchemas } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'

type Any = D.Decoder<unknown>

const to = (name: string) => ({ $ref: `#/components/schemas/${name}` })

describe.each(['3.0', '3.1'] as const)('OpenAPI %s', (version) => {
  const schemasOf = (decoders: Record<string, D.Decode<unknown>>) =>
    toOpenApiSchemas(decoders, { version })

  it('refers to entries by their keys, and to other parts by their ids', () => {
    const name = D.annotate({ id: 'Name' })(D.string)
    const user: Any = D.object({ name, friends: D.array(D.recursive(() => user)) })
    expect(schemasOf({ 'Page<User>': D.array(user), User: compile(user), Author: user })).toEqual({
      Page_User: { type: 'array', items: to('User') },
      User: {
        type: 'object',
        properties: { name: to('Name'), friends: { type: 'array', items: to('User') } },
        required: ['name', 'friends'],
      },
      Author: to('User'),
      Name: { type: 'string' },
    })
  })

  it('lets a key win over an id', () => {
    const [flag, text] = [D.annotate({ id: 'B' })(D.boolean), D.annotate({ id: 'A' })(D.string)]
    expect(schemasOf({ Texts: D.array(text), A: flag, Flags: D.array(flag) })).toEqual({
      Texts: { type: 'array', items: to('A2') },
      A: { type: 'boolean' },
      Flags: { type: 'array', items: to('A') },
      A2: { type: 'string' },
    })
  })

  it('does not take every string for the entry that is one', () => {
    const role = D.literalUnion('a', 'b')
    expect(
      schemasOf({ Id: D.string, Role: role, User: D.object({ name: D.string, role }) }).User
        .properties,
    ).toEqual({ name: { type: 'string' }, role: to('Role') })
  })

  const base = D.annotate({ id: 'Base' })(D.object({ sort: D.literal('pet'), name: D.string }))
  const cat = D.allOf(base, D.withMessage('no')(D.object({ kind: D.literal('cat') })))
  const dog = pipe(
    D.allOf(base, D.object({ kind: D.literalUnion('dog', 'pup') })),
    D.annotate({ id: 'Dog' }),
  )
  const tagged = {
    oneOf: [to('Cat'), to('Dog')],
    discriminator: {
      propertyName: 'kind',
      mapping: { cat: to('Cat').$ref, dog: to('Dog').$ref, pup: to('Dog').$ref },
    },
  }

  it('has a discriminator for a tagged union of named members, wherever it is', () => {
    const { Pet, Cat, Home } = schemasOf({
      Pet: D.oneOf(cat, dog),
      Cat: cat,
      Home: D.object({ all: D.array(D.alt(() => dog)(cat)), best: D.nullable(D.oneOf(cat, dog)) }),
    })
    expect(Pet).toEqual(tagged)
    expect(Cat).toMatchObject({ type: 'object', required: ['sort', 'name', 'kind'] })
    expect(Home.properties).toEqual({
      all: { type: 'array', items: tagged },
      best: { anyOf: [tagged, expect.anything()] },
    })
  })

  it.each([
    ['has no name', D.object({ kind: D.literal('eel') })],
    ['shares a tag', D.annotate({ id: 'X' })(D.object({ kind: D.literalUnion('eel', 'dog') }))],
    ['may lack the tag', D.annotate({ id: 'X' })(D.object({ kind: D.optional(D.literal('eel')) }))],
    ['has an open tag', D.annotate({ id: 'X' })(D.object({ kind: D.string }))],
    ['has a number for a tag', D.annotate({ id: 'X' })(D.object({ kind: D.literal(1) }))],
  ] as [string, Any][])('has none where a member %s', (_, other) => {
    expect(Object.keys(schemasOf({ Pet: D.oneOf(dog, other) }).Pet)).toEqual(['anyOf'])
  })
})

it('writes each version in its own words', () => {
  const of = (version: '3.0' | '3.1') =>
    toOpenApiSchemas({ Note: D.nullable(D.string) }, { version }).Note
  expect(of('3.0')).toEqual({ type: 'string', nullable: true })
  expect(of('3.1')).toEqual({ anyOf: [{ type: 'string' }, { type: 'null' }] })
  expect(() => of('2.0' as never)).toThrow(/version: pass/)
  expect(() => toOpenApiSchemas(D.string as never, { version: '3.1' })).toThrow(
    /object of decoders/,
  )
})

it('takes a chain of references that is longer than the call stack', () => {
  const all: Record<string, Any> = {}
  for (let at = 0; at < 2000; at++)
    all[`T${at}`] = D.object({ next: D.array(D.recursive(() => all[`T${(at + 1) % 2000}`])) })
  expect(toOpenApiSchemas(all, { version: '3.1' }).T1999.properties).toEqual({
    next: { type: 'array', items: to('T0') },
  })
})
