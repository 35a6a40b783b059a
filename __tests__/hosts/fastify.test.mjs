import assert from 'node:assert/strict'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import swagger from '@fastify/swagger'
import { Validator } from '@seriousme/openapi-schema-validator'
import Fastify from 'fastify'
import * as D from 'fp-decode'
import { toJsonSchema } from 'fp-decode/json-schema'
import ts from 'typescript'
import { accepts } from './models.mjs'
import { project } from './project.mjs'
import { here } from './support.mjs'

const page = readFileSync(join(here, 'node_modules/fp-decode/docs/fastify.md'), 'utf8')
const recipe = [...page.matchAll(/^```typescript\n([^]*?)^```/gm)].map(([, code]) => code).join('')

const file = join(here, 'node_modules/fastify-recipe.mjs')
writeFileSync(file, ts.transpile(recipe, { module: 'esnext', target: 'es2022' }))
const { app } = await import(file).finally(() => rmSync(file))

const edit = (payload, { url = '/posts/7', headers } = {}) =>
  app.inject({ method: 'PATCH', url, headers, payload })

test("the manual's recipe compiles, and types what a handler gets and gives", () => {
  const mistakes = `
    app.get('/', { schema: { querystring: fromForm(post), response: { 200: post } } }, async ({ query }) => {
      const edited: O.Option<Date> = query.edited
      // @ts-expect-error: it is no string
      const id: string = query.id
      return query
    })
    // @ts-expect-error: a handler gives the decoded value
    app.get('/', { schema: { response: { 200: post } } }, async () => ({ ...stored, rating: null }))`
  const options = ['--strict', '--skipLibCheck', '--noEmit', '--module', 'nodenext']
  const run = project({ 'app.mts': recipe + mistakes })
  assert.equal(run('node_modules/typescript/bin/tsc', ...options, 'app.mts'), '')
})

test('a PATCH is decoded, keeps what it leaves out, and has an encoded response', async () => {
  const { edited, ...post } = (await edit({ rating: null })).json()
  assert.deepEqual(post, { id: 7, title: 'Hi', rating: null, tone: 'dry' })
  assert.equal(new Date(edited).toISOString(), edited)
})

test('a header that was sent as true is read as true', async () => {
  const tried = await edit({ title: 'Tried' }, { headers: { 'X-Dry-Run': 'true' } })
  assert.deepEqual([tried.json().title, (await edit({})).json().title], ['Tried', 'Hi'])
})

test('a bad path, query, header or body is a 422 with its place', async () => {
  const responses = await Promise.all([
    edit({}, { url: '/posts/x' }),
    edit({}, { url: '/posts/7?notify=ada@example.com,bob' }),
    edit({}, { headers: { 'X-Dry-Run': 'perhaps' } }),
    edit({ rating: '1' }),
    edit(),
  ])
  assert.deepEqual(
    responses.map((one) => [one.statusCode, one.json().errors.map(({ pointer }) => pointer)]),
    ['#/id', '#/notify', '#/x-dry-run', '#/rating', '#'].map((pointer) => [422, [pointer]]),
  )
})

test("Fastify's own errors keep their status", async () => {
  const broken = await edit('{', { headers: { 'content-type': 'application/json' } })
  assert.deepEqual([broken.statusCode, broken.json().code], [400, 'FST_ERR_CTP_INVALID_JSON_BODY'])
})

test('the OpenAPI document is valid, and fits the route', async () => {
  const document = (await app.inject('/openapi.json')).json()
  assert.deepEqual(await new Validator().validate(structuredClone(document)), { valid: true })
  assert.deepEqual(
    document.paths['/posts/{id}'].patch.parameters.map((one) => [one.name, one.in, one.explode]),
    [
      ['id', 'path', undefined],
      ['notify', 'query', false],
      ['x-dry-run', 'header', undefined],
    ],
  )
  const { editPostBody, editPost200 } = document.components.schemas
  const response = (await edit({})).json()
  assert.deepEqual([accepts(editPost200, response), accepts(editPost200, {})], [true, false])
  assert.deepEqual([accepts(editPostBody, {}), accepts(editPostBody, { title: 1 })], [true, false])

  const served = Fastify()
  await served.register(swagger, { mode: 'static', specification: { document } })
  assert.deepEqual((await served.ready()).swagger(), document)
})

test("behind Fastify's own Ajv, null stays null and a PATCH gets no default", async () => {
  const draft = D.object({
    rating: D.nullable(D.number),
    either: D.oneOf(D.int, D.string),
    named: D.nullable(D.annotate({ id: 'Count' })(D.int)),
    tone: D.withDefault(() => 'plain')(D.string),
  })
  const own = Fastify({ ajv: { customOptions: { allowUnionTypes: true } } })
  for (const [method, decoder] of Object.entries({ post: draft, patch: D.partial(draft) })) {
    const body = toJsonSchema(decoder, { target: 'draft-07' })
    own[method]('/', { schema: { body } }, async (request) => request.body)
  }
  const payload = { rating: null, either: '1', named: null }
  const seen = async (method) => (await own.inject({ method, url: '/', payload })).json()
  assert.deepEqual(await seen('PATCH'), payload)
  assert.deepEqual(await seen('POST'), { ...payload, tone: 'plain' })
})
