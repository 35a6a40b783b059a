import type { Either, Right } from 'fp-ts/lib/Either.js'
import type { Issue } from '../index.js'

// Inside a decode, a failure is a list of faults. A decoder that refuses a value doesn't know where that
// value is, so each container on the way out puts its key in front. For `{ tags: ['a', 42] }`:
//
//   string fails with   issue
//   array adds 1        [1, issue]
//   object adds tags    ['tags', [1, issue]]
//
// That takes constant time, however long the path is. Only a fault that reaches the user is flattened.

export type Key = string | number

export type Fault = Issue | [Key, Fault]

export type Result<A = unknown> = Either<readonly Fault[], A>

// fp-ts's data is made here, since importing fp-ts would multiply the size of a bundle.
export const right = <A>(right: A): Either<never, A> => ({ _tag: 'Right', right })
export const left = <E>(left: E): Either<E, never> => ({ _tag: 'Left', left })
export const isRight = <E, A>(result: Either<E, A>): result is Right<A> => result._tag === 'Right'

export const fail = (code: Issue['code'], message: string): Result<never> =>
  left([{ code, path: [], message }])

export const expected = (wanted: string, code: Issue['code'] = 'type'): Result<never> =>
  fail(code, `expected ${wanted}`)

export const toIssue = (fault: Fault): Issue => {
  const keys: Key[] = []
  for (; Array.isArray(fault); fault = fault[1]) keys.push(fault[0])
  return { ...fault, path: [...keys, ...fault.path] }
}

/** A limit ends the whole decode, so containers and unions hand it on as it is, with no key in front. */
export const isLimit = (faults: readonly Fault[]): boolean =>
  (faults[0] as Partial<Issue>).code === 'limit'
