// node bench/compare.mjs FOLDER [filter ...]
// This build of fp-decode beside the one in FOLDER/dist, plain and compiled, on every workload.
//
//   filter   `plain` or `compiled`, and workloads, tasks or one of each: `plain tree small:is`
//   ROUNDS   6 by default. Every three have new processes
//   CLOCK    `cpu` on a busy machine: see clock.mjs
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { conditions, quit, roundsOr, select } from './shared/command.mjs'
import { duration, fixed, geometricMean, quantile, table } from './shared/format.mjs'
import { compare, middleHalf } from './shared/ratios.mjs'
import { runRounds } from './shared/rounds.mjs'
import { namesOf, workloads } from './shared/workloads.mjs'

const WAYS = ['plain', 'compiled']

/** A row is called slower if three quarters of its rounds have a ratio below this. */
const SLOWER = 0.95

const [other, ...filters] = process.argv.slice(2)
if (!other || !existsSync(join(other, 'dist/index.mjs'))) {
  quit('Name a folder that has a build of fp-decode in its dist/')
}

const folders = { this: fileURLToPath(new URL('..', import.meta.url)), other: resolve(other) }
const isWay = (filter) => WAYS.includes(filter)
const ways = select(WAYS, filters.filter(isWay), (way) => [way])
const chosen = select(
  workloads,
  filters.filter((filter) => !isWay(filter)),
  namesOf,
)
const indexes = chosen.map((workload) => workloads.indexOf(workload))
const rounds = roundsOr(6)

const { runtime, cells } = await runRounds({
  contenders: ways.flatMap((way) =>
    Object.entries(folders).map(([build, folder]) => ({
      name: `${build} ${way}`,
      file: 'fp-decode',
      variant: `${way}In`,
      folder,
    })),
  ),
  indexes,
  rounds,
  skipsFirstCalls: true,
})

const isSlower = ({ ratios }) => quantile(ratios, 0.75) < SLOWER
const nameOf = ({ index }) => namesOf(workloads[index]).at(-1)

const report = (way) => {
  const rows = indexes.map((index) => compare(cells, `this ${way}`, [`other ${way}`], index))
  const slower = rows.filter(isSlower).map(nameOf)
  return [
    table(
      [way, 'this build', 'the other', 'times as fast', 'middle half', ''],
      rows.map((row) => [
        nameOf(row),
        duration(row.time),
        duration(row.rivalTime),
        fixed(row.ratio),
        middleHalf(row.ratios),
        isSlower(row) ? 'SLOWER' : '',
      ]),
    ),
    `Geometric mean: ${fixed(geometricMean(rows.map(({ ratio }) => ratio)))}. ` +
      (slower.length
        ? `One process can be unlucky, so confirm with:\nROUNDS=15 node bench/compare.mjs ${other} ${way} ${slower.join(' ')}`
        : 'No row is slower.'),
  ]
}

console.log([conditions(runtime, rounds), ...ways.flatMap(report)].join('\n\n'))
