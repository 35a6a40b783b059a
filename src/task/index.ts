export { checkAt } from './check-at.js'
export { parse, refine } from './operators.js'
export { each } from './path.js'
export type { TaskDecoder } from './task-decoder.js'
