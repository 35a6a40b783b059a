import assert from 'node:assert/strict'
import { test } from 'node:test'
import { generateText, Output, tool } from 'ai'
import { MockLanguageModelV3 } from 'ai/test'
import * as D from 'fp-decode'
import { toStandardJsonSchema } from 'fp-decode/json-schema'
import {
  accepts,
  answer,
  decoded,
  decodedNulls,
  meeting,
  nulls,
  place,
  reminder,
  wrongAnswer,
} from './models.mjs'

const modelThatSays = (content) =>
  new MockLanguageModelV3({
    doGenerate: {
      content: [content],
      finishReason: { unified: 'stop' },
      usage: { inputTokens: {}, outputTokens: {} },
      warnings: [],
    },
  })

const generate = async (schema, value) => {
  const model = modelThatSays({ type: 'text', text: JSON.stringify(value) })
  const { output } = await generateText({
    model,
    prompt: 'Plan',
    output: Output.object({ schema }),
  })
  return { output, sent: model.doGenerateCalls[0].responseFormat.schema }
}

for (const profile of [undefined, 'structured-output']) {
  test(`the AI SDK sends a schema that can be met, and decodes, with ${profile ?? 'no'} profile`, async () => {
    const schema = toStandardJsonSchema(meeting, { profile })
    const { output, sent } = await generate(schema, answer)
    assert.deepEqual(output, decoded)
    assert.deepEqual([accepts(sent, answer), accepts(sent, wrongAnswer)], [true, false])
    await assert.rejects(generate(schema, wrongAnswer), ({ cause }) => /floor/.test(cause.message))
  })
}

test('the AI SDK reads null as an absent key', async () => {
  const schema = toStandardJsonSchema(reminder, { profile: 'structured-output' })
  const { output, sent } = await generate(schema, nulls)
  assert.deepEqual([output, accepts(sent, nulls)], [decodedNulls, true])
})

test('the AI SDK leaves a loose object open', async () => {
  const value = { a: 1, more: true }
  const { output, sent } = await generate(
    toStandardJsonSchema(D.loose(D.object({ a: D.int }))),
    value,
  )
  assert.deepEqual([output, accepts(sent, value)], [value, true])
})

test("the AI SDK takes a union in a field of a tool's input", async () => {
  const input = JSON.stringify({ place: answer.place })
  const model = modelThatSays({ type: 'tool-call', toolCallId: '1', toolName: 'book', input })
  const book = tool({
    inputSchema: toStandardJsonSchema(D.object({ place })),
    execute: (input) => input.place.floor,
  })
  const { toolResults } = await generateText({ model, prompt: 'Book', tools: { book } })
  const sent = model.doGenerateCalls[0].tools[0].inputSchema
  assert.equal(toolResults[0].output, 2)
  assert.equal(sent.type, 'object')
  assert.deepEqual(
    [accepts(sent, { place: answer.place }), accepts(sent, { place: wrongAnswer.place })],
    [true, false],
  )
})
