import assert from 'node:assert/strict'
import * as fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, toInputArbitrary } from 'fp-decode/arbitrary'
import { toJsonSchema, toOpenApiSchemas, toStandardJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'

const nest = (depth, wrap, inner) =>
  Array.from({ length: depth }).reduce((part) => wrap(part), inner)
const lazy = (make) => D.recursive(() => make())
/** Each level is made only when the one above it is resolved, which makes them those of a factory. */
const levels = (count, wrap, inner) =>
  count === 0 ? inner : wrap(lazy(() => levels(count - 1, wrap, inner)))
const deepIn = (inner) => levels(40, (part) => D.object({ a: part }), inner)
const behindLazies = (inner) => levels(40, (part) => part, inner)
const between = (min, max) => (decoder) => pipe(decoder, D.minLength(min), D.maxLength(max))
const arrayOf = (min) => (item) => pipe(D.array(item), D.minLength(min))
const fieldsOf = (count, make) =>
  D.object(Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, make()])))

const generates = (decoder, numRuns = 100) => ({
  decoder,
  check: async (prepared) => {
    const inputs = await fc.sample(toInputArbitrary(prepared), { numRuns, seed: 1 })
    assert.equal(inputs.filter(prepared.is).length, numRuns)
    assert.notDeepEqual(inputs, Array(numRuns).fill(inputs[0]))
  },
})

const isRefused = (decoder, message) => ({
  decoder,
  check: (prepared) =>
    assert.rejects(async () => fc.sample(toArbitrary(prepared), { seed: 1 }), message),
})

const wide = fieldsOf(60, () => D.array(D.recursive(() => wide)))

const testData = {
  'an email with a minLength': generates(pipe(D.email, D.minLength(10))),
  'two repeats with a minLength': generates(pipe(D.regex(/^[a-z]+-\d+$/), D.minLength(9))),
  'nested repeats of an exact length': generates(
    between(3000, 3000)(D.regex(/^(?:(?:[a-z]+\.)+\d+;)+$/)),
    10,
  ),
  'twelve nested repeats': generates(
    D.regex(new RegExp(`^${nest(12, (s) => `(?:<${s}>)+`, 'a')}$`)),
  ),
  'nested arrays with a minLength': generates(nest(3, arrayOf(10), D.int), 5),
  'thirty nested arrays': generates(nest(30, D.array, D.int), 10),
  'thirty nested arrays that may not be empty': generates(nest(30, arrayOf(1), D.int), 5),
  'a recursion with sixty branches': generates(wide, 5),
  'forty nested lazy fields': generates(deepIn(D.int)),
  'records with an index as key': generates(arrayOf(500)(D.record(D.literal('1000'), D.boolean))),
  'an email longer than any': isRefused(pipe(D.email, D.minLength(300)), /nothing is accepted/),
  'a length that no match has': isRefused(
    between(4001, 4001)(D.regex(/^(?:ab)+$/)),
    /too few .* passed/,
  ),
  'a text of a billion characters': isRefused(pipe(D.string, D.minLength(1e9)), /grows past/),
  'a pattern of a billion characters': isRefused(D.regex(/^(?:a{50000}){20000}$/), /grows past/),
  'arrays of a billion items': isRefused(nest(3, arrayOf(1000), D.int), /grows past/),
  'a filter that nothing passes around one that little does': isRefused(
    pipe(
      D.number,
      D.refine((n) => Number.isInteger(n) && n % 100 === 0, 'round'),
      arrayOf(50),
      D.refine(() => false, 'never'),
    ),
    /too few .* passed/,
  ),
}

/** Every document that can be written for the decoder. */
const documentsOf = (decoder) => [
  ...['draft-2020-12', 'draft-07', 'openapi-3.0'].flatMap((target) => [
    toJsonSchema(decoder, { target }),
    toJsonSchema(decoder, { target, profile: 'structured-output' }),
    toStandardJsonSchema(decoder)['~standard'].jsonSchema.output({ target }),
  ]),
  ...['3.0', '3.1'].map((version) => toOpenApiSchemas({ Root: decoder }, { version })),
]

/** `make` is given `sensitive`, and then a stand-in for it, with which the value must be shown. */
const hides = (make) => ({
  decoder: make(D.sensitive),
  check: (prepared) => {
    assert.doesNotMatch(JSON.stringify(documentsOf(prepared)), /hunter2/)
    assert.match(JSON.stringify(documentsOf(make((decoder) => decoder))), /hunter2/)
  },
})

const showing = (value) => D.annotate({ default: value, examples: [value] })
const shown = showing('hunter2')(D.string)
const defaulted = pipe(
  D.string,
  D.withDefault(() => 'hunter2'),
)
const around = showing({ key: 'hunter2' })

const secrets = {
  'an annotation before sensitive': hides((secret) => secret(shown)),
  'an annotation after sensitive': hides((secret) => showing('hunter2')(secret(D.string))),
  'an annotation around a secret': hides((secret) => around(D.object({ key: secret(D.string) }))),
  'an annotation inside a secret': hides((secret) => secret(D.array(D.object({ key: shown })))),
  'an annotation of an optionalKey': hides((secret) =>
    D.object({ key: showing('hunter2')(D.optionalKey(secret(D.string))) }),
  ),
  'an annotation of a named part': hides((secret) =>
    D.object({ key: pipe(shown, D.annotate({ id: 'Key' }), D.annotate({ title: 'Key' }), secret) }),
  ),
  'an annotation after a secret is composed': hides((secret) =>
    pipe(secret(D.string), D.compose(shown)),
  ),
  'an annotation before a secret is composed': hides((secret) =>
    pipe(shown, D.compose(secret(D.string))),
  ),
  'an annotation of a kept input': hides((secret) => D.keepInput(secret(shown))),
  'a default from another member of an allOf': hides((secret) =>
    D.allOf(D.object({ key: defaulted }), D.object({ key: secret(D.string) })),
  ),
  'a default from a member that allOf copies': hides((secret) =>
    D.allOf(
      D.recursive(() =>
        D.object({
          a: pipe(
            D.object({ key: D.string }),
            D.withDefault(() => ({ key: 'hunter2' })),
          ),
        }),
      ),
      D.object({ a: D.object({ key: secret(D.string) }) }),
    ),
  ),
  'a default from another member of a union': hides((secret) =>
    D.oneOf(D.object({ key: defaulted }), D.object({ key: secret(D.string), n: D.int })),
  ),
  'an example from another member of a union': hides((secret) =>
    D.oneOf(around(D.object({ key: D.string })), D.object({ key: secret(D.string), n: D.int })),
  ),
  'the default of getOrElse': hides((secret) =>
    D.oneOf(
      D.object({
        key: pipe(
          D.optional(D.string),
          D.getOrElse(() => 'hunter2'),
        ),
      }),
      D.object({ key: secret(D.string) }),
    ),
  ),
}

/** The walk for secrets ends before these do. */
const hidesFarDown = (decoder) => ({
  decoder,
  check: (prepared) => assert.doesNotMatch(JSON.stringify(documentsOf(prepared)), /hunter2/),
})

export default {
  ...testData,
  ...secrets,
  'a length after a transform forty lazy levels down': {
    decoder: pipe(behindLazies(D.trim(D.string)), D.maxLength(1)),
    check: (prepared) => {
      assert(prepared.is(' a '))
      assert.deepEqual(toJsonSchema(prepared, { target: 'openapi-3.0' }), { type: 'string' })
    },
  },
  'an example around a secret forty lazy fields down': hidesFarDown(
    showing('hunter2')(deepIn(D.sensitive(D.string))),
  ),
  'a default beside a member that is forty lazy levels down': hidesFarDown(
    D.oneOf(D.object({ key: defaulted }), behindLazies(D.object({ key: D.sensitive(D.string) }))),
  ),
  'a default forty lazy fields down': hidesFarDown(deepIn(D.sensitive(defaulted))),
  'a default forty lazy fields inside a secret': hidesFarDown(D.sensitive(deepIn(defaulted))),
}
