import { toEncoder } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { fromFile, generated, integer, object, openApi, SHELTER, string } from './support.js'

const { listPets, putOwnersOwnerId, OwnerRequest } = fromFile(SHELTER).api

it('names an operation by its id, or else by its method and path', () => {
  expect(listPets).toMatchObject({ method: 'GET', path: '/pets' })
  expect(putOwnersOwnerId).toMatchObject({
    method: 'PUT',
    path: '/owners/{owner_id}',
    body: OwnerRequest,
  })
})

it('reads and writes parameters as text, each list in its own style', () => {
  const query = { limit: 5, ids: [1, 2], status: ['adopted', 'available'] }
  const text = 'limit=5&ids=1%2C2&status=adopted&status=available'
  expect(listPets.query(text)).toEqual(E.right(query))
  expect(String(toEncoder(listPets.query)(query))).toBe(text)
  expect(listPets.query.is('limit=0')).toBe(false)
  expect(putOwnersOwnerId.params({ owner_id: '7' })).toEqual(E.right({ owner_id: 7 }))
  expect(listPets.headers({ 'x-dry-run': 'true' })).toEqual(E.right({ 'X-Dry-Run': true }))
})

it('has a decoder for each status', () => {
  expect(Object.keys(putOwnersOwnerId.responses)).toEqual(['204', '4XX'])
  expect(listPets.responses.default).toBe(putOwnersOwnerId.responses['4XX'])
  expect(listPets.responses[200]([{ kind: 'Cat', name: 'Tom', lives: 9 }])).toEqual(
    E.right([{ kind: 'Cat', name: 'Tom', lives: 9, status: O.none }]),
  )
})

it('reads the parameters, bodies and forms of OpenAPI 2.0', () => {
  const ids = { name: 'ids', in: 'query', type: 'array', items: integer, required: true }
  const { api, warnings } = generated({
    swagger: '2.0',
    parameters: { ids },
    paths: {
      '/a': {
        parameters: [{ ...ids, items: string }],
        put: {
          parameters: [
            { $ref: '#/parameters/ids' },
            { name: 'b', in: 'body', schema: { $ref: '#/definitions/A' } },
          ],
          responses: { 200: { schema: { $ref: '#/definitions/A' } } },
        },
        post: { parameters: [{ name: 'n', in: 'formData', type: 'integer', required: true }] },
      },
    },
    definitions: { A: object({ a: integer }) },
  })
  expect(warnings).toEqual([])
  expect([api.putA.query('ids=1,2'), api.postA.query('ids=1,2')]).toEqual([
    E.right({ ids: [1, 2] }),
    E.right({ ids: ['1', '2'] }),
  ])
  expect([api.putA.body({}), api.putA.body(undefined)]).toEqual([E.right({}), E.right(undefined)])
  expect(api.putA.responses[200]).toBe(api.A)
  expect(api.postA.body('n=1')).toEqual(E.right({ n: 1 }))
  expect(api.postA.mediaType).toBe('application/x-www-form-urlencoded')
})

it('reads a parameter that is an object or JSON, and warns of what it has no decoder for', () => {
  const schema = object({ a: integer })
  const parameters = [
    { name: 'deep', in: 'query', style: 'deepObject', schema },
    { name: 'json', in: 'query', content: { 'application/json': { schema } } },
    { name: 'pipes', in: 'query', style: 'pipeDelimited', schema: { type: 'array' } },
    { name: 'session', in: 'cookie', schema: string },
    { name: 'paging', in: 'query', schema: object({ page: integer }) },
  ]
  const { api, warnings } = generated(openApi({}, { '/': { get: { parameters } } }))
  expect(api.get.query('page=3&deep[a]=1&json={"a":2}')).toEqual(
    E.right({ page: 3, deep: { a: 1 }, json: { a: 2 } }),
  )
  expect(warnings).toEqual([
    '#/paths/~1/get/parameters/3: a parameter in a cookie is not checked',
    expect.stringContaining('#/paths/~1/get/parameters/2: the style pipeDelimited'),
  ])
})

it('prefers JSON among the media types', () => {
  const content = { 'text/plain': { schema: string }, 'application/json': { schema: integer } }
  const { get } = generated(openApi({}, { '/': { get: { responses: { 200: { content } } } } })).api
  expect([get.responses[200].is(1), get.responses[200].is('a')]).toEqual([true, false])
})

describe('--only', () => {
  const exportsOf = (...only: string[]) => Object.keys(fromFile(SHELTER, { only }).api).sort()

  it('takes names of the document or of the module, and keeps what they use', () => {
    expect(exportsOf('Cat')).toEqual(['Cat', 'Status'])
    expect(exportsOf('list-pets')).toEqual(exportsOf('listPets', 'status'))
    expect(exportsOf('listPets')).toEqual(expect.arrayContaining(['listPets', 'Pet']))
    expect(exportsOf('listPets')).not.toContain('Owner')
  })

  it('passes over the faults of the rest', () => {
    const document = openApi({ A: string, B: { allOf: [{ $ref: '#/gone' }] }, C: { not: string } })
    expect(generated(document, { only: ['A'] }).warnings).toEqual([])
  })

  it('refuses a name that is not there', () => {
    expect(() => exportsOf('owner')).toThrow('has no schema or operation owner. It has Owner')
  })
})
