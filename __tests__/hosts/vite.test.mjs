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

test('four fields add at most 5,500 bytes to a build', (t) => {
  const pages = {
    bare: 'console.log(JSON.parse(location.hash))',
    fields: `import * as D from 'fp-decode'
      const decode = D.object({ n: D.string, p: D.nullable(D.string), ok: D.boolean, t: D.array(D.number) })
      console.log(decode(JSON.parse(location.hash)))`,
  }
  const added = project({
    'package.json': { type: 'module' },
    'bare.js': pages.bare,
    'fields.js': pages.fields,
    'measure.js': `import { gzipSync } from 'node:zlib'
      import { build } from 'vite'
      const sizeOf = async (input) => {
        const { output } = await build({ logLevel: 'warn', build: { write: false, rolldownOptions: { input } } })
        return gzipSync(output[0].code).length
      }
      console.log((await sizeOf('fields.js')) - (await sizeOf('bare.js')))`,
  })('measure.js')
  t.diagnostic(`${added.trim()} bytes`)
  assert(Number(added) > 2500 && Number(added) <= 5500, added)
})

test('Vitest runs decoders plain, with auto and precompiled', () => {
  const printed = run('node_modules/vitest/vitest.mjs', 'run', '--reporter=default')
  assert.match(printed, /Tests +3 passed \(3\)/)
  assert.doesNotMatch(printed, /no longer matches/)
})
