export type { Encodable } from './encodable.js'
export { toEncoder, withEncoder } from './encoder.js'
export { toEq, withEq } from './eq.js'
export { toGuard, withGuard } from './guard.js'
