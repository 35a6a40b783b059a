import type { Json } from 'fp-ts/lib/Json.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import { assert, assertFunction } from '../core/util/assert.js'
import { refusing } from '../operators/checks/wording.js'
import { withCheck } from './checks/stage.js'
import { type Having, type PartAt, type Path, type PathIn, type Segment, toPath } from './path.js'
import { type AnyDecoder, type TaskDecoder, taskOperator } from './task-decoder.js'

// An entry's declarations can name only those of the main entry's types that are public, so the rule's
// are written out here.
interface CheckOptions {
  /** Your own name for what failed, such as `taken`. */
  readonly rule?: string | undefined
  /** JSON for a translation or a client, such as `{ max: 3 }`. The issue has a frozen copy. */
  readonly params?: { readonly [name: string]: Json | undefined } | undefined
  /** How many of this check's tests may be under way at once. The default is 8. */
  readonly concurrency?: number | undefined
}

const concurrencyIn = ({ concurrency = 8 }: CheckOptions = {}): number => {
  const isCount = concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0)
  assert(isCount, 'checkAt: pass a concurrency of 1 or more', concurrency)
  return concurrency
}

// In a pipe, `A` is the decoded type, and says what the path may be and what the test is given. Outside
// one it is `unknown`. `Part` is then what the test asks for, and the decoder is held to that later.
// `K` is for TypeScript 5.0, where `const` alone would let the path `['name']` widen to `[string]`.

/** `NoInfer`, before TypeScript 5.4. Neither the path nor the test may decide what `A` is. */
type Uninferred<A> = [A][A extends unknown ? 0 : never]

type Given<A, P, Part> = unknown extends A ? Part : PartAt<Uninferred<A>, P>

type PathFor<A, P> = unknown extends A ? P : P extends PathIn<A, P> ? P : PathIn<A, P>

type Fitting<B, P, Part> = B extends Having<P, Part> ? unknown : { readonly 'has no such part': P }

type CheckingAt<A, P, Part, E> = <B extends A, I = unknown, Before = never>(
  decoder: AnyDecoder<B, I, Before> &
    AnyDecoder<A, unknown, unknown> &
    (unknown extends A ? Fitting<B, P, Part> : unknown),
) => TaskDecoder<B, I, Before | E>

/**
 * Tests each part at a path with a function that needs I/O. A part is tested once it has decoded, even
 * if others have failed, and `false` is an issue there. A test's Left is no issue: it is the result.
 * But a test that throws or rejects gives an issue, so wrap a query in `TE.tryCatch`.
 * `rule` and `params` go on the issue, and `concurrency` bounds the tests that are under way.
 *
 * @example
 * import * as DT from 'fp-decode/task'
 * import * as TE from 'fp-ts/lib/TaskEither.js'
 * const isFree = (name: string) => TE.right(name !== 'root')
 * const signup = pipe(D.object({ name: D.string, age: D.int }), DT.checkAt(['name'], isFree, 'is taken'))
 * await signup({ name: 'root' })() // => left('age: missing, expected a number\nname: is taken')
 */
export const checkAt = <
  A,
  const P extends readonly [] | readonly [K, ...K[]],
  E = never,
  Part = unknown,
  K extends Segment = Segment,
>(
  path: PathFor<Uninferred<A>, P>,
  test: (part: Given<A, P, Part>) => TaskEither<E, boolean>,
  message: string | ((part: Given<A, P, Part>) => string),
  options?: CheckOptions,
): CheckingAt<A, P, Part, E> => {
  const own = toPath(path as Path)
  assertFunction(test, 'checkAt')
  const refuse = refusing(message, 'checkAt', options)
  const concurrency = concurrencyIn(options)
  return taskOperator((stages) => withCheck(stages, { path: own, test, refuse, concurrency }))
}
