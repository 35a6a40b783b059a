import * as D from 'fp-decode'
import { toJsonSchema } from 'fp-decode/json-schema'
import { accepts, rejects } from '../support/check.js'

const envelope = D.object({ data: D.defined })

it.each([[null], [0], [''], [false], [[]], [{ a: undefined }]])('accepts %j', (data) =>
  accepts(envelope, { data }),
)

it('refuses undefined, and so a missing key', () => {
  rejects(D.defined, undefined, 'expected a value, got undefined')
  expect(rejects(envelope, {}, 'data: missing, expected a value').issues[0].code).toBe('missing')
  expect(toJsonSchema(envelope)).toMatchObject({ properties: { data: {} }, required: ['data'] })
})
