import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  betaStandardSchemaOutputFormat,
  betaStandardSchemaTool,
} from '@anthropic-ai/sdk/helpers/beta/standard-schema'
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import {
  accepts,
  answer,
  bounded,
  decoded,
  decodedNulls,
  meeting,
  nulls,
  place,
  reminder,
  wrongAnswer,
} from './models.mjs'

const toolOf = (decoder, profile) =>
  betaStandardSchemaTool({
    name: 'book',
    description: '',
    inputSchema: toStandardJsonSchema(decoder, { profile }),
    run: String,
  })

for (const profile of [undefined, 'structured-output']) {
  test(`Anthropic's converter gives a schema that can be met, with ${profile ?? 'no'} profile`, () => {
    const format = betaStandardSchemaOutputFormat(toStandardJsonSchema(meeting, { profile }))
    for (const { schema } of [format, jsonSchemaOutputFormat(toJsonSchema(meeting, { profile }))]) {
      assert.deepEqual([accepts(schema, answer), accepts(schema, wrongAnswer)], [true, false])
      assert.equal(schema.properties.at.format, profile && 'date-time')
    }
    assert.deepEqual(format.parse(JSON.stringify(answer)), decoded)
    assert.throws(() => format.parse(JSON.stringify(wrongAnswer)), /floor/)
  })
}

test("Anthropic's SDK takes a tool's input that has a union in a field, and sends no bounds", () => {
  const { input_schema: sent, parse } = toolOf(meeting, 'structured-output')
  assert.deepEqual([accepts(sent, answer), accepts(sent, wrongAnswer)], [true, false])
  assert.deepEqual([sent.type, sent.anyOf], ['object', undefined])
  assert.doesNotMatch(JSON.stringify(sent), /"(min|max)(imum|Length)"/)
  assert.deepEqual(parse(answer), decoded)
})

test('it sends a union at the root as it is, so only the service can refuse that', () => {
  assert.equal(toolOf(place).input_schema.anyOf.length, 2)
})

test('null stands for an absent key, in a tool and in an output format', () => {
  const tool = toolOf(reminder, 'structured-output')
  const format = betaStandardSchemaOutputFormat(
    toStandardJsonSchema(reminder, { profile: 'structured-output' }),
  )
  assert.deepEqual([accepts(tool.input_schema, nulls), accepts(format.schema, nulls)], [true, true])
  assert.deepEqual(tool.parse(nulls), decodedNulls)
  assert.deepEqual(format.parse(JSON.stringify(nulls)), decodedNulls)
})

test("it sends a user's bounds in a tool, and only describes them in an output format", () => {
  assert.deepEqual(toolOf(bounded, 'structured-output').input_schema.properties.n, {
    type: 'integer',
    minimum: 1,
  })
  const { n, text, kind } = betaStandardSchemaOutputFormat(toStandardJsonSchema(bounded)).schema
    .properties
  assert.deepEqual([n.minimum, text.maxLength, kind.const], [undefined, undefined, 'a'])
  assert.match(n.description + text.description, /minimum: 1.*maxLength: 9/)
})
