export { parse, refine } from './operators.js'
export type { TaskDecoder } from './task-decoder.js'
