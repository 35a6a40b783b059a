import { expecting } from '../core/failure.js'
import type { Reason } from '../core/issue.js'

/** The reason for text that isn't in a format. `wanted` says what would put it right. */
export const expectingFormat = (format: string, wanted: string): Reason =>
  expecting('format', wanted, { expected: format })
