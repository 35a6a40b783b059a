import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { commaSeparated } from 'fp-decode/coerce'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import { pipe } from 'fp-ts/lib/function.js'

const role = () => D.withDefault(() => 'guest')(D.string)

/** The whole object shows the field's default, and its partial form doesn't. */
const patch = (a) => ({
  decoder: D.partial(D.object({ a })),
  check: (prepared) => {
    assert.match(JSON.stringify(toJsonSchema(D.object({ a }))), /"default"/)
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'])
      for (const profile of [undefined, 'request'])
        assert.doesNotMatch(JSON.stringify(toJsonSchema(prepared, { target, profile })), /default/)
  },
})

const shows = (decoder, isShown) => ({
  decoder,
  check: (prepared) =>
    assert.equal(/default/.test(JSON.stringify(toJsonSchema(prepared))), isShown),
})

const WRAPPERS = [
  D.withMessage('x'),
  D.annotate({}),
  (decoder) => D.recursive(() => decoder),
  (decoder) => D.oneOf(decoder),
]

const schemasOf = (a) =>
  [undefined, 'request', 'encoded', 'structured-output'].flatMap((profile) => {
    const { input, output } = toStandardJsonSchema(a, { profile })['~standard'].jsonSchema
    return [input, output].map((side) => side({ target: 'draft-2020-12' }))
  })

/** No wrapper around the part changes a schema. The plain schema of the field has what is `shown`. */
const unwrapped = (around, part, shown) => ({
  decoder: D.object({ a: around(WRAPPERS.reduce((inner, wrap) => wrap(inner), part)) }),
  check: (prepared) => {
    const bare = schemasOf(D.object({ a: around(part) }))
    assert.deepEqual({ ...bare[0].properties.a, ...shown }, bare[0].properties.a)
    assert.deepEqual(schemasOf(prepared), bare)
    for (const wrap of WRAPPERS)
      assert.deepEqual(schemasOf(D.object({ a: around(wrap(part)) })), bare)
  },
})

export default {
  'partial shows no default': patch(role()),
  'nor that of getOrElse': patch(D.getOrElse(() => 3)(D.nullish(D.int))),
  'nor a stated one': patch(D.annotate({ default: 'guest' })(D.optional(D.string))),
  'nor that of a named part': patch(D.annotate({ id: 'Role' })(role())),
  'nor one inside a union': patch(D.oneOf(role(), D.array(D.int))),
  'nor one behind recursive': patch(D.recursive(role)),
  'deepPartial shows no default at any depth': shows(
    D.deepPartial(D.object({ a: D.array(D.object({ role: role() })) })),
    false,
  ),
  'optional shows none that it never applies': shows(D.object({ a: D.optional(role()) }), false),
  'nor does nullable': shows(D.object({ a: D.nullable(role()) }), false),
  'partial leaves the defaults of a field that is whole': shows(
    D.partial(D.object({ a: D.optional(D.object({ role: role() })) })),
    true,
  ),
  'an optional key keeps the default that documents it': {
    decoder: D.object({ a: D.optionalKey(D.annotate({ default: 20 })(D.int)) }),
    check: (prepared) => assert.equal(toJsonSchema(prepared).properties.a.default, 20),
  },
  'a member of allOf keeps a default that another has not': shows(
    D.allOf(D.object({ a: role() }), D.partial(D.object({ a: role() }))),
    true,
  ),

  'a nullable number has a list of types in draft-07': {
    decoder: D.nullable(D.number),
    check: (prepared) =>
      assert.deepEqual(toJsonSchema(prepared, { target: 'draft-07' }).type, ['number', 'null']),
  },

  "a wrapper leaves getOrElse's default": unwrapped(
    D.getOrElse(() => 3),
    D.optional(D.int),
    { default: 3 },
  ),
  'and a default that is shown as text': unwrapped(
    D.withDefault(() => 80),
    D.intFromString,
    { default: '80' },
  ),
  'and one that its decoder refuses': unwrapped(
    D.withDefault(() => 0),
    D.min(1)(D.int),
    {},
  ),
  'and one that is an object': unwrapped(
    D.withDefault(() => ({ n: 1 })),
    D.object({ n: D.intFromString }),
    {},
  ),
  'and one that is a list': unwrapped(
    D.withDefault(() => [1]),
    commaSeparated(D.int),
    { default: [1] },
  ),
  "and a list's length": unwrapped(D.maxLength(2), commaSeparated(D.int), {}),
  "and a record's keys": unwrapped(
    (keys) => D.record(keys, D.number),
    D.literalUnion('eur', 'usd'),
    { type: 'object' },
  ),
  'and a key that a later decoder requires': unwrapped(
    (part) => pipe(part, D.compose(D.object({ value: D.int }))),
    D.optional(D.int),
    {},
  ),
}
