import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { clockFlags } from '../shared/clock.mjs'
import { bodies } from './bodies.mjs'

const WORKER = fileURLToPath(new URL('body-worker.mjs', import.meta.url))

/** Quadratic work on such a body would take far longer. */
const TIMEOUT_SECONDS = 120

/**
 * Runs a body in a process of its own, with a cap of `heap` MB. It gives the `time` and `bytes`, or
 * a `failure`. The text is made here, so that making it doesn't count towards the peak.
 */
export const measureBody = (name, part, { megabytes, heap }) => {
  const { error, status, stdout, stderr } = spawnSync(
    process.execPath,
    [...clockFlags, `--max-old-space-size=${heap}`, WORKER, name, part],
    {
      input: bodies[name].text(megabytes * 1e6),
      encoding: 'utf8',
      timeout: TIMEOUT_SECONDS * 1000,
    },
  )
  if (status === 0) return JSON.parse(stdout)
  if (error?.code === 'ETIMEDOUT') return { failure: `over ${TIMEOUT_SECONDS} s` }
  if (stderr.includes('out of memory')) return { failure: `over ${heap} MB` }
  return { failure: /^\w*Error.*/m.exec(stderr)?.[0] ?? `ended with ${error ?? status}` }
}
