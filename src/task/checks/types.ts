import type { Json } from 'fp-ts/lib/Json.js'
import type { Having, KeysIn, PartAt, PathIn } from '../path.js'

// The types that `checkAt` has in common in `fp-decode/task` and `fp-decode/reader-task`.
//
// In a pipe, `A` is the decoded type, and says what the path may be and what the test is given. Outside
// a pipe `A` is `unknown`. `Part` is then what the test asks for, and the decoder is held to that later.

// An entry's declarations can name only those of the main entry's types that are public, so `rule` and
// `params` are written out here.
export interface CheckOptions<ReportPath> {
  /** Your own name for what failed, such as `taken`. */
  readonly rule?: string | undefined
  /** JSON for a translation or a client, such as `{ max: 3 }`. The issue has a frozen copy. */
  readonly params?: { readonly [name: string]: Json | undefined } | undefined
  /** Where the issue lands, as a path inside the part. So a test can read two fields, and report at one. */
  readonly reportAt?: ReportPath | undefined
  /** How many of this check's tests may be under way at once. The default is 8. */
  readonly concurrency?: number | undefined
}

/** `NoInfer`, before TypeScript 5.4. Neither the path nor the test may decide what `A` is. */
export type Uninferred<A> = [A][A extends unknown ? 0 : never]

/** What the test is given. */
export type Given<A, P, Part> = unknown extends A ? Part : PartAt<Uninferred<A>, P>

/** `P` if an `A` has that path. Otherwise it is the paths that could be meant, which the error then lists. */
export type PathFor<A, P> = unknown extends A ? P : P extends PathIn<A, P> ? P : PathIn<A, P>

/** `PathFor` for `reportAt`, which has no `each`. */
export type ReportPathFor<Part, Q> = unknown extends Part
  ? Q
  : Q extends KeysIn<Part, Q>
    ? Q
    : KeysIn<Part, Q>

/** Outside a pipe, holds the decoder's type `B` to having a `Part` at the path. */
export type Fitting<A, B, P, Part> = unknown extends A
  ? B extends Having<P, Part>
    ? unknown
    : { readonly 'has no such part': P }
  : unknown
