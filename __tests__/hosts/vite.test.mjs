import assert from 'node:assert/strict'
import { test } from 'node:test'
import { IMPORTS, PRECOMPILE, project, SOURCES, testFiles } from './project.mjs'

const mainWith = (line) => `${line}
  import { wayOfRunning } from './way'
  console.log(wayOfRunning())`

const ways = Object.keys(IMPORTS)

const run = project({
  'package.json': { type: 'module' },
  // With source maps, a stack still names the precompiled file.
  'vite.config.js': `export default { build: { sourcemap: true, rolldownOptions: {
    input: ${JSON.stringify(ways.map((way) => `src/${way}.ts`))},
    output: { entryFileNames: '[name].js' },
  } } }`,
  ...SOURCES,
  ...Object.fromEntries(ways.map((way) => [`src/${way}.ts`, mainWith(IMPORTS[way])])),
  ...testFiles(`import { expect, test } from 'vitest'`),
})
run(...PRECOMPILE)

test("Vite's minified build keeps the import of auto, and of the precompiled file", () => {
  assert.equal(run('node_modules/vite/bin/vite.js', 'build', '--logLevel=warn'), '')
  for (const way of ways) assert.equal(run('--enable-source-maps', `dist/${way}.js`), `${way}\n`)
})

test('Vitest runs decoders plain, with auto and precompiled', () => {
  const printed = run('node_modules/vitest/vitest.mjs', 'run', '--reporter=default')
  assert.match(printed, /Tests +3 passed \(3\)/)
  assert.doesNotMatch(printed, /no longer matches/)
})
