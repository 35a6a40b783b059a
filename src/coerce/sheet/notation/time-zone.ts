import { getOrCreate } from '../../../core/util/cache.js'
import { tryCall } from '../../../core/util/call.js'

// A clock time is what a zone's clocks show, counted in milliseconds as if it were UTC. An instant is a
// Date's own time. In Berlin, the clock time 09:30 on a winter's day is the instant 08:30Z.

export interface Zone {
  readonly name: string
  readonly clockAt: (instant: number) => number
  /** There is none where the clocks go forward, and there are two where they go back. */
  readonly instantsAt: (clock: number) => number[]
}

const DAY = 86_400_000

/** The year 1589. No zone had changed its offset by then, and an engine may give earlier days another calendar. */
const EARLIEST = -12_000_000_000_000

/** About thirty years. A sheet whose dates are scattered further than that starts the cache again. */
const MAX_CACHED_DAYS = 10_000

const offsetsIn = (format: Intl.DateTimeFormat): ((instant: number) => number) => {
  const offsetAt = (given: number): number => {
    const instant = Math.floor(Math.max(given, EARLIEST) / 1000) * 1000
    const [month = 1, day, year = 0, hour = 0, minute, second] = Array.from(
      format.format(instant).match(/\d+/g) ?? [],
      Number,
    )
    // Some engines call midnight 24:00.
    return Date.UTC(year, month - 1, day, hour % 24, minute, second) - instant
  }
  // Asking the runtime takes microseconds, and on most days the offset doesn't change.
  const atMidnight = new Map<number, number>()
  const offsetOnDay = (day: number): number =>
    getOrCreate(atMidnight, day, () => offsetAt(day * DAY))
  return (instant) => {
    if (atMidnight.size > MAX_CACHED_DAYS) atMidnight.clear()
    const day = Math.floor(instant / DAY)
    return offsetOnDay(day) === offsetOnDay(day + 1) ? offsetOnDay(day) : offsetAt(instant)
  }
}

const formatIn = (timeZone: string): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat('en-US', {
    timeZone,
    hour12: false,
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  })

/** It gives nothing for a name that the runtime doesn't know. */
export const zoneNamed = (name: string): Zone | undefined => {
  const format = tryCall(formatIn, name)
  if (!format) return undefined
  const offsetAt = offsetsIn(format)
  const clockAt = (instant: number): number => instant + offsetAt(instant)
  const instantsAt = (clock: number): number[] =>
    [...new Set([offsetAt(clock - DAY), offsetAt(clock + DAY)])]
      .map((offset) => clock - offset)
      .filter((instant) => clockAt(instant) === clock)
  return { name, clockAt, instantsAt }
}
