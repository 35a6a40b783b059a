import { readFileSync, rmSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { transform } from 'esbuild'
import { dts } from 'rollup-plugin-dts'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))

/** `fp-decode/x` is built from `src/x/index.ts`. */
const input = Object.fromEntries(
  Object.keys(exports)
    .filter((subpath) => !subpath.endsWith('.json'))
    .map((subpath) => [`${subpath}/index`.slice(2), `src/${subpath}/index.ts`]),
)

const shared = {
  input,
  external: [/^fp-ts\//, /^io-ts/, /^node:/, 'fast-check'],
  onLog(level, log, handle) {
    // `auto` has no types, and under `edge-light` no code.
    if (log.code !== 'EMPTY_BUNDLE') handle(level === 'warn' ? 'error' : level, log)
  },
}

const sources = (...names) => Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]))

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

// All entries share one core.
const code = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  manualChunks: (id) =>
    /src.(util|error|failure|core|secrets|decoders|operators|formats)./.test(id)
      ? 'core'
      : undefined,
  minifyInternalExports: false,
  // esbuild warns of a bare import from a package that has no side effects.
  hoistTransitiveImports: false,
  generatedCode: 'es2015',
  esModule: true,
  sourcemap: true,
})

const declarations = (letter) => ({
  dir: 'dist',
  entryFileNames: `[name].d.${letter}ts`,
  paths: { 'fp-decode': `../index.${letter}js` },
})

// The main declarations are one file, and the other entries take their types from it. Were private
// helper types exported from a shared chunk, users' own declarations would try to import them.
const typesFromMainEntry = {
  name: 'types-from-main-entry',
  resolveId: (source) => (source.startsWith('../') ? { id: 'fp-decode', external: true } : null),
}

const { index, ...others } = input
const types = {
  ...shared,
  treeshake: { moduleSideEffects: 'no-external' },
  output: [declarations('m'), declarations('c')],
}

rmSync('dist', { recursive: true, force: true })

export default [
  {
    ...shared,
    input: { ...input, ...sources('compile/edge', 'auto/edge') },
    plugins: [typescript],
    output: [code('es', 'mjs'), code('cjs', 'cjs')],
  },
  {
    ...shared,
    input: sources('cli/index', 'cli/hooks'),
    plugins: [typescript],
    output: {
      dir: 'dist',
      entryFileNames: '[name].mjs',
      chunkFileNames: 'cli/[name].mjs',
      banner: ({ name }) => (name === 'cli/index' ? '#!/usr/bin/env node' : ''),
    },
  },
  { ...types, input: { index }, plugins: [dts()] },
  { ...types, input: others, plugins: [typesFromMainEntry, dts()] },
]
