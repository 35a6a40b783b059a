import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Client } from '@modelcontextprotocol/client'
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server'
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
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

/** A client that is joined, in memory, to a server with one tool. */
const serve = async (t, config, run) => {
  const server = new McpServer({ name: 'server', version: '1' })
  server.registerTool('plan', config, run)
  const client = new Client({ name: 'client', version: '1' })
  const [near, far] = InMemoryTransport.createLinkedPair()
  await Promise.all([server.connect(far), client.connect(near)])
  t.after(() => client.close())
  const { tools } = await client.listTools()
  return { listed: tools[0], call: (input) => client.callTool({ name: 'plan', arguments: input }) }
}

for (const [name, decoder, good, value, bad] of [
  ['an intersection', meeting, answer, decoded, wrongAnswer],
  ['a union', place, answer.place, answer.place, wrongAnswer.place],
]) {
  test(`an MCP tool takes ${name}, and its handler gets the decoded value`, async (t) => {
    const run = t.mock.fn(() => ({ content: [] }))
    const { listed, call } = await serve(t, { inputSchema: toStandardJsonSchema(decoder) }, run)
    assert.deepEqual(
      [good, bad].map((input) => accepts(listed.inputSchema, input)),
      [true, false],
    )
    await call(good)
    const { isError, content } = await call(bad)
    assert.deepEqual(
      run.mock.calls.map((one) => one.arguments[0]),
      [value],
    )
    assert.ok(isError)
    assert.match(content[0].text, /floor.*expected a number/)
  })
}

test('under structured-output, an MCP tool reads null as an absent key', async (t) => {
  const run = t.mock.fn(() => ({ content: [] }))
  const inputSchema = toStandardJsonSchema(reminder, { profile: 'structured-output' })
  const { listed, call } = await serve(t, { inputSchema }, run)
  assert.ok(accepts(listed.inputSchema, nulls))
  await call(nulls)
  assert.deepEqual(run.mock.calls[0].arguments[0], decodedNulls)
})

test("with keepInput, an MCP tool's output is checked and described as it is on the wire", async (t) => {
  const wire = toEncoder(meeting)(decoded)
  const outputSchema = toStandardJsonSchema(D.keepInput(meeting))
  const outputs = [wire, decoded]
  const run = () => ({ content: [], structuredContent: outputs.shift() })
  const { listed, call } = await serve(t, { outputSchema }, run)
  assert.deepEqual(
    [wire, wrongAnswer].map((output) => accepts(listed.outputSchema, output)),
    [true, false],
  )
  assert.deepEqual(meeting.forceDecode((await call({})).structuredContent), decoded)
  assert.ok((await call({})).isError)
})
