import { readFileSync, rmSync } from 'node:fs'
import typescript from '@rollup/plugin-typescript'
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
  external: [/^fp-ts\//, 'fast-check'],
  onLog(level, log, handle) {
    handle(level === 'warn' ? 'error' : level, log)
  },
}

// One file a module, so that a bundler can drop whole modules that a program doesn't use.
const code = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  preserveModules: true,
  preserveModulesRoot: 'src',
  generatedCode: 'es2015',
  esModule: true,
  sourcemap: true,
})

const declarations = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `types/[name].${extension}`,
  minifyInternalExports: false,
})

rmSync('dist', { recursive: true, force: true })

export default [
  {
    ...shared,
    plugins: [typescript({ noEmit: false, outDir: 'dist', rootDir: 'src', inlineSources: true })],
    output: [code('es', 'mjs'), code('cjs', 'cjs')],
  },
  { ...shared, plugins: [dts()], output: [declarations('d.mts'), declarations('d.cts')] },
]
