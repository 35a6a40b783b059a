// The names that generated code can use. It shares the interpreter's functions for recursion and for
// all that concerns failure, which is how the two come to do the same.
//
// A precompiled file imports these one by one, so that a bundle has only those it needs. A bundler fails
// on an import that is gone, even in a file that is out of date. So a released name must stay exported.

export { fail, FAILED, failWith, gather, gatherField } from '../../core/failure/signal.js'
export { threw } from '../../core/failure/thrown.js'
export { isFatal, isFull } from '../../core/failure/tree.js'
export { createContext, resultOf } from '../../core/node/context.js'
export { interpreter } from '../../core/node/node.js'
export { none } from '../../core/node/result.js'
export { failedInStep } from '../../core/secrets/steps.js'
export { define, isNumeric, read, write } from '../../core/util/properties.js'
export { kindOf } from '../../core/util/values.js'
export { combine, gatherDistinct } from '../../decoders/all-of/run-members.js'
export { ABSENT, planChecks } from '../../decoders/object/checked-fields.js'
export { finisher } from '../../decoders/object/rest.js'
export { DistinctKeys } from '../../decoders/record/distinct-keys.js'
export { nameEntry } from '../../decoders/record/keys.js'
export { finishRecord, isRecord, keysOfRecord, startRecord } from '../../decoders/record/record.js'
export { fallBack } from '../../decoders/recovery.js'
export { failReworded } from '../../decoders/reword.js'
export { failCheck } from '../../decoders/steps/check.js'
export { runChosen } from '../../decoders/steps/flat-map.js'
export { wrongLength } from '../../decoders/tuple.js'
export { failUnion } from '../../decoders/union/blame.js'
export { planOf } from '../../decoders/union/plan.js'
export { interpreterOf } from './install.js'
export { linkLazy } from './lazy.js'
export { scratchContext } from './linker.js'

export const EMPTY = {}
export const isArray = Array.isArray
export const isFiniteNumber = Number.isFinite
export const isOwn = Object.prototype.hasOwnProperty
export const toStringTag = Symbol.toStringTag
