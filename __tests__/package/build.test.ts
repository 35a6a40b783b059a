import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { bin, output, root, runModule, scratch } from '../support/process.js'

const folder = scratch()

it('is clean under publint and attw', () => {
  const packed = output('npm', ['pack', '--ignore-scripts', '--pack-destination', folder])
  const tarball = join(folder, packed.trim().split('\n').at(-1)!)
  expect(output(bin('publint'), ['--strict', tarball])).toContain('All good')
  expect(output(bin('attw'), [tarball])).toContain('No problems found')
})

describe('a bundle', () => {
  const bundle = (contents: string, conditions: string[] = []) =>
    buildSync({
      stdin: { contents, resolveDir: root },
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'neutral',
      conditions,
      write: false,
    }).outputFiles[0].text

  it('has not grown past its ceiling', () => {
    expect(output(process.execPath, ['bench/size.mjs', '--check'])).toContain('fp-decode')
  })

  it('has nothing of the decoders that it does not use', () => {
    const text = bundle(`export { string } from 'fp-decode'`)
    for (const unused of ['"boolean",', 'RegExp', 'Date', 'WeakMap', 'literal', 'union']) {
      expect(text).not.toContain(unused)
    }
  })

  it('of fromForm, fromEnv or a schema has no encoder', () => {
    expect(bundle(`export * from 'fp-decode/encode'`)).toContain('withEncoder')
    expect(bundle(`export * from 'fp-decode/coerce'`)).not.toContain('withEncoder')
    expect(bundle(`export * from 'fp-decode/json-schema'`)).not.toContain('withEncoder')
  })

  it('of the asynchronous refine has nothing of checkAt', () => {
    const withCheckAt = bundle(`export { checkAt } from 'fp-decode/task'`)
    const without = bundle(`export { refine, parse } from 'fp-decode/task'`)
    for (const word of ['concurrency', 'container']) {
      expect(withCheckAt).toContain(word)
      expect(without).not.toContain(word)
    }
  })

  it('of the main entry has no fp-ts, no Node API and no eval', () => {
    const text = bundle(`export * from 'fp-decode'`)
    expect(text).not.toMatch(/\b(import|require|process|Buffer|eval|Function)\b/)
    expect(text).not.toContain('use strict')
  })

  it('has the text of an eval only for compile and auto, and not under edge-light', () => {
    const evaluates = (contents: string, conditions?: string[]) =>
      /\bFunction\b/.test(bundle(contents, conditions))
    for (const contents of [`export * from 'fp-decode/compile'`, `import 'fp-decode/auto'`]) {
      expect([evaluates(contents), evaluates(contents, ['edge-light'])]).toEqual([true, false])
    }
    for (const entry of ['precompiled', 'encode']) {
      expect(evaluates(`export * from 'fp-decode/${entry}'`)).toBe(false)
    }
  })
})

it('mixes the ESM and CJS builds', () => {
  const printed = runModule(`
    import { createRequire } from 'node:module'
    import * as esm from 'fp-decode'
    const cjs = createRequire(process.cwd() + '/')('fp-decode')
    const thrower = cjs.unknown.andThen(esm.object({ x: esm.string }).forceDecode)
    const own = cjs.unknown.andThen(() => { throw new esm.DecoderError('why') })
    const tagged = (D, n) => D.object({ n: D.literal(n) })
    const mixed = cjs.object({
      a: esm.array(cjs.number), thrower, own, tag: cjs.oneOf(tagged(esm, 1), tagged(cjs, 2)),
    })
    const { left } = mixed({ a: [''], thrower: {}, own: 1, tag: { n: 3 } })
    console.log(esm.string !== cjs.string, left instanceof esm.DecoderError, left instanceof cjs.DecoderError)
    console.log(String(left))
  `)
  expect(printed.trimEnd().split('\n')).toEqual([
    'true true true',
    'DecoderError: a[0]: expected a number, got ""',
    'thrower.x: missing, expected a string',
    'own: why',
    'tag.n: expected 1 or 2, got 3',
  ])
})

it("follows the other build's decoder and path in checkAt", () => {
  const printed = runModule(`
    import { createRequire } from 'node:module'
    import { checkAt } from 'fp-decode/task'
    const require = createRequire(process.cwd() + '/')
    const [D, { each }] = [require('fp-decode'), require('fp-decode/task')]
    const row = D.oneOf(D.object({ x: D.int }), D.object({ id: D.int, n: D.int }))
    const no = () => async () => ({ _tag: 'Right', right: false })
    const checked = checkAt([each, 'id'], no, 'no')(D.array(D.nullable(row)))
    console.log((await checked([null, { id: 1 }])()).left.message)
  `)
  expect(printed).toBe('[1].n: missing, expected a number\n[1].id: no\n')
})

it("reports an issue once under the other build's compile", () => {
  const printed = runModule(`
    import { createRequire } from 'node:module'
    import { compile } from 'fp-decode/compile'
    const D = createRequire(process.cwd() + '/')('fp-decode')
    console.log(compile(D.allOf(D.record(D.unknown), D.object({ a: D.string })))(1).left.message)
  `)
  expect(printed).toBe('expected an object, got 1\n')
})

it("calls callbacks equally often under the other build's compile", () => {
  const printed = runModule(`
    import { createRequire } from 'node:module'
    import * as esm from 'fp-decode'
    import { compile as esmCompile } from 'fp-decode/compile'
    const require = createRequire(process.cwd() + '/')
    const callsOf = (D, prepare) => {
      let calls = 0
      const count = D.unknown.andThen(() => calls++)
      const next = D.recursive(() => union)
      const union = D.oneOf(D.null, ...['a', 'b'].map((key) => D.object({ count, next, [key]: D.int })))
      let input = null
      for (let level = 0; level < 600; level++) input = { next: input, b: 1 }
      prepare(union).forceDecode(input)
      return calls
    }
    console.log(
      callsOf(esm, (plain) => plain),
      callsOf(esm, require('fp-decode/compile').compile),
      callsOf(require('fp-decode'), esmCompile),
    )
  `)
  const [plain, ...compiled] = printed.split(' ').map(Number)
  expect(plain).toBeGreaterThanOrEqual(600)
  expect(compiled).toEqual([plain, plain])
})

it('keeps no decoder that was dropped', () => {
  const survivors = runModule(
    `
    import { setImmediate } from 'node:timers/promises'
    import * as D from 'fp-decode'
    const use = (n) => {
      const member = D.object({ ['k' + n]: D.array(D.recursive(() => union)) })
      const union = D.oneOf(member, D.object({ other: D.literal(n) }))
      union({ ['k' + n]: [{}] })
      return new WeakRef(member)
    }
    const made = Array.from({ length: 100_000 }, (_, n) => use(n))
    await setImmediate()
    gc()
    console.log(made.filter((ref) => ref.deref()).length)
  `,
    '--expose-gc',
  )
  // The engine's own caches may hold the last few.
  expect(Number(survivors)).toBeLessThan(100)
})

it("reads a form in memory that doesn't grow with its indexes", () => {
  const code = `
    import * as D from 'fp-decode'
    import { fromForm } from 'fp-decode/coerce'
    const fields = Array.from({ length: 1000 }, (_, n) => 'k' + n + '[1000]'.repeat(31) + '=1')
    console.log(fromForm(D.unknown)(fields.join('&'))._tag)
  `
  expect(runModule(code, '--max-old-space-size=100')).toBe('Right\n')
})

it('gives the same dates in any time zone', () => {
  const code = `console.log(require('fp-decode').dateFromIso.forceDecode('2025-01-31').getTime())`
  for (const TZ of ['Asia/Kolkata', 'America/Los_Angeles']) {
    const printed = output(process.execPath, ['--input-type=commonjs', '--eval', code], {
      env: { TZ },
    })
    expect(Number(printed)).toBe(Date.UTC(2025, 0, 31))
  }
})
