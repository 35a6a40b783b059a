import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as D from 'fp-decode'
import type { compile } from 'fp-decode/compile'
import type { toEncoder } from 'fp-decode/encode'
import { root } from '../support/process.js'

export interface Build {
  readonly folder: string
  readonly manifest: { exports: Record<string, unknown> }
  readonly D: typeof D
  readonly compile: typeof compile
  readonly toEncoder: typeof toEncoder
}

const load = (folder: string): Build => {
  const require = createRequire(join(folder, 'package.json'))
  const manifest = require('./package.json')
  const entry = (subpath: string) => require(manifest.exports[subpath].require.default)
  return {
    folder,
    manifest,
    D: entry('.'),
    compile: entry('./compile').compile,
    toEncoder: entry('./encode').toEncoder,
  }
}

export const released = load(join(process.env.RELEASED_FOLDER!, 'package'))
export const current = load(root)

/** The released commit's type tests and examples. */
export const consumers = join(process.env.RELEASED_FOLDER!, 'consumers')
