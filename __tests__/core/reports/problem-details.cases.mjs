import assert from 'node:assert/strict'
import * as D from 'fp-decode'
import { errorOf } from '../../support/ways/cases.mjs'

const boom = () => {
  throw new Error('password=hunter2')
}

const copiesOf = (error) => [
  error,
  structuredClone(error),
  JSON.parse(JSON.stringify(error)),
  structuredClone(D.prependPath('body')(error)),
]

/** The key is missing, so the code doesn't say that a callback threw. */
const quotesNothing = (field) => ({
  decoder: D.object({ id: field }),
  check: (decoder) => {
    for (const error of copiesOf(errorOf(decoder({})))) {
      const { errors } = D.toProblemDetails(error)
      assert.equal(errors[0].code, 'missing')
      assert.doesNotMatch(JSON.stringify(errors), /hunter2/)
    }
  },
})

export default {
  'a default that throws': quotesNothing(D.withDefault(boom)(D.int)),
  'getOrElse that throws': quotesNothing(D.getOrElse(boom)(D.optional(D.int))),
  'a plain function that throws': quotesNothing(boom),
  'a message that quotes the throw': quotesNothing(
    D.withMessage(({ cause }) => cause.message)(D.withDefault(boom)(D.int)),
  ),
  "a user's own words for a missing key": {
    decoder: D.object({ id: D.withMessage('Say which')(D.int) }),
    check: (decoder) => {
      for (const error of copiesOf(errorOf(decoder({})))) {
        assert.equal(D.toProblemDetails(error).errors[0].detail, 'Say which')
      }
    },
  },
}
