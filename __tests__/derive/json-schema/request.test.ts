import fc from 'fast-check'
import * as D from 'fp-decode'
import { commaSeparated } from 'fp-decode/coerce'
import {
  toJsonSchema,
  toOpenApiParameters,
  toOpenApiSchemas,
  toStandardJsonSchema,
} from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'
import { isJson, TARGETS, validatorOf } from '../../support/ajv.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

type Any = D.Decoder<unknown>

const profile = 'request'
const int64 = { type: 'integer', format: 'int64' }

const body = (decoder: Any) => {
  const { $schema: _, ...rest } = toJsonSchema(decoder, { profile })
  return rest
}

it.each<[string, Any, object]>([
  ['uuid', D.uuid, { type: 'string', format: 'uuid' }],
  ['dateFromIso', D.dateFromIso, { type: 'string', format: 'date-time' }],
  ['int', D.int, int64],
  ["the user's bounds", pipe(D.int, D.min(1)), { ...int64, minimum: 1 }],
  [
    "the user's pattern",
    pipe(D.ipv4, D.pattern(/^10/)),
    { type: 'string', format: 'ipv4', pattern: '^10' },
  ],
  ['a check after trim', pipe(D.string, D.trim, D.maxLength(9)), { type: 'string', maxLength: 9 }],
  ['withFallback', D.withFallback(() => 0)(D.int), int64],
  [
    'commaSeparated',
    D.unique(commaSeparated(D.int)),
    { type: 'array', items: int64, uniqueItems: true },
  ],
])('says how to send %s', (_, decoder, schema) => expect(body(decoder)).toEqual(schema))

it('asks for a day where a Date is read from one', () => {
  const fits = validatorOf(body(pipe(D.isoDate, D.compose(D.dateFromIso))))
  expect(['2024-02-29', '2024-02-29T00:00:00Z'].map(fits)).toEqual([true, false])
})

const search = D.object({ id: D.uuid, size: D.withDefault(() => 20)(D.int) })
const properties = { id: { type: 'string', format: 'uuid' }, size: { ...int64, default: 20 } }

it('makes a field with a default optional, in every function', () => {
  const schema = { type: 'object', properties, required: ['id'] }
  expect(body(search)).toEqual(schema)
  for (const version of ['3.0', '3.1'] as const) {
    expect(toOpenApiSchemas({ search }, { version, profile })).toEqual({ search: schema })
    expect(toOpenApiParameters(search, { in: 'query', version, profile })).toEqual([
      { name: 'id', in: 'query', required: true, schema: properties.id },
      { name: 'size', in: 'query', required: false, schema: properties.size },
    ])
  }
  const [ours, plain] = [{ profile } as const, {}].map(
    (options) => toStandardJsonSchema(search, options)['~standard'].jsonSchema,
  )
  const target = 'openapi-3.0'
  expect([ours.input({ target }), ours.output({ target })]).toEqual([
    schema,
    plain.output({ target }),
  ])
})

it('is the only profile for parameters', () => {
  expect(() =>
    toOpenApiParameters(search, { in: 'query', version: '3.1', profile: 'encoded' as never }),
  ).toThrow(/profile: pass request, or none/)
})

it('shows no default of a secret', () => {
  const key = D.sensitive(D.withDefault(() => 'hunter2')(D.string))
  expect(JSON.stringify(body(D.object({ key })))).not.toContain('hunter2')
})

it('lets by only what random decoders accept', () => {
  let passed = 0
  fc.assert(
    fc.property(
      cases('exact'),
      fc.constantFrom(...TARGETS.slice(0, 2)),
      ([{ decoder }, inputs], target) => {
        const fits = validatorOf(toJsonSchema(decoder, { profile, target }), target)
        // The profile leaves out the safe range of `int`.
        const valid = inputs
          .filter((one) => isJson(one) && !/\d{16}|e\+/.test(JSON.stringify(one)))
          .filter(fits)
        expect(valid.filter((input) => !decoder.is(input))).toEqual([])
        passed += valid.length
      },
    ),
    { numRuns: runs(1) },
  )
  expect(passed).toBeGreaterThan(runs(1))
})
