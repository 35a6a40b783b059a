import type * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { errorOf, subject } from '../support/check.js'

export type Path = (string | number | typeof DT.each)[]

/** `checkAt`, for a path that is data. */
export const checkAt = DT.checkAt as unknown as (
  path: Path,
  test: (part: never) => TE.TaskEither<unknown, boolean>,
  message: string | ((part: never) => string),
  options?: object,
) => (decoder: unknown) => DT.TaskDecoder<unknown>

export const failure = async (decoder: DT.TaskDecoder<unknown>, input: unknown) =>
  errorOf(await decoder(input)())

/** Refuses every part at a path. Gives the parts that were tested, and the lines of the error. */
export const refusingAll = async (decoder: D.Decode<unknown>, path: Path, input: unknown) => {
  const tested: unknown[] = []
  const test = (part: unknown) => (tested.push(part), TE.right(false))
  const result = await checkAt(path, test, 'no')(subject(decoder))(input)()
  return { tested, lines: E.isLeft(result) ? result.left.message.split('\n') : [] }
}
