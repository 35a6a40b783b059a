import { fileURLToPath } from 'node:url'

const tests = JSON.stringify(fileURLToPath(new URL('in-four-ways.ts', import.meta.url)))

/** Jest never runs a file of cases itself. In its place, it runs the tests that start the processes. */
export default { process: () => ({ code: `require(${tests}).inFourWays(__filename)` }) }
