import type { Fault, Path, Reason } from '../failure/reason.js'
import type { Issue } from './issue.js'
import { show } from '../util/text.js'

// A program may have two releases of this package, and put a decoder of one inside one of the other.
// Each takes the other's for a bare function, and reads its error by the property `~faults`. Released
// code depends on that format, so it never changes, whatever becomes of our own faults.

/** Commit 5e56ed3 reads `next` and `isData`, and b9ff645 `rest` and `source`. */
interface SharedPath extends Path {
  readonly next?: SharedPath
  readonly isData: boolean
}

export interface SharedFault extends Fault {
  readonly trail?: SharedPath
}

export interface SharedError {
  readonly issues: readonly Issue[]
  readonly '~faults': readonly SharedFault[]
}

/** The keys may be from the input, for all that the other release can tell. */
const link = ({ path }: Issue): SharedPath | undefined =>
  path.reduceRight<SharedPath | undefined>(
    (rest, key) => ({ key, rest, next: rest, source: 'unknown', isData: typeof key === 'string' }),
    undefined,
  )

/** Where a key is absent, the container words the issue itself. Other issues are worded already. */
const worded = (reason: Reason, shown: string | undefined, { message }: Issue): Reason =>
  shown === 'undefined' ? reason : { ...reason, message }

/** Gives either release's faults in the form that every release reads. */
export const toShared = (faults: readonly Fault[], issues: readonly Issue[]): SharedFault[] =>
  faults.map(({ code, reason, input, shown = show(input) }, index) => {
    const path = link(issues[index]!)
    return {
      code,
      reason: worded(reason, shown, issues[index]!),
      shown,
      path,
      trail: path,
      steps: { path },
    }
  })
