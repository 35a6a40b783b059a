import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Key } from '../../core/error/issue.js'
import type { Check } from '../../core/node/description.js'
import { assert } from '../../core/util/assert.js'
import { type Message, refusing } from '../../operators/checks/wording.js'
import { type Path, toPath, toReportPath } from '../path.js'
import type { CheckOptions } from './types.js'

/** What `checkAt` was given, in either entry. */
export interface PartCheck {
  readonly path: Path
  /** `environment` is what a ReaderTaskDecoder was run with. */
  test(part: unknown, environment: unknown): TaskEither<unknown, boolean>
  readonly refuse: Check['refuse']
  readonly reportAt: readonly Key[]
  readonly concurrency: number
}

/** Throws a TypeError for an argument that a program in JavaScript has got wrong. */
export const toPartCheck = (
  path: unknown,
  test: PartCheck['test'],
  message: Message<never>,
  options: CheckOptions<unknown> | undefined,
): PartCheck => {
  const own = toPath(path)
  const refuse = refusing(message, 'checkAt', options)
  const { concurrency = 8, reportAt = [] } = options ?? {}
  const isCount = concurrency === Infinity || (Number.isInteger(concurrency) && concurrency > 0)
  assert(isCount, 'checkAt: pass a concurrency of 1 or more', concurrency)
  return { path: own, test, refuse, reportAt: toReportPath(reportAt), concurrency }
}
