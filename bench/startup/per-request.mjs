// Prints the nanoseconds of CPU time that a request takes, where each one builds its own decoder.
import assert from 'node:assert/strict'
import * as D from '../../dist/index.mjs'

const [way, count] = process.argv.slice(2)
if (way === 'auto') await import('../../dist/auto/index.mjs')

/** A process decodes this many rows in all. The first requests count too. */
const ALL_ROWS = 3_000_000

const rows = Array.from({ length: Number(count) }, (_, id) => ({ id, name: `n${id}`, ok: true }))
const requests = Math.ceil(ALL_ROWS / rows.length)
const handle = (body) => D.array(D.object({ id: D.int, name: D.string, ok: D.boolean }))(body)

const start = process.cpuUsage()
for (let done = 0; done < requests; done++) assert.equal(handle(rows).right.length, rows.length)
const { user, system } = process.cpuUsage(start)
console.log(((user + system) * 1000) / requests)
