// node bench/speed.mjs [library ...]
//
//   library   its name, or its module in libraries/ for every variant: `fp-decode sury hand-written`
//   ONLY      workloads or tasks, or one of each: `ONLY=allOf,explain,small:is`
//   ROUNDS    15 by default
//   RUNTIME   `node-22`, `node-24` or `bun`, after `npm ci --prefix __tests__/runtimes`, or a path
//
// With none of these it runs everything, and writes the chart.
import { existsSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { conditions, quit, roundsOr, select } from './shared/command.mjs'
import { contenders as everyone } from './shared/contenders.mjs'
import { runRounds } from './shared/rounds.mjs'
import { namesOf, workloads } from './shared/workloads.mjs'
import { headline, ratiosByRow, speedChart, times } from './speed/report.mjs'

const { ONLY, ROUNDS, RUNTIME } = process.env
const libraries = process.argv.slice(2)

const findRuntime = (name) => {
  const tools = new URL('../__tests__/runtimes/node_modules/', import.meta.url)
  const installed = fileURLToPath(new URL(name === 'bun' ? '.bin/bun' : `${name}/bin/node`, tools))
  return (
    [installed, name].find(existsSync) ??
    quit(`No ${name}. Run: npm ci --prefix __tests__/runtimes`)
  )
}

const contenders = select(everyone, libraries, ({ name, file }) => [name, file])
const chosen = select(workloads, ONLY ? ONLY.split(',') : [], namesOf)
const rounds = roundsOr(15)

const { runtime, cells } = await runRounds({
  contenders,
  indexes: chosen.map((workload) => workloads.indexOf(workload)),
  rounds,
  execPath: RUNTIME ? findRuntime(RUNTIME) : process.execPath,
})

console.log(
  [
    conditions(runtime, rounds),
    ...headline(contenders, cells),
    ...ratiosByRow(contenders, cells),
    ...times(cells),
  ].join('\n\n'),
)

if (!libraries.length && !ONLY && !ROUNDS && !RUNTIME) {
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), speedChart(contenders, cells))
}
