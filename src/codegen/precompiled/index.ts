export { usePrecompiled } from './use-precompiled.js'

/** @internal Only a file that the command writes imports these, so they have no declarations. */
export * from '../runtime/helpers.js'
