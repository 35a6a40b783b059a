import { readFileSync } from 'node:fs'
import * as nodeModule from 'node:module'
import { dirname, resolve } from 'node:path'
import type * as esbuild from 'esbuild'
import type * as typescript from 'typescript'

// The command has no dependencies, so it reads TypeScript with a tool that the project has.

export interface Tool {
  /** Gives a file as an ES module, by the tsconfig.json above it. */
  readonly transpile: (file: string) => string
  /** Finds the file that an alias in that tsconfig.json's `paths` stands for. */
  readonly resolve?: (specifier: string, importer: string) => string | undefined
}

const withEsbuild = ({ buildSync }: typeof esbuild): Tool => {
  const inMemory = { write: false, target: 'es2022', logLevel: 'silent' } as const
  const extensions = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.json']
  return {
    transpile: (file) => buildSync({ entryPoints: [file], ...inMemory }).outputFiles[0]!.text,
    // esbuild tells where an import leads only by bundling it. It takes the file that it finds as empty.
    resolve: (specifier, importer) => {
      const folder = dirname(importer)
      try {
        const { metafile } = buildSync({
          ...inMemory,
          stdin: { contents: `import ${JSON.stringify(specifier)}`, resolveDir: folder },
          absWorkingDir: folder,
          bundle: true,
          metafile: true,
          loader: Object.fromEntries(extensions.map((extension) => [extension, 'empty'])),
        })
        return resolve(folder, metafile.inputs['<stdin>']!.imports[0]!.path)
      } catch {
        return undefined
      }
    },
  }
}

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
    transpile: (file) =>
      ts.transpileModule(readFileSync(file, 'utf8'), {
        // Given the name of a `.cts` file, TypeScript would turn its imports into `require`.
        fileName: file.replace(/cts$/, 'ts'),
        compilerOptions: { ...optionsFor(file), ...forNode },
      }).outputText,
    resolve: (specifier, importer) =>
      ts.resolveModuleName(specifier, importer, { ...optionsFor(importer), ...forNode }, ts.sys)
        .resolvedModule?.resolvedFileName,
  }
}

type Strip = (source: string, options: object) => string

const codeOf = (error: unknown): unknown => (error as NodeJS.ErrnoException).code

/** Node warns that its way to read TypeScript is experimental, which the user can do nothing about. */
const withoutWarnings = (run: () => string): string => {
  const { emitWarning } = process
  process.emitWarning = () => undefined
  try {
    return run()
  } finally {
    process.emitWarning = emitWarning
  }
}

const withNode = (strip: Strip): Tool => {
  const toJavaScript = (source: string): string => {
    try {
      return strip(source, { mode: 'transform' })
    } catch (error) {
      // Node 26 has no such mode: it can erase types, but not write the code of an enum.
      if (codeOf(error) !== 'ERR_INVALID_ARG_VALUE') throw error
      return strip(source, { mode: 'strip' })
    }
  }
  return {
    transpile: (file) => {
      try {
        return withoutWarnings(() => toJavaScript(readFileSync(file, 'utf8')))
      } catch (cause) {
        if (codeOf(cause) !== 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX') throw cause
        const advice = `to read ${file}, install esbuild or typescript before version 7`
        throw new Error(`${(cause as Error).message}: ${advice}`, { cause })
      }
    },
  }
}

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
