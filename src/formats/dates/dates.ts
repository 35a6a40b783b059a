import { expecting, expectingKind } from '../../core/failure/reason.js'
import { fail } from '../../core/failure/signal.js'
import { createFault } from '../../core/failure/tree.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import { createNode } from '../../core/node/node.js'
import type { Decoder } from '../../core/node/types.js'
import { timeOf } from '../../core/util/values.js'
import { number, string, unknown } from '../../decoders/primitives.js'
import { checking, expectingFormat, parsing } from '../format.js'
import { MAX_TIME, readIso, VALID_ISO, writeIso } from './iso-date.js'

const NOT_DATE = /* @__PURE__ */ expectingKind('Date')
const INVALID_DATE = /* @__PURE__ */ expectingFormat('Date', 'a valid Date')

/** A YAML parser or a database driver gives Dates. The complaint about one names the way out. */
const pointingToDate = <A>(decoder: Decoder<A>): Decoder<A> => {
  const { description, run } = toNode(decoder)
  const reason = expectingKind(description.kind)
  return toDecoder(
    createNode({ ...description }, [], (input, context, builds) =>
      typeof input === 'object' && timeOf(input) !== undefined
        ? fail(context, reason, input, 'a Date: use date, which takes one as it is')
        : run(input, context, builds),
    ),
  )
}

/**
 * Accepts a valid Date, and gives that same Date.
 *
 * @example
 * D.date(new Date(0)) // => right(new Date(0))
 * D.date('2025-01-31') // => left('expected a Date, got "2025-01-31"')
 */
export const date: Decoder<Date, Date> = /* @__PURE__ */ checking(unknown, {
  test: (value: unknown) => Number.isFinite(timeOf(value)),
  refuse: (value: unknown) =>
    timeOf(value) === undefined ? createFault(NOT_DATE, value) : createFault(INVALID_DATE, NaN),
  facts: { native: 'date' },
})

/**
 * Accepts an RFC 3339 date-time, or a date alone as midnight UTC. A time needs its offset. Digits
 * finer than a millisecond are dropped. It also reads the six-digit years of `toISOString`, and passes
 * over an RFC 9557 suffix such as `[Europe/Paris]`.
 *
 * @example
 * D.dateFromIso('2025-01-31T10:00:00+01:00') // => right(new Date('2025-01-31T09:00:00Z'))
 * D.dateFromIso('2025-02-30') // => left('expected a day that exists in its month, got "2025-02-30"')
 */
export const dateFromIso: Decoder<Date, string> = /* @__PURE__ */ parsing(
  /* @__PURE__ */ pointingToDate(string),
  {
    to: readIso,
    from: writeIso,
    facts: { pattern: VALID_ISO, sampleFormat: 'date-time' },
    output: date,
  },
)

const dateFromUnix = (unit: string, millis: number): Decoder<Date, number> => {
  const max = MAX_TIME / millis
  return parsing(pointingToDate(number), {
    to: (time: number, context) => {
      if (Math.abs(time) <= max) return new Date(Math.round(time * millis))
      const code = time < 0 ? 'too_small' : 'too_big'
      const details = { expected: 'number', limit: Math.sign(time) * max }
      const wanted = `a Unix time within ±${max} ${unit}`
      return fail(context, expecting(code, wanted, details), time)
    },
    from: (value: Date) => value.getTime() / millis,
    facts: { min: -max, max },
    output: date,
  })
}

/**
 * Accepts the seconds since 1970. A fraction is rounded to the millisecond.
 *
 * @example
 * D.dateFromUnixSeconds(1.5) // => right(new Date(1500))
 * D.dateFromUnixSeconds('1') // => left('expected a number, got "1"')
 */
export const dateFromUnixSeconds: Decoder<Date, number> = /* @__PURE__ */ dateFromUnix(
  'seconds',
  1000,
)

/**
 * Accepts the milliseconds since 1970.
 *
 * @example
 * D.dateFromUnixMillis(1500) // => right(new Date(1500))
 */
export const dateFromUnixMillis: Decoder<Date, number> = /* @__PURE__ */ dateFromUnix(
  'milliseconds',
  1,
)
