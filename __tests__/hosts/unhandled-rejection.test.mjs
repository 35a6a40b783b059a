import assert from 'node:assert/strict'
import { test } from 'node:test'
import { errors, message, runNode } from './support.mjs'

for (const [index, [name]] of errors.entries()) {
  test(`Node prints the issues of ${name} that no one handles`, () => {
    const program = `import { errors } from './support.mjs'; Promise.reject(errors[${index}][1]())`
    const { status, printed } = runNode('--input-type=module', '--eval', program)
    assert.equal(status, 1)
    for (const part of ['DecoderError', ...message.split('\n')]) {
      assert.ok(printed.includes(part), `no "${part}" in:\n${printed}`)
    }
  })
}
