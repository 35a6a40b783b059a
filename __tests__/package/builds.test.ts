import { runModule } from '../support/process.js'

// A program can have two builds: one part of it may use `require`, or be bundled while another is not.

describe.each([
  ['CJS', './dist', 'cjs'],
  ["the bundlers'", './dist/modules', 'mjs'],
])("%s build, beside Node's ESM,", (_, folder, extension) => {
  /** In the code, `other('task')` gives that entry of the other build. */
  const runWithOther = (code: string) =>
    runModule(`const other = (entry = '.') => import('${folder}/' + entry + '/index.${extension}')
      ${code}`)

  it('mixes their decoders and errors', () => {
    const printed = runWithOther(`
    import * as esm from 'fp-decode'
    const D = await other()
    const thrower = D.unknown.andThen(esm.object({ x: esm.string }).forceDecode)
    const own = D.unknown.andThen(() => { throw new esm.DecoderError('why') })
    const tagged = (D, n) => D.object({ n: D.literal(n) })
    const mixed = D.object({
      a: esm.array(D.number), thrower, own, tag: D.oneOf(tagged(esm, 1), tagged(D, 2)),
    })
    const { left } = mixed({ a: [''], thrower: {}, own: 1, tag: { n: 3 } })
    console.log(esm.string !== D.string, left instanceof esm.DecoderError, left instanceof D.DecoderError)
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
    const printed = runWithOther(`
    import { checkAt } from 'fp-decode/task'
    const [D, { each }] = [await other(), await other('task')]
    const row = D.oneOf(D.object({ x: D.int }), D.object({ id: D.int, n: D.int }))
    const no = () => async () => ({ _tag: 'Right', right: false })
    const checked = checkAt([each, 'id'], no, 'no')(D.array(D.nullable(row)))
    console.log((await checked([null, { id: 1 }])()).left.message)
  `)
    expect(printed).toBe('[1].n: missing, expected a number\n[1].id: no\n')
  })

  it("reports an issue once under the other build's compile", () => {
    const printed = runWithOther(`
    import { compile } from 'fp-decode/compile'
    const D = await other()
    console.log(compile(D.allOf(D.record(D.unknown), D.object({ a: D.string })))(1).left.message)
  `)
    expect(printed).toBe('expected an object, got 1\n')
  })

  it("calls callbacks equally often under the other build's compile", () => {
    const printed = runWithOther(`
    import * as esm from 'fp-decode'
    import { compile as esmCompile } from 'fp-decode/compile'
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
      callsOf(esm, (await other('compile')).compile),
      callsOf(await other(), esmCompile),
    )
  `)
    const [plain, ...compiled] = printed.split(' ').map(Number)
    expect(plain).toBeGreaterThanOrEqual(600)
    expect(compiled).toEqual([plain, plain])
  })

  it("runs under the other build's auto, and the other way round", () => {
    for (const [auto, library] of [
      ["other('auto')", "import('fp-decode')"],
      ["import('fp-decode/auto')", 'other()'],
    ]) {
      const printed = runWithOther(`
    await ${auto}
    const D = await ${library}
    const user = D.object({ id: D.int })
    for (let id = 0; id < 5000; id++) user({ id })
    let frame
    const { left } = user({ get id() { frame = new Error().stack.split('\\n')[2]; return '' } })
    console.log(frame.includes('eval at'), left instanceof D.DecoderError, left.message)
  `)
      expect(printed).toBe('true true id: expected a number, got ""\n')
    }
  })

  it("words and joins the other build's errors", () => {
    const printed = runWithOther(`
    import * as esm from 'fp-decode'
    import { de } from 'fp-decode/locales'
    const D = await other()
    const wordsOf = (outer, inner) => {
      const { left } = inner.object({ pin: inner.sensitive(inner.int) })({ pin: 'hunter2' })
      const joined = outer.SemigroupError.concat(left, outer.prependPath('again')(left))
      const translated = outer.withMessage(de)(() => ({ _tag: 'Left', left: joined }))(0).left
      return JSON.stringify([outer.toProblemDetails(left), translated.issues])
    }
    const alone = wordsOf(esm, esm)
    console.log(wordsOf(esm, D) === alone, wordsOf(D, esm) === alone, alone.includes('hunter2'))
  `)
    expect(printed).toBe('true true false\n')
  })
})

it('gives Node a few joined files, and a file for each module only under the module condition', () => {
  const resolve = `for (const entry of ['fp-decode', 'fp-decode/compile']) {
    console.log(import.meta.resolve(entry).replace(/.*\\/dist\\//, ''))
  }`
  const under = (...conditions: string[]) =>
    runModule(resolve, ...conditions.map((name) => `--conditions=${name}`))
      .trim()
      .split('\n')
  expect(under()).toEqual(['index.mjs', 'compile/index.mjs'])
  expect(under('browser')).toEqual(under())
  expect(under('module')).toEqual(['modules/index.mjs', 'modules/compile/index.mjs'])
  expect(under('edge-light')).toEqual(['index.mjs', 'compile/edge.mjs'])
  expect(under('edge-light', 'module')).toEqual(['modules/index.mjs', 'modules/compile/edge.mjs'])
})
