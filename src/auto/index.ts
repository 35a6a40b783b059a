import type { AutoHost } from '../core/node.js'
import { auto } from './runner.js'

// Importing this makes every decoder generate its own code, once it has been used enough.

// Where the global object is frozen, decoders stay plain.
Reflect.defineProperty(globalThis, '~fp-decode' satisfies keyof AutoHost, {
  value: auto,
  configurable: true,
})
