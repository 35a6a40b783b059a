import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { output, root, run, scratch } from '../support/process.js'

// A precompiled file that is out of date gives what the plain decoders do.

const folder = scratch()
const inFolder = (name: string) => join(folder, name)

const precompile = (module: string, out: string) =>
  output(process.execPath, [join(root, 'dist/cli/index.mjs'), 'precompile', module, '--out', out], {
    cwd: folder,
  })

const runProgram = (code: string) =>
  run(process.execPath, ['--input-type=module', '--eval', code], { cwd: folder })

describe('after an edit', () => {
  beforeAll(() => {
    cpSync(join(__dirname, 'precompiled/edits.mjs'), inFolder('edits.mjs'))
    writeFileSync(
      inFolder('before.mjs'),
      `import { harmless, outdating } from './edits.mjs'
      export const all = Object.values({ ...harmless, ...outdating }).map(([make]) => make(false))`,
    )
    precompile('before.mjs', 'before.generated.mjs')
    // The same functions, to be handed each edited decoder alone, so that each may warn.
    const text = readFileSync(inFolder('before.generated.mjs'), 'utf8')
      .replace(/^import \* as exported.*/m, '')
      .replace('runtime.usePrecompiled(', 'export default (exported) => runtime.usePrecompiled(')
    writeFileSync(inFolder('use.mjs'), text)
  })

  it.each([
    ['outdating', 1],
    ['harmless', 0],
  ])('that is %s, the results are right, with %i warning', (group, warnings) => {
    const checked = runProgram(`import assert from 'node:assert/strict'
      import { inspect } from 'node:util'
      import { ${group} as edits } from './edits.mjs'
      import use from './use.mjs'
      const outcome = (decoder, input) => {
        const { left, right } = decoder(input)
        return inspect([left?.issues, right, decoder.is(input)], { depth: null })
      }
      for (const [name, [make, ...inputs]] of Object.entries(edits)) {
        const [decoder, twin] = [make(true), make(true)]
        let warnings = 0
        console.warn = () => warnings++
        use({ decoder })
        for (const input of inputs) assert.equal(outcome(decoder, input), outcome(twin, input), name)
        assert.equal(warnings, ${warnings}, name)
      }
      console.log(Object.keys(edits).length > 5)`)
    expect(checked).toEqual({ status: 0, stdout: 'true\n', stderr: '' })
  })
})

it('matches no other build of the library', () => {
  writeFileSync(inFolder('id.mjs'), `import * as D from 'fp-decode'\nexport default D.array(D.int)`)
  precompile('id.mjs', 'id.generated.mjs')
  const program = `import './id.generated.mjs'\nimport ids from './id.mjs'\nconsole.log(ids([1]).right)`
  expect(runProgram(program)).toEqual({ status: 0, stdout: '[ 1 ]\n', stderr: '' })

  const other = inFolder('node_modules/fp-decode')
  for (const name of ['dist', 'package.json']) {
    cpSync(join(root, name), join(other, name), { recursive: true })
  }
  writeFileSync(inFolder('package.json'), '{}')
  const entry = join(other, 'dist/precompiled/index.mjs')
  writeFileSync(
    entry,
    readFileSync(entry, 'utf8').replace(/BUILD = "[\w-]{12}"/, 'BUILD = "other"'),
  )
  expect(runProgram(program)).toEqual({
    status: 0,
    stdout: '[ 1 ]\n',
    stderr: expect.stringContaining('id.generated.mjs no longer matches'),
  })
})
