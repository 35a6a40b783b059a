import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { output, root, scratch } from '../support/process.js'

// Each file of ways/cases has `{ [name]: { decoder, check } }` as its default export. Its checks are
// made plain, compiled, under `auto` and precompiled, each way in a new process with a cap on its
// memory and time.

const HEAP = '--max-old-space-size=256'
const TIMEOUT = 180_000

const folder = scratch()
const cases = join(__dirname, 'ways/cases')

const check = (flags: string[], ...args: string[]) => {
  const runner = join(__dirname, 'ways/run.mjs')
  const names = output(process.execPath, [HEAP, ...flags, runner, ...args], { timeout: TIMEOUT })
  expect(names).not.toBe('')
}

describe.each(readdirSync(cases))('%s', (name) => {
  const file = join(cases, name)

  it.each(['plain', 'compiled', 'auto'])('%s', (way) => check([], way, file))

  it('precompiled', () => {
    const out = join(folder, name)
    output(process.execPath, [join(root, 'dist/cli/index.mjs'), 'precompile', file, '--out', out])
    check(['--disallow-code-generation-from-strings'], 'precompiled', file, out)
  })
})
