import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { subject } from '../../support/check.js'
import { runs } from '../../support/runs.js'

const BYTES = [
  '%41',
  '%C3',
  '%a9',
  '%E2',
  '%82',
  '%F0',
  '%9F',
  '%ED',
  '%A0',
  '%f4',
  '%90',
  '%c0',
  '%e0',
]
const pieces = fc.constantFrom(...BYTES, '%EF%BB%BF', '%', '%2', '+', '=', '&', '?', 'a')

it('parses a query string as URLSearchParams does', () => {
  const anything = subject(fromForm(D.unknown))
  fc.assert(
    fc.property(fc.array(pieces), (all) => {
      const query = all.join('')
      expect(anything(query)).toEqual(anything(new URLSearchParams(query)))
    }),
    { numRuns: runs(10) },
  )
  expect(anything.forceDecode('a=\ud800é%')).toEqual({ a: '\ufffdé%' })
})
