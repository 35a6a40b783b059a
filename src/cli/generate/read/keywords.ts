import type { Warn, Warning } from '../model.js'
import { isObject, type Place } from './place.js'

/** The keywords of one schema. One whose value is of the wrong type gets a warning, and counts as absent. */
export class Keywords {
  readonly warnings: Warning[] = []

  constructor(
    readonly place: Place,
    private readonly report: Warn,
  ) {}

  warn(keyword: string, problem: string): undefined {
    this.warnings.push(this.report(this.place.child(keyword).at, `${keyword} ${problem}`))
    return undefined
  }

  number(keyword: string): number | undefined {
    return this.valid(keyword, 'a number', (value): value is number => Number.isFinite(value))
  }

  count(keyword: string): number | undefined {
    const isCount = (value: unknown): value is number =>
      Number.isInteger(value) && Number(value) >= 0
    const count = this.valid(keyword, 'a whole number from 0', isCount)
    // Nothing is longer than this, and the library takes no larger bound.
    return count && Math.min(count, Number.MAX_SAFE_INTEGER)
  }

  flag(keyword: string): boolean | undefined {
    return this.valid(keyword, 'true or false', (value) => typeof value === 'boolean')
  }

  text(keyword: string): string | undefined {
    return this.valid(keyword, 'a string', (value) => typeof value === 'string')
  }

  list(keyword: string): Place[] | undefined {
    return this.valid(keyword, 'a list', Array.isArray) && this.place.child(keyword).children()
  }

  entries(keyword: string): Place[] | undefined {
    return this.valid(keyword, 'an object', isObject) && this.place.child(keyword).children()
  }

  private valid<A>(
    keyword: string,
    wanted: string,
    is: (value: unknown) => value is A,
  ): A | undefined {
    const value = this.place.get(keyword)
    if (value === undefined || is(value)) return value
    return this.warn(keyword, `is not checked, as it should be ${wanted}`)
  }
}
