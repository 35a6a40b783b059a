export { usePrecompiled } from './use-precompiled.js'
