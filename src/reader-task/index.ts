export { each } from '../task/path.js'
export { checkAt } from './check-at.js'
export type { ReaderTaskDecoder } from './reader-task-decoder.js'
