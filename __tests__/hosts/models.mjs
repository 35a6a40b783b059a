// What the tests of language-model hosts share.
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'

/** Ajv's verdict on a schema as a host has passed it on. */
export const accepts = (schema, input) => {
  const Validator = schema.$schema?.includes('draft-07') ? Ajv : Ajv2020
  return addFormats(new Validator({ strictTypes: false })).validate(schema, input)
}

const topic = D.object({ name: D.string, parts: D.array(D.recursive(() => topic)) })
const person = pipe(D.object({ email: D.email }), D.annotate({ id: 'Person<1>' }))

export const place = D.oneOf(
  D.object({ kind: D.literal('room'), floor: D.int }),
  D.object({ kind: D.literal('call'), link: D.url }),
)

/** It has each thing that a host is known to trip on. */
export const meeting = D.allOf(
  pipe(D.object({ at: D.dateFromIso, code: D.regex(/^.{3,8}$/) }), D.annotate({ id: 'Slot' })),
  pipe(
    D.object({
      host: pipe(person, D.annotate({ description: 'Who leads it' })),
      note: D.nullish(D.string),
      minutes: pipe(
        D.int,
        D.withDefault(() => 30),
      ),
      place,
      topic,
    }),
    D.refine(({ minutes }) => minutes > 0, 'too short'),
  ),
)

export const answer = {
  at: '2025-01-31T09:00:00Z',
  code: 'abc',
  host: { email: 'ada@example.com' },
  note: null,
  minutes: 15,
  place: { kind: 'room', floor: 2 },
  topic: { name: 'Plans', parts: [{ name: 'Costs', parts: [] }] },
}

export const decoded = { ...answer, at: new Date(answer.at), note: O.none }
export const wrongAnswer = { ...answer, place: { kind: 'room', floor: 'top' } }

/** Under `structured-output` a model must send each of these keys, and says null for "none". */
export const reminder = D.object({
  to: D.optional(pipe(person, D.annotate({ description: 'Whom to tell' }))),
  place: D.optionalKey(place),
  minutes: D.withDefault(() => 30)(D.int),
})

export const nulls = { to: null, place: null, minutes: null }
export const decodedNulls = { to: O.none, minutes: 30 }

export const bounded = D.object({
  n: D.min(1)(D.int),
  text: D.maxLength(9)(D.string),
  kind: D.literal('a'),
})
