import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './process.js'

const { exports: subpaths } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Each entry point, with the path of its built declarations. */
export const entries = Object.entries<{ import?: { types: string } }>(subpaths).flatMap(
  ([subpath, target]) =>
    target.import
      ? [{ name: `fp-decode${subpath.slice(1)}`, types: join(root, target.import.types) }]
      : [],
)
