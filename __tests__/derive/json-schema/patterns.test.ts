import * as D from 'fp-decode'
import { oracle } from '../../support/ajv.js'

it.each([
  [/^\0$/, '\0', '0'],
  [/^[\b]$/, '\b', 'b'],
  [/b/y, 'ba', 'ab'],
])('the JSON Schema of %s gives its verdicts', (pattern, accepted, refused) => {
  const decoder = D.regex(pattern)
  for (const is of [decoder.is, oracle(decoder)]) {
    expect([is(accepted), is(refused)]).toEqual([true, false])
  }
})
