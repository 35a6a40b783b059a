import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { accepts, rejects } from '../support/check.js'

it.each(['0', '-0.00', '+7', '007', '.5', '5.', '12345678901234567890.123456789012345678901'])(
  'keeps %s as it is',
  (text) => {
    accepts(D.decimal, text)
    expect(toEncoder(D.decimal)(text)).toBe(text)
  },
)

it.each([
  ['', ', not blank text'],
  ['.', ''],
  ['1.2.3', ''],
  ['1e3', ' with no exponent'],
  [' 1', ' with no spaces'],
  ['19,99', ' with no comma, which could mark either decimals or thousands'],
  ['1 000', ' with no separators'],
  ['NaN', ' that is finite'],
  ['-Infinity', ' that is finite'],
])('refuses %j', (text, hint) => {
  const { issues } = rejects(D.decimal, text, `expected a decimal number${hint}, got "${text}"`)
  expect(issues[0]).toMatchObject({ code: 'format', expected: 'decimal' })
})

it('takes no number, which may have been rounded', () => {
  rejects(D.decimal, 19.99, 'expected a string, got 19.99')
})
