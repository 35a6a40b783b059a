export { fromIoTs } from './from-io-ts.js'
export { toIoTs } from './to-io-ts.js'
