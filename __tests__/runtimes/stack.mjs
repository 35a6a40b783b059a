import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { folder, NODES, root, run, step, tool, versionOf } from './support.mjs'

// The sweeps to the end of the stack, on each Node and in each way. Every case gets a new process, in
// which no function and no pattern has been compiled yet.

const CASES = 'stack.cases.mjs'

export const checkStack = async () => {
  cpSync(join(root, '__tests__/support/ways/run.mjs'), join(folder, 'ways/run.mjs'))
  cpSync(join(root, '__tests__/decoders/recursive', CASES), join(folder, CASES))
  run('npx', ['--no', 'fp-decode', 'precompile', CASES, '--out', 'stack.generated.mjs'])
  const listing = `import cases from './${CASES}'; console.log(JSON.stringify(Object.keys(cases)))`
  const names = JSON.parse(run(process.execPath, ['--input-type=module', '--eval', listing]))

  for (const node of NODES) {
    for (const way of ['plain', 'compiled', 'auto', 'precompiled']) {
      await step(`Node ${versionOf(node)}, ${way}: ${names.length} sweeps of the stack`, () => {
        const args = ['ways/run.mjs', way, CASES, 'stack.generated.mjs']
        for (const CASE of names) {
          assert.equal(run(tool(`${node}/bin/node`), args, folder, { CASE }), `${CASE}\n`)
        }
      })
    }
  }
}
