import { failure, gather, gatherAtDataKey, isFull, thrown } from '../core/failure.js'
import { isFatal, namingOverflow } from '../core/limits.js'
import { read, write } from '../core/properties.js'
import { type Failure, none, right } from '../core/result.js'
import { recoverFrom } from '../core/steps.js'
import type { Decode } from '../core/types.js'
import { kindOf } from '../core/values.js'
import { noteHeavy, walk } from '../core/walk.js'
import { gatherDistinct } from '../decoders/intersection.js'
import { mergeAll } from '../decoders/merge.js'
import { finishRecord, refuseNonRecord, startRecord } from '../decoders/record.js'
import { nameEntry } from '../decoders/record-keys.js'
import { explainUnion } from '../decoders/union-failure.js'

/** A generated function. It gives the value, or `FAILED` with the failure left for `take`. */
export type Step = (input: unknown) => unknown

const FAILED = {}

let pending: Failure | undefined

const failed = (failure: Failure): unknown => {
  pending = failure
  return FAILED
}

const take = (): Failure | undefined => {
  const failure = pending
  pending = undefined
  return failure
}

/** Leaves a rare case to the plain decoder. It must come before any callback has run. */
export const delegate = (decoder: Decode<unknown>, input: unknown): unknown => {
  const result = decoder(input)
  return result._tag === 'Right' ? result.right : failed(result)
}

/**
 * The names that generated code can use. It shares the plain decoders' helpers for all that
 * concerns failure, which is how the two come to report the same issues.
 */
export const runtime = {
  FAILED,
  failed,
  take,
  delegate,
  EMPTY: {},
  kindOf,
  isArray: Array.isArray,
  isFinite: Number.isFinite,
  read,
  write,
  right,
  none,
  thrown,
  failure,
  gather,
  gatherAtDataKey,
  gatherDistinct,
  isFatal,
  isFull,
  namingOverflow,
  refuseNonRecord,
  startRecord,
  finishRecord,
  nameEntry,
  recoverFrom,
  mergeAll,
  explainUnion,
  walk,
  noteHeavy,
}
