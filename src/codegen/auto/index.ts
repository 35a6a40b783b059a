/**
 * Importing this makes every decoder generate its own code, once it has been used enough. It has no
 * exports.
 *
 * @example
 * import 'fp-decode/auto'
 *
 * @module
 */

import type { AutoHost } from '../../core/node/node.js'
import { auto } from './runner.js'

// Where the global object is frozen, decoders stay plain.
Reflect.defineProperty(globalThis, '~fp-decode/runner' satisfies keyof AutoHost, {
  value: auto,
  configurable: true,
})
