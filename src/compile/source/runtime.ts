import { createError } from '../../error/create-error.js'
import { DistinctKeys } from '../../decoders/record/distinct-keys.js'
import {
  fail,
  FAILED,
  failedInStep,
  failWith,
  gather,
  gatherAtDataKey,
  isFull,
  threw,
} from '../../failure/failure.js'
import { isFatal } from '../../failure/limits.js'
import { createContext, interpreter } from '../../core/node.js'
import { define, isNumeric, read, write } from '../../util/properties.js'
import { left, none } from '../../core/result.js'
import { failCheck } from '../../decoders/steps/steps.js'
import { kindOf } from '../../util/values.js'
import { combine, gatherDistinct } from '../../decoders/all-of/run-members.js'
import { finishRecord, isRecord, keysOfRecord, startRecord } from '../../decoders/record/record.js'
import { nameEntry } from '../../decoders/record/keys.js'
import { wrongLength } from '../../decoders/tuple.js'
import { failUnion } from '../../decoders/union/blame.js'
import { fallBack, rewordFaults, runChosen } from '../../decoders/recovery.js'

/**
 * The names that generated code can use. It shares the interpreter's functions for recursion and for
 * all that concerns failure, which is how the two come to do the same.
 */
export const runtime = {
  DistinctKeys,
  EMPTY: {},
  FAILED,
  combine,
  createContext,
  createError,
  define,
  fail,
  failCheck,
  failedInStep,
  failUnion,
  failWith,
  fallBack,
  finishRecord,
  gather,
  gatherAtDataKey,
  gatherDistinct,
  hasOwnProperty: Object.prototype.hasOwnProperty,
  interpreter,
  isArray: Array.isArray,
  isFatal,
  isFinite: Number.isFinite,
  isFull,
  isNumeric,
  isRecord,
  keysOfRecord,
  kindOf,
  left,
  nameEntry,
  none,
  read,
  rewordFaults,
  runChosen,
  startRecord,
  threw,
  toStringTag: Symbol.toStringTag,
  write,
  wrongLength,
}
