import { fail, FAILED, failWith, gather, gatherField } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { isFatal, isFull } from '../../core/failure/tree.js'
import { createContext, resultOf } from '../../core/node/context.js'
import { toNode } from '../../core/node/decoder.js'
import type { Context } from '../../core/node/description.js'
import { interpreter } from '../../core/node/node.js'
import { none } from '../../core/node/result.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { define, isNumeric, read, write } from '../../core/util/properties.js'
import { kindOf } from '../../core/util/values.js'
import { combine, gatherDistinct } from '../../decoders/all-of/run-members.js'
import { unknown } from '../../decoders/primitives.js'
import { DistinctKeys } from '../../decoders/record/distinct-keys.js'
import { nameEntry } from '../../decoders/record/keys.js'
import {
  finishRecord,
  isRecord,
  keysOfRecord,
  startRecord,
} from '../../decoders/record/record.js'
import { fallBack } from '../../decoders/recovery.js'
import { failReworded } from '../../decoders/reword.js'
import { failCheck } from '../../decoders/steps/check.js'
import { runChosen } from '../../decoders/steps/flat-map.js'
import { wrongLength } from '../../decoders/tuple.js'
import { failUnion } from '../../decoders/union/blame.js'

/** For a first try, which needs a context only for a function that leaves a failure that no one reads. */
export const scratchContext = (): Context => createContext(toNode(unknown), undefined)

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
  define,
  fail,
  failCheck,
  failedInStep,
  failReworded,
  failUnion,
  failWith,
  fallBack,
  finishRecord,
  gather,
  gatherField,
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
  nameEntry,
  none,
  read,
  resultOf,
  scratchContext,
  runChosen,
  startRecord,
  threw,
  toStringTag: Symbol.toStringTag,
  write,
  wrongLength,
}
