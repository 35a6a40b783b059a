import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, root, run, runModule, scratch } from '../support/process.js'

const folder = scratch()

it("an error's class keeps its name in both builds, for loggers", () => {
  const printed = runModule(`
    import { createRequire } from 'node:module'
    import * as esm from 'fp-decode'
    const cjs = createRequire(process.cwd() + '/')('fp-decode')
    for (const D of [esm, cjs]) console.log(D.string(1).left.constructor.name, D.DecoderError.name)
  `)
  expect(printed).toBe('DecoderError DecoderError\n'.repeat(2))
})

it("a locale of one build leaves the user's words in an error of the other", () => {
  const printed = runModule(`
    import { createRequire } from 'node:module'
    import * as D from 'fp-decode'
    const { en } = createRequire(process.cwd() + '/')('fp-decode/locales')
    const { left } = D.object({ a: D.min(1, 'mine')(D.int), b: D.int })({ a: 0 })
    console.log(D.mapMessages(en)(left).message)
  `)
  expect(printed).toBe('a: mine\nb: This field is required\n')
})

it("jest reports the message of a Left's error that a test throws", () => {
  const entry = JSON.stringify(join(root, 'dist/index.cjs'))
  const test = `it('fails', () => { throw require(${entry}).string(42).left })`
  writeFileSync(join(folder, 'thrown.test.js'), test)
  const config = JSON.stringify({ rootDir: folder, transform: {} })
  writeFileSync(join(folder, 'package.json'), '{}')
  const { status, stderr } = run(bin('jest'), ['--config', config], { cwd: folder })
  expect([status, stderr]).toEqual([1, expect.stringContaining('expected a string, got 42')])
})

it("a Worker's parent gets the issues of any uncaught error, and can hand it to a decode", () => {
  const worker = `
    const D = require('fp-decode')
    const reworded = D.withMessage(() => 'no')(D.int)
    D.object({ a: D.oneOf(D.int, D.string), b: reworded }).forceDecode({ a: null, b: null })`
  const printed = runModule(`
    import { Worker } from 'node:worker_threads'
    import * as D from 'fp-decode'
    new Worker(${JSON.stringify(worker)}, { eval: true, execArgv: [] }).on('error', (error) => {
      console.log(error.name, error.issues.map(({ path }) => path).join())
      console.log(D.object({ in: () => ({ _tag: 'Left', left: error }) })({ in: 1 }).left.message)
    })
  `)
  expect(printed).toBe(
    'DecoderError a,b\nin.a: expected a number or a string, got null\nin.b: no\n',
  )
})
