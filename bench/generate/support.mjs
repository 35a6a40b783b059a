import { mkdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'

const here = fileURLToPath(new URL('.', import.meta.url))

export const root = join(here, '../..')
export const installed = (path) => join(here, 'node_modules', path)

/** Takes the library's own tools from the root, and not the peers' copies from here. */
export const fromRoot = createRequire(join(root, 'package.json'))
const esbuild = fromRoot('esbuild')

export const GITHUB = installed('@octokit/openapi/generated/api.github.com.json')

/** A folder for what a benchmark writes. `fp-decode` there is the built package. */
export const scratch = (name, base = root) => {
  const folder = join(base, '.scratch', name)
  mkdirSync(folder, { recursive: true })
  return folder
}

const KIT = `
export { translate } from './src/cli/generate/translate.ts'
export { Refusal } from './src/cli/generate/model.ts'
export { Names, pascalCase } from './src/cli/generate/print/names.ts'
export { toEncoder } from './src/derive/encode/index.ts'
import * as main from './src/index.ts'
import * as coerce from './src/coerce/index.ts'
export const modules = { 'fp-decode': main, 'fp-decode/coerce': coerce }`

/** Bundles the generator and the library into one file, so that a long run uses one state of them. */
export const buildKit = (folder) => {
  const outfile = join(folder, 'kit.cjs')
  const stdin = { contents: KIT, resolveDir: root }
  esbuild.buildSync({ stdin, outfile, bundle: true, platform: 'node', packages: 'external' })
  return outfile
}

/** Runs the text of a TypeScript module, and gives its exports. Nothing of it stays in a cache. */
export const load = (text, require) => {
  const { code } = esbuild.transformSync(text, { loader: 'ts', format: 'cjs' })
  const module = { exports: {} }
  compileFunction(code, ['module', 'exports', 'require'])(module, module.exports, require)
  return module.exports
}

export const loadWith = (kit, text) => load(text, (name) => kit.modules[name] ?? fromRoot(name))

export const count = (number) => number.toLocaleString('en')
