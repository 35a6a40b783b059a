import type { Decoder } from '../../core/node/types.js'
import { stringFormat } from '../format.js'
import { DATE } from './rfc-3339.js'

// Times with no offset, as HTML's inputs send them. They name no instant, and so stay text.
// They have no JSON Schema `format`, since its `time` and `date-time` need an offset.

const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/

/**
 * Accepts a time of day as `<input type="time">` sends it, and gives the text. Seconds are optional,
 * and may have up to three decimals.
 *
 * @example
 * D.localTime('09:30') // => right('09:30')
 * D.localTime('9:30 pm') // => left('expected a time of day, such as 09:30, got "9:30 pm"')
 */
export const localTime: Decoder<string, string> = /* @__PURE__ */ stringFormat(
  'local-time',
  'a time of day, such as 09:30',
  (text) => TIME.test(text),
  { pattern: TIME },
)

const dateAndTime = (): Decoder<string, string> => {
  // HTML has no year 0, and an input lets its user type a year of up to six digits.
  const pattern = new RegExp(`^(?:[1-9]\\d?)?(?:${DATE.source})T${TIME.source.slice(1)}`)
  return stringFormat(
    'local-date-time',
    'a date that exists and a time with no offset, such as 2025-01-31T09:30',
    (text) => pattern.test(text) && !text.startsWith('0000'),
    {
      pattern,
      sample:
        /^(?:19|20)\d\d-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d)T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/,
    },
  )
}

/**
 * Accepts a date and a time as `<input type="datetime-local">` sends them, and gives the text.
 *
 * @example
 * D.localDateTime('2025-01-31T09:30') // => right('2025-01-31T09:30')
 * D.localDateTime.is('2025-01-31T09:30Z') // => false
 */
export const localDateTime: Decoder<string, string> = /* @__PURE__ */ dateAndTime()
