import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'

export const here = fileURLToPath(new URL('.', import.meta.url))

/** Runs Node in this package, and gives its exit status and all that it printed. */
export const runNode = (...args) => {
  const env = { ...process.env, NO_COLOR: '1' }
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: here,
    env,
    encoding: 'utf8',
  })
  return { status, printed: stdout + stderr }
}

const user = D.object({ name: D.string, tags: D.array(D.int) })

/** One decoder in each way of running, an input that it refuses, and what it says of that. */
export const decoders = { plain: user, compiled: compile(user) }
export const input = { name: 1, tags: ['x'] }
export const message = 'name: expected a string, got 1\ntags[0]: expected a number, got "x"'
export const issues = [
  { code: 'type', path: ['name'], message: 'expected a string, got 1', expected: 'string' },
  { code: 'type', path: ['tags', 0], message: 'expected a number, got "x"', expected: 'number' },
]

export const thrownBy = (run) => {
  try {
    run()
  } catch (thrown) {
    return thrown
  }
  throw new Error('expected a throw')
}

/** Every source of that error, each as a name and a function that makes a fresh one. */
export const errors = Object.entries(decoders).flatMap(([way, decoder]) => [
  [`a ${way} Left`, () => decoder(input).left],
  [`a ${way} throw`, () => thrownBy(() => decoder.forceDecode(input))],
])
