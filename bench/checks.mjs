// node bench/checks.mjs [check ...]
// Each built-in check and format alone, beside the rivals that have it. A bad input's message is read.
// The rows `string` and `number` show what a call costs with no check in it.
//
//   check    its name in checks/samples.mjs, with or without a side: `url email:invalid`
//   ROUNDS   6 by default
//   CLOCK    `cpu` on a busy machine: see clock.mjs
import { rows } from './checks/samples.mjs'
import { conditions, roundsOr, select } from './shared/command.mjs'
import { contenderNamed } from './shared/contenders.mjs'
import { duration, fixed, median, table } from './shared/format.mjs'
import { compare } from './shared/ratios.mjs'
import { runRounds } from './shared/rounds.mjs'

const INTERPRETERS = ['valibot', 'zod jitless']
const RIVALS = [...INTERPRETERS, 'sury', 'z.compile', 'arktype']
const AGAINST = { 'fp-decode': INTERPRETERS, 'fp-decode compiled': RIVALS }
const NAMES = [...Object.keys(AGAINST), ...RIVALS]

const chosen = select(rows, process.argv.slice(2), ({ name, side }) => [
  name,
  side,
  `${name}:${side}`,
])
const indexes = chosen.map((row) => rows.indexOf(row))
const rounds = roundsOr(6)

const { runtime, cells } = await runRounds({
  worker: new URL('checks/worker.mjs', import.meta.url),
  contenders: NAMES.map(contenderNamed),
  indexes,
  rounds,
  turn: 2,
  skipsFirstCalls: true,
})

const show = (cell) => (cell ? duration(median(cell.times)) + (cell.notes.length ? ' †' : '') : '')

const line = (index) => [
  rows[index].name,
  ...NAMES.map((name) => show(cells[name][index])),
  ...Object.entries(AGAINST).map(([name, rivals]) => {
    const found = compare(cells, name, rivals, index)
    return found ? `${fixed(found.ratio)} of ${found.rival}` : ''
  }),
]

const timesOn = (side) => {
  const lines = indexes.filter((index) => rows[index].side === side).map(line)
  const header = [side, ...NAMES, 'plain, to the fastest interpreter', 'compiled, to the fastest']
  return lines.length ? table(header, lines) : []
}

// Both sides of a check have the same notes.
const differences = new Map(
  indexes.flatMap((index) =>
    RIVALS.filter((rival) => cells[rival][index]?.notes.length).map((rival) => [
      `${rows[index].name}, ${rival}`,
      cells[rival][index].notes.join('; '),
    ]),
  ),
)

console.log(
  [
    conditions(runtime, rounds),
    ...['valid', 'invalid'].flatMap(timesOn),
    '† Differs from fp-decode, and so does less or other work. It is timed on the samples where the verdicts agree.',
    [...differences].map(([where, notes]) => `- ${where}: ${notes}`).join('\n'),
  ].join('\n\n'),
)
