export type { Encodable } from './encoder/encodable.js'
export { toEncoder, withEncoder } from './encoder/encoder.js'
export { toEq, withEq } from './eq.js'
export { toGuard, withGuard } from './guard.js'
