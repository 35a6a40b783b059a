import type { Issue, Key } from './issue.js'

// A program may have two releases of this package, and put a decoder of one inside one of the other.
// Each takes the other's decoder for a bare function, and reads its error by the property `~faults`.
// Released code depends on the format of that, so it never changes.

/** Commit 5e56ed3 reads `next` and `isData`. Commit b9ff645 reads `rest` and `source`. */
interface SharedPath {
  readonly key: Key
  readonly next: SharedPath | undefined
  readonly isData: boolean
  readonly rest: SharedPath | undefined
  readonly source: 'unknown'
}

export interface SharedFault {
  readonly code: Issue['code']
  readonly reason: {
    readonly code: Issue['code']
    readonly wanted: string | undefined
    readonly message: string | undefined
    /** It is dropped for a secret, which details of the reason's own would not be. */
    readonly revise: (issue: Issue) => Issue
    readonly listsValues: true
    readonly isConcealed: boolean
  }
  readonly shown: string | undefined
  readonly trail: SharedPath | undefined
  readonly path: SharedPath | undefined
  readonly steps: { readonly path: SharedPath | undefined }
}

interface Parts extends Pick<Issue, 'code' | 'path' | 'message'> {
  readonly wanted: string | undefined
  readonly shown: string | undefined
  readonly details: Omit<Issue, 'code' | 'path' | 'message'>
}

/** A union lists what its members wanted, and an object says "missing, expected …", so both need the parts. */
export const takeApart = ({ code, path, message, ...details }: Issue): Parts => {
  const [, wanted, shown] = (details.expected && /^expected (.+?), got (.+)$/.exec(message)) || []
  return { code, path, message, wanted, shown, details }
}

export const toSharedFault = (issue: Issue, isConcealed: boolean): SharedFault => {
  const { code, message, wanted, shown, details } = takeApart(issue)
  const path = issue.path.reduceRight<SharedPath | undefined>(
    (next, key) => ({ key, next, isData: typeof key === 'string', rest: next, source: 'unknown' }),
    undefined,
  )
  const reason: SharedFault['reason'] = {
    code,
    wanted,
    // The other release words an absent key itself, and puts "missing" in front.
    message: shown === 'undefined' ? undefined : message.replace(/^missing, /, ''),
    revise: (own) => ({ ...own, ...details }),
    listsValues: true,
    isConcealed,
  }
  return { code, reason, shown, trail: path, path, steps: { path } }
}
