import { readFile } from 'node:fs/promises'
import * as nodeModule from 'node:module'
import { dirname } from 'node:path'
import type * as esbuild from 'esbuild'
import type * as typescript from 'typescript'

// The command has no dependencies, so it reads TypeScript with a tool that the project has.

export interface Tool {
  /** Gives a file as an ES module, by the tsconfig.json above it. */
  readonly transpile: (file: string) => Promise<string>
  /** Finds the file that an alias in that tsconfig.json's `paths` stands for. */
  readonly resolve?: (specifier: string, importer: string) => Promise<string | undefined>
}

const withEsbuild = ({ build }: typeof esbuild): Tool => ({
  transpile: async (file) => {
    const options = { write: false, target: 'es2022', logLevel: 'silent' } as const
    return (await build({ entryPoints: [file], ...options })).outputFiles[0]!.text
  },
  resolve: async (specifier, importer) => {
    let path: string | undefined
    // Only a plugin may ask how esbuild resolves an import.
    const setup: esbuild.Plugin['setup'] = ({ onStart, resolve }) =>
      onStart(async () => {
        const from = { kind: 'import-statement', resolveDir: dirname(importer) } as const
        path = (await resolve(specifier, from)).path || undefined
      })
    await build({ write: false, logLevel: 'silent', plugins: [{ name: 'resolve', setup }] })
    return path
  },
})

const withTypeScript = (ts: typeof typescript): Tool => {
  const optionsFor = (file: string): typescript.CompilerOptions => {
    const path = ts.findConfigFile(dirname(file), ts.sys.fileExists)
    if (!path) return {}
    const { config } = ts.readConfigFile(path, ts.sys.readFile)
    // The project's list of files is of no use here, and slow to make.
    const host = { ...ts.sys, readDirectory: () => [] }
    return ts.parseJsonConfigFileContent(config, host, dirname(path)).options
  }
  const forNode = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
  }
  return {
    transpile: async (file) =>
      ts.transpileModule(await readFile(file, 'utf8'), {
        // Given the name of a `.cts` file, TypeScript would turn its imports into `require`.
        fileName: file.replace(/cts$/, 'ts'),
        compilerOptions: { ...optionsFor(file), ...forNode },
      }).outputText,
    resolve: async (specifier, importer) =>
      ts.resolveModuleName(specifier, importer, { ...optionsFor(importer), ...forNode }, ts.sys)
        .resolvedModule?.resolvedFileName,
  }
}

type Strip = (source: string, options: object) => string

const withNode = (strip: Strip): Tool => ({
  transpile: async (file) => strip(await readFile(file, 'utf8'), { mode: 'transform' }),
})

const tryRequire = <A>(name: string, from: string): A | undefined => {
  try {
    return nodeModule.createRequire(from)(name) as A
  } catch {
    return undefined
  }
}

export const toolFor = (file: string): Tool | undefined => {
  const bundler = tryRequire<typeof esbuild>('esbuild', file)
  if (bundler) return withEsbuild(bundler)
  const compiler = tryRequire<typeof typescript>('typescript', file)
  // Version 7 has no API to call.
  if (compiler && 'transpileModule' in compiler) return withTypeScript(compiler)
  const { stripTypeScriptTypes: strip } = nodeModule as { stripTypeScriptTypes?: Strip }
  return strip && withNode(strip)
}
