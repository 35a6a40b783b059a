import { readFile } from 'node:fs/promises'
import * as nodeModule from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type * as esbuild from 'esbuild'
import type * as typescript from 'typescript'

// Node's module hooks. They let it load what a bundler would: TypeScript, and imports with no extension.

const TYPESCRIPT = /\.[cm]?tsx?$/

const spellingsOf = (specifier: string): string[] =>
  /\.[cm]?js$/.test(specifier)
    ? [specifier.replace(/js$/, 'ts'), specifier.replace(/js$/, 'tsx')]
    : ['', '/index'].flatMap((name) => ['.ts', '.tsx', '.js'].map((end) => specifier + name + end))

export const resolve: nodeModule.ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context)
  } catch (error) {
    const { resolve: find } = nodeModule.createRequire(context.parentURL ?? import.meta.url)
    // `require` also finds a package's folders, such as "fp-ts/Either".
    for (const spelling of [...spellingsOf(specifier), specifier]) {
      try {
        return await next(pathToFileURL(find(spelling)).href, context)
      } catch {
        // Try the next.
      }
    }
    throw error
  }
}

type Transpile = (source: string, file: string) => string

/** By whichever of these the project has. TypeScript 7 has no API to call. */
const TRANSPILERS: readonly ((require: NodeJS.Require) => Transpile | undefined)[] = [
  (require) => {
    const { transformSync } = require('esbuild') as typeof esbuild
    return (source, sourcefile) => {
      const loader = sourcefile.endsWith('x') ? 'tsx' : 'ts'
      return transformSync(source, { loader, sourcefile, target: 'es2022' }).code
    }
  },
  (require) => {
    const { transpileModule, ModuleKind, ScriptTarget } = require('typescript') as typeof typescript
    const compilerOptions = { module: ModuleKind.ESNext, target: ScriptTarget.ES2022 }
    return (
      transpileModule &&
      ((source, fileName) => transpileModule(source, { fileName, compilerOptions }).outputText)
    )
  },
  () => {
    const { stripTypeScriptTypes: strip } = nodeModule as {
      stripTypeScriptTypes?: (source: string, options: object) => string
    }
    return strip && ((source) => strip(source, { mode: 'transform' }))
  },
]

const findTranspiler = (url: string): Transpile => {
  for (const find of TRANSPILERS) {
    try {
      const transpile = find(nodeModule.createRequire(url))
      if (transpile) return transpile
    } catch {
      // It is not installed.
    }
  }
  throw new Error(
    'to read TypeScript, install esbuild or typescript before version 7, or use Node 22.13 or later',
  )
}

export const load: nodeModule.LoadHook = async (url, context, next) => {
  if (!url.startsWith('file:') || !TYPESCRIPT.test(new URL(url).pathname)) return next(url, context)
  const file = fileURLToPath(url)
  // Given the name of a `.cts` file, TypeScript would turn its imports into `require`.
  const name = file.replace(/cts$/, 'ts')
  const source = findTranspiler(url)(await readFile(file, 'utf8'), name)
  return { format: 'module', source, shortCircuit: true }
}
