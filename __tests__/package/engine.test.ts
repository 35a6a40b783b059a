import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { output, root, scratch } from '../support/process.js'

// What `test:runtimes` checks in every engine, here in the one at hand. It takes a new process,
// because what happens at the end of the stack depends on which functions have run before.

const folder = scratch()

it('passes the checks that differ between engines', () => {
  for (const file of ['checks.mjs', 'expect.mjs']) {
    copyFileSync(join(root, '__tests__/runtimes/consumer', file), join(folder, file))
  }
  const program = `
    import { checkCompiled, checkPlain } from './checks.mjs'
    checkPlain()
    console.log(checkCompiled() ? 'generated' : 'plain')`
  const args = ['--input-type=module', '--eval', program]
  expect(output(process.execPath, args, { cwd: folder })).toBe('generated\n')
})
