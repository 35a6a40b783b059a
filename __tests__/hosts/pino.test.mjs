import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import pino from 'pino'
import { errors, issues, message } from './support.mjs'

const logged = (entry) => {
  const lines = []
  pino({}, { write: (line) => lines.push(line) }).error(entry)
  return JSON.parse(lines[0])
}

for (const [name, make] of errors) {
  test(`pino logs ${name} with its name and issues`, () => {
    for (const { err } of [logged({ err: make() }), logged(make())]) {
      assert.deepEqual([err.type, err.message, err.issues], ['DecoderError', message, issues])
    }
  })
}

test('pino logs no secret', () => {
  const login = D.object({ password: D.sensitive(D.string) }).andThen(({ password }) => {
    throw new Error(`${password} is too weak`)
  })
  const entry = logged({ err: login({ password: 'hunter2' }).left })
  assert.equal(entry.err.issues.length, 1)
  assert.doesNotMatch(JSON.stringify(entry), /hunter2/)
})
