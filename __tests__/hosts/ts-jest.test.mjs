import assert from 'node:assert/strict'
import { test } from 'node:test'
import { PRECOMPILE, project, SOURCES, testFiles } from './project.mjs'

const compilerOptions = {
  strict: true,
  target: 'es2022',
  esModuleInterop: true,
  skipLibCheck: true,
  types: ['jest'],
}

const passes = (manifest, options) => {
  const run = project({
    'package.json': manifest,
    'tsconfig.json': { compilerOptions: { ...compilerOptions, ...options } },
    ...SOURCES,
    ...testFiles(),
  })
  run(...PRECOMPILE)
  const printed = run('node_modules/jest/bin/jest.js', '--runInBand', '--no-cache')
  assert.match(printed, /Tests: +3 passed, 3 total/)
  assert.doesNotMatch(printed, /warn/i)
}

test('a CommonJS ts-jest project runs decoders plain, with auto and precompiled', () =>
  passes({ jest: { preset: 'ts-jest' } }, { module: 'commonjs' }))

test('a package of ES modules does too, once jest maps .js to its source', () => {
  const jest = { preset: 'ts-jest', moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' } }
  passes({ type: 'module', jest }, { module: 'esnext', moduleResolution: 'bundler' })
})
