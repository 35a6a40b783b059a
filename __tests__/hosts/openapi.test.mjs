import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import * as D from 'fp-decode'
import { commaSeparated, flag } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { toOpenApiParameters, toOpenApiSchemas, toStandardJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { Hono } from 'hono'
import { generateSpecs, validator } from 'hono-openapi'
import { answer, decoded, meeting, wrongAnswer } from './models.mjs'

/** Checks the whole document and its references, and gives Ajv's verdicts at a place in it. */
const check = async (document, pointer, inputs) => {
  const checker = new Validator()
  assert.deepEqual(await checker.validate(structuredClone(document)), { valid: true })
  checker.resolveRefs()
  const Dialect = document.openapi.startsWith('3.0') ? Ajv : Ajv2020
  const ajv = addFormats(new Dialect({ strict: false })).addSchema(document, 'document')
  for (const schema of Object.values(document.components.schemas)) ajv.validateSchema(schema, true)
  return inputs.map((input) => ajv.validate(`document#${pointer}`, input))
}

const base = pipe(D.object({ id: D.uuid }), D.annotate({ id: 'Base' }))
const planned = D.allOf(base, D.object({ kind: D.literal('planned'), meeting }))
const dropped = D.allOf(base, D.strict(D.object({ kind: D.literal('dropped'), why: D.json })))
const event = D.oneOf(planned, dropped)
const page = D.object({
  items: D.array(D.nullable(event)),
  span: D.optional(D.strict(D.tuple(D.int, D.int))),
  counts: D.optional(D.record(D.regex(/^\p{L}+$/u), D.nullable(D.literalUnion(1, 2)))),
  label: pipe(
    D.string,
    D.annotate({ examples: ['a'], deprecated: true }),
    D.withDefault(() => ''),
  ),
})

for (const version of ['3.0', '3.1']) {
  test(`an OpenAPI ${version} document is valid, and says what the decoders do`, async () => {
    const decoders = { 'Page<Event>': page, Event: event, Planned: planned, Dropped: dropped }
    const schema = { $ref: '#/components/schemas/Page_Event' }
    const ok = { description: 'Events', content: { 'application/json': { schema } } }
    const document = {
      openapi: `${version}.0`,
      info: { title: 'Events', version: '1' },
      paths: { '/events': { get: { responses: { 200: ok } } } },
      components: { schemas: toOpenApiSchemas(decoders, { version }) },
    }
    assert.equal(document.components.schemas.Event.discriminator.propertyName, 'kind')

    const id = '123e4567-e89b-12d3-a456-426614174000'
    const inputs = [
      { id, kind: 'planned', meeting: answer },
      { id, kind: 'dropped', why: null },
      null,
      { id, kind: 'planned', meeting: wrongAnswer },
      { id, kind: 'dropped', why: null, more: 1 },
    ].map((item) => ({ items: [item], span: [1, 2], counts: { é: null } }))
    assert.deepEqual(inputs.map(page.is), [true, true, true, false, false])
    assert.deepEqual(await check(document, schema.$ref.slice(1), inputs), inputs.map(page.is))

    document.components.schemas.Event = { $ref: '#/components/schemas/Gone' }
    await assert.rejects(check(document, '', []), /Gone/)
  })
}

for (const version of ['3.0', '3.1']) {
  test(`an OpenAPI ${version} operation has valid parameters, and an encoded response fits it`, async () => {
    const query = D.object({
      debug: flag,
      ids: commaSeparated(D.int),
      tags: D.array(D.string),
      after: D.optional(D.localTime),
      filter: D.object({ price: D.object({ min: D.nullable(D.int) }), link: D.optional(D.uri) }),
      fields: D.record(commaSeparated(D.string)),
    })
    const parameters = [
      ...toOpenApiParameters(D.object({ id: D.uuid }), { in: 'path', version }),
      ...toOpenApiParameters(query, { in: 'query', version }),
      ...toOpenApiParameters(D.object({ via: commaSeparated(D.string) }), {
        in: 'header',
        version,
      }),
    ]
    assert.deepEqual(
      parameters.filter(({ required }) => required).map(({ name }) => name),
      ['id', 'via'],
    )

    const schema = { $ref: '#/components/schemas/Meeting' }
    const ok = { description: 'A meeting', content: { 'application/json': { schema } } }
    const schemas = toOpenApiSchemas({ Meeting: meeting }, { version, profile: 'encoded' })
    const document = {
      openapi: `${version}.0`,
      info: { title: 'Meetings', version: '1' },
      paths: { '/meetings/{id}': { get: { parameters, responses: { 200: ok } } } },
      components: { schemas },
    }
    assert.deepEqual(schemas.Meeting.properties.at, { type: 'string', format: 'date-time' })
    const sent = toEncoder(meeting)(decoded)
    const { minutes: _, ...withoutDefault } = sent
    assert.deepEqual(await check(document, schema.$ref.slice(1), [sent, withoutDefault]), [
      true,
      false,
    ])
  })
}

test('hono-openapi keeps two unnamed recursive decoders apart', async () => {
  const tree = (leaf) => D.object({ leaf, kids: D.array(D.recursive(() => tree(leaf))) })
  const routes = { texts: tree(D.string), flags: tree(D.boolean), meetings: meeting }
  const app = new Hono()
  for (const [path, decoder] of Object.entries(routes)) {
    app.post(`/${path}`, validator('json', toStandardJsonSchema(decoder)), (c) => c.body(null))
  }
  const document = JSON.parse(JSON.stringify(await generateSpecs(app)))

  const deep = (leaf) => ({ leaf, kids: [{ leaf, kids: [{ leaf, kids: [] }] }] })
  const inputs = [deep(''), deep(true), answer]
  for (const [path, decoder] of Object.entries(routes)) {
    const pointer = `/paths/~1${path}/post/requestBody/content/application~1json/schema`
    assert.deepEqual(await check(document, pointer, inputs), inputs.map(decoder.is))
  }
})
