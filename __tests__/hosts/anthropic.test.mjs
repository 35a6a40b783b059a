import assert from 'node:assert/strict'
import { test } from 'node:test'
import {
  betaStandardSchemaOutputFormat,
  betaStandardSchemaTool,
} from '@anthropic-ai/sdk/helpers/beta/standard-schema'
import { jsonSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/json-schema'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import { accepts, answer, decoded, meeting, place, wrongAnswer } from './models.mjs'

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

test("Anthropic's SDK takes a union or an intersection as a tool's input", () => {
  for (const [decoder, input] of [
    [place, answer.place],
    [meeting, answer],
  ]) {
    const inputSchema = toStandardJsonSchema(decoder)
    const tool = betaStandardSchemaTool({ name: 'book', description: '', inputSchema, run: String })
    assert.deepEqual(
      [accepts(tool.input_schema, input), accepts(tool.input_schema, {})],
      [true, false],
    )
    assert.deepEqual(tool.parse(input), decoder.forceDecode(input))
  }
})
