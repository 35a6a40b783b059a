import assert from 'node:assert/strict'
import { test } from 'node:test'
import { toStandardJsonSchema } from 'fp-decode/json-schema'
import { standardFunction, standardTextFormat } from 'openai/helpers/standard-schema'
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

const profile = 'structured-output'

test("OpenAI's strict converter has nothing to change in the profile", () => {
  const schema = toStandardJsonSchema(meeting, { profile })
  const format = standardTextFormat(schema, 'meeting')
  const tool = standardFunction({ name: 'plan', parameters: schema })
  for (const sent of [format.schema, tool.function.parameters]) {
    assert.deepEqual(sent, schema['~standard'].jsonSchema.input({ target: 'draft-07' }))
    assert.deepEqual([accepts(sent, answer), accepts(sent, wrongAnswer)], [true, false])
  }
  assert.deepEqual(format.$parseRaw(JSON.stringify(answer)), decoded)
  assert.throws(() => format.$parseRaw(JSON.stringify(wrongAnswer)), /floor/)
})

test('null stands for an absent key', () => {
  const format = standardTextFormat(toStandardJsonSchema(reminder, { profile }), 'reminder')
  assert.ok(accepts(format.schema, nulls))
  assert.deepEqual(format.$parseRaw(JSON.stringify(nulls)), decodedNulls)
})

test('it refuses a key that may be absent without the profile, and a union at the root', () => {
  assert.throws(() => standardTextFormat(toStandardJsonSchema(meeting), 'a'), /minutes/)
  assert.throws(() => standardTextFormat(toStandardJsonSchema(place, { profile }), 'a'), /Root/)
})

test('it sends bounds and const as they are', () => {
  const { n, text, kind } = standardTextFormat(toStandardJsonSchema(bounded), 'a').schema.properties
  assert.deepEqual(
    [n.minimum, n.maximum, text.maxLength, kind.const],
    [1, Number.MAX_SAFE_INTEGER, 9, 'a'],
  )
})
