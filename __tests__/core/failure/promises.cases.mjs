import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import * as D from 'fp-decode'
import * as O from 'fp-ts/lib/Option.js'
import { errorOf } from '../../support/ways/cases.mjs'

// JavaScript lets an `async` function stand for any callback. A rejection that no one handles would
// end this process.

const late = async () => {
  throw new Error('late')
}

const advises = (decoder, code, translate = (error) => error) => ({
  decoder: D.object({ n: decoder }),
  check: async (prepared) => {
    const [issue] = translate(errorOf(prepared({ n: 1 }))).issues
    assert.deepEqual([issue.code, issue.path], [code, ['n']])
    assert.match(issue.message, /Promise/)
    assert.doesNotMatch(issue.message, /object Promise/)
    assert.equal(prepared.is({ n: 1 }), false)
    await setImmediate()
  },
})

const optic = { getOption: () => O.none, reverseGet: (n) => n }

export default {
  withMessage: advises(D.withMessage(late)(D.string), 'type'),
  mapMessages: advises(D.string, 'type', D.mapMessages(late)),
  "a check's message": advises(D.min(2, late)(D.int), 'too_small'),
  "refine's message": advises(D.refine(() => false, late)(D.int), 'thrown'),
  "filterMap's message": advises(D.filterMap(() => O.none, late)(D.int), 'thrown'),
  "prism's message": advises(D.prism(optic, late)(D.int), 'thrown'),
  'a plain function': advises(late, 'thrown'),
  parse: advises(D.parse(late)(D.int), 'custom'),
  filterMap: advises(D.filterMap(late, 'no')(D.int), 'thrown'),
  flatMap: advises(D.flatMap(late)(D.int), 'thrown'),
  refineWith: advises(D.refineWith(late)(D.int), 'thrown'),
}
