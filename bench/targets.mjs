// node bench/targets.mjs [row ...]
// The rows that have a target for speed, each as a ratio within one run.
//
//   row      a way, a measure, or one of each: `plain tree compiled:valid`
//   ROUNDS   9 by default
//   CLOCK    `cpu` on a busy machine: see clock.mjs
import { conditions, roundsOr, select } from './shared/command.mjs'
import { contenderNamed } from './shared/contenders.mjs'
import { duration, fixed, table } from './shared/format.mjs'
import { compare, middleHalf } from './shared/ratios.mjs'
import { runRounds } from './shared/rounds.mjs'
import { namesOf, workloads } from './shared/workloads.mjs'

const MEASURES = {
  valid: 'product:decode',
  issues: 'product:explainAll',
  'is-valid': 'product:is',
  'is-invalid': 'product:isNot',
  defining: 'product:build',
  'small-rejection': 'small:explain',
  tree: 'tree:decode',
}

const row = (way, measure, rivals, target) => ({
  names: [way, measure, `${way}:${measure}`],
  name: way === 'plain' ? 'fp-decode' : `fp-decode ${way}`,
  index: workloads.findIndex((workload) => namesOf(workload).includes(MEASURES[measure])),
  rivals,
  target,
})

const ROWS = [
  row('plain', 'valid', ['valibot'], 1.5),
  row('plain', 'is-valid', ['valibot'], 1.5),
  row('plain', 'issues', ['valibot'], 1.1),
  row('plain', 'is-invalid', ['valibot'], 1),
  row('plain', 'defining', ['valibot'], 1),
  row('plain', 'small-rejection', ['valibot'], 1.1),
  row('bundled', 'small-rejection', ['valibot'], 0.8),
  row('compiled', 'valid', ['sury', 'z.compile'], 1.4),
  row('compiled', 'issues', ['sury', 'z.compile']),
  row('compiled', 'tree', ['sury']),
  // These run the code that `compile` does, so they should be near 1.
  ...['auto', 'precompiled'].flatMap((way) =>
    ['valid', 'issues'].map((measure) => row(way, measure, ['fp-decode compiled'])),
  ),
]

/** Only this script times it. */
const BUNDLED = { name: 'fp-decode bundled', file: 'fp-decode', variant: 'bundled' }

const rows = select(ROWS, process.argv.slice(2), ({ names }) => names)
const rounds = roundsOr(9)

const partiesTo = ({ name, rivals }) => [name, ...rivals]
const { runtime, cells } = await runRounds({
  contenders: [...new Set(rows.flatMap(partiesTo))].map((name) => contenderNamed(name) ?? BUNDLED),
  indexes: [...new Set(rows.map(({ index }) => index))],
  isWanted: (name, index) =>
    rows.some((one) => one.index === index && partiesTo(one).includes(name)),
  rounds,
})

const line = ({ names, name, rivals, index, target }) => {
  const { rival, ratio, ratios, time, rivalTime } = compare(cells, name, rivals, index)
  return [
    names.at(-1),
    duration(time),
    rival,
    duration(rivalTime),
    fixed(ratio),
    middleHalf(ratios),
    ...(target ? [fixed(target), ratio >= target ? 'met' : 'MISSED'] : ['', '']),
  ]
}

const header = ['', 'time', 'against', 'its time', 'times as fast', 'middle half', 'target', '']
console.log(`${conditions(runtime, rounds)}\n\n${table(header, rows.map(line))}`)
