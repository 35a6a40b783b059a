import { join } from 'node:path'
import { output, root, scratch } from '../process.js'

const HEAP = '--max-old-space-size=256'
const TIMEOUT = 180_000

const check = (flags: string[], ...args: string[]) => {
  const runner = join(__dirname, 'run.mjs')
  const names = output(process.execPath, [HEAP, ...flags, runner, ...args], { timeout: TIMEOUT })
  expect(names).not.toBe('')
}

/**
 * A `NAME.cases.mjs` has `{ [name]: { decoder, check } }` as its default export. Its checks are made
 * on the built package, plain, compiled, under `auto` and precompiled. Each way has a new process,
 * with a cap on its memory and time.
 */
export const inFourWays = (file: string) => {
  const out = join(scratch(), 'precompiled.mjs')

  it.each(['plain', 'compiled', 'auto'])('%s', (way) => check([], way, file))

  it('precompiled', () => {
    output(process.execPath, [join(root, 'dist/cli/index.mjs'), 'precompile', file, '--out', out])
    check(['--disallow-code-generation-from-strings'], 'precompiled', file, out)
  })
}
