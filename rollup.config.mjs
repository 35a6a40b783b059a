import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { transform } from 'esbuild'
import { dts } from 'rollup-plugin-dts'
import { ENTRIES, MAIN_ENTRY } from './entries.mjs'

const others = Object.fromEntries(
  Object.entries(ENTRIES).map(([name, source]) => [`${name}/index`, source]),
)

const library = {
  index: MAIN_ENTRY,
  ...others,
  'compile/edge': 'src/codegen/compile/edge.ts',
  'auto/edge': 'src/codegen/auto/edge.ts',
}

const { 'reader-task/index': readerTask, ...besideReaderTask } = others

const isOfMainEntry = (path) => /src.(core|decoders|operators|formats)./.test(path)

const shared = {
  external: [/^fp-ts\//, /^io-ts/, /^node:/, 'fast-check', 'yaml'],
  onLog(level, log, handle) {
    // `auto` has no types, and under `edge-light` no code.
    if (log.code !== 'EMPTY_BUNDLE') handle(level === 'warn' ? 'error' : level, log)
  },
}

// It only strips the types. `tsc` checks them.
const typescript = {
  name: 'typescript',
  resolveId: (source, importer) =>
    source.startsWith('.') && importer
      ? resolve(dirname(importer), source.replace(/js$/, 'ts'))
      : null,
  transform: (code, sourcefile) =>
    transform(code, { loader: 'ts', target: 'es2022', sourcemap: true, sourcefile }),
}

// A bundler may rewrite a private field into something slow, so only Node's build has one.
const privateFields = {
  name: 'private-fields',
  resolveId: (source, importer) =>
    source === './hidden.js' ? resolve(dirname(importer), 'hidden.node.ts') : null,
}

/** A hash of the compiler, and of all that generated code calls or reads. */
const hashOfBuild = () => {
  const files = ['src/core', 'src/decoders', 'src/codegen'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => join(folder, file)),
  )
  const hash = createHash('sha256')
  for (const file of files.filter((one) => one.endsWith('.ts')).sort()) {
    hash.update(readFileSync(file))
  }
  return hash.digest('base64url').slice(0, 12)
}

const BUILD = hashOfBuild()

// With this, a precompiled file matches only the build whose command wrote it.
const namingBuild = {
  name: 'naming-build',
  load: (id) =>
    id === resolve('src/codegen/precompiled/build.ts') ? `export const BUILD = '${BUILD}'` : null,
}

const code = {
  minifyInternalExports: false,
  // esbuild warns of a bare import from a package that has no side effects.
  hoistTransitiveImports: false,
  generatedCode: 'es2015',
  sourcemap: true,
}

// For Node, which takes time for each file that it loads. All entries share one core, which also has
// the little that generated code needs.
const joined = (format, extension) => ({
  ...code,
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  manualChunks: (id) => (isOfMainEntry(id) || /codegen.runtime/.test(id) ? 'core' : undefined),
  esModule: true,
})

// For bundlers, under the `module` condition. Next.js drops an unused file, but little from within one.
const fileByFile = {
  ...code,
  dir: 'dist/modules',
  entryFileNames: '[name].mjs',
  preserveModules: true,
  preserveModulesRoot: 'src',
}

const declarations = (letter) => ({
  dir: 'dist',
  entryFileNames: `[name].d.${letter}ts`,
  paths: { 'fp-decode': `../index.${letter}js`, 'fp-decode/task': `../task/index.${letter}js` },
})

// The main declarations are one file, and the other entries take their types from it. Were private
// helper types exported from a shared chunk, users' own declarations would try to import them.
const typesFromMainEntry = {
  name: 'types-from-main-entry',
  resolveId: (source, importer) =>
    source.startsWith('.') && isOfMainEntry(resolve(dirname(importer), source))
      ? { id: 'fp-decode', external: true }
      : null,
}

// `reader-task` takes `TaskDecoder` from `task`. It is built apart, and so has its own copies of the
// private types that the two have in common.
const typesFromTask = {
  name: 'types-from-task',
  resolveId: (source) =>
    source === '../task/index.js' ? { id: 'fp-decode/task', external: true } : null,
}

const publicTypes = () => dts({ compilerOptions: { stripInternal: true } })

const types = {
  ...shared,
  treeshake: { moduleSideEffects: 'no-external' },
  output: [declarations('m'), declarations('c')],
}

rmSync('dist', { recursive: true, force: true })

export default [
  {
    ...shared,
    input: library,
    plugins: [privateFields, namingBuild, typescript],
    output: [joined('es', 'mjs'), joined('cjs', 'cjs')],
  },
  { ...shared, input: library, plugins: [namingBuild, typescript], output: fileByFile },
  {
    ...shared,
    input: { 'cli/index': 'src/cli/index.ts', 'cli/hooks': 'src/cli/precompile/hooks.ts' },
    plugins: [namingBuild, typescript],
    output: {
      dir: 'dist',
      entryFileNames: '[name].mjs',
      chunkFileNames: 'cli/[name].mjs',
      banner: ({ name }) => (name === 'cli/index' ? '#!/usr/bin/env node' : ''),
    },
  },
  { ...types, input: { index: MAIN_ENTRY }, plugins: [dts()] },
  { ...types, input: besideReaderTask, plugins: [typesFromMainEntry, publicTypes()] },
  {
    ...types,
    input: { 'reader-task/index': readerTask },
    plugins: [typesFromMainEntry, typesFromTask, publicTypes()],
  },
]
