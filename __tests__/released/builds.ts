import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as D from 'fp-decode'
import type * as Compile from 'fp-decode/compile'
import type * as Encode from 'fp-decode/encode'
import { root } from '../support/process.js'
import type { Library } from '../support/random/forms.js'
import { build, type Observer, type Recipe } from '../support/random/recipe.js'
import { folderOf, type Release, RELEASES } from './releases.js'

export interface Build {
  readonly folder: string
  readonly manifest: { exports: Record<string, unknown> }
  /** The exports of all the entries that recipes and comparisons use. */
  readonly library: Library & typeof Compile & typeof Encode
}

const load = (folder: string): Build => {
  const require = createRequire(join(folder, 'package.json'))
  const manifest = require('./package.json')
  const entries = ['.', './compile', './encode', './coerce']
    .filter((subpath) => subpath in manifest.exports)
    .map((subpath) => require(manifest.exports[subpath].require.default))
  return { folder, manifest, library: Object.assign({}, ...entries) }
}

export const releases = Object.fromEntries(
  RELEASES.map((release) => [release, load(join(folderOf(release, root), 'package'))]),
) as Record<Release, Build>

export const current = load(root)

/** The ways in which the current build is run. A release gives the same in either. */
export const MODES = ['plain', 'compiled'] as const

export type Mode = (typeof MODES)[number]

export const decoderOf = (
  { library }: Build,
  recipe: Recipe,
  mode: Mode = 'plain',
  observe?: Observer,
): D.Decoder<unknown> => {
  const plain = build(library, recipe, observe)
  return mode === 'compiled' ? library.compile(plain) : plain
}
