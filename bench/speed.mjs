// node bench/speed.mjs [library ...]
// Timings swing, so each library has a process of its own, they take turns in short rounds, and
// the best round counts. With no arguments it runs them all and writes the chart.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { chart } from './chart.mjs'
import { contenders as all } from './contenders.mjs'
import { duration, geometricMean, table } from './format.mjs'
import { workloads } from './workloads.mjs'

const ROUNDS = Number(process.env.ROUNDS ?? 15)
const [WARM_UP, ROUND] = [150, 25]

const chosen = process.argv.slice(2)
const contenders = chosen.length ? all.filter(({ name }) => chosen.includes(name)) : all

const best = Object.fromEntries(contenders.map(({ name }) => [name, []]))
const workers = []
for (const { name } of contenders) {
  const worker = fork(new URL('worker.mjs', import.meta.url), [name])
  worker.on('exit', (code) => assertFinished(name, code))
  await once(worker, 'message')
  workers.push([name, worker])
}

function assertFinished(name, code) {
  if (code) throw new Error(`${name} failed its checks`)
}

for (let round = 0; round <= ROUNDS; round++) {
  for (const index of workloads.keys()) {
    for (const [name, worker] of workers) {
      worker.send({ index, duration: round ? ROUND : WARM_UP })
      const [time] = await once(worker, 'message')
      if (round && time) best[name][index] = Math.min(time, best[name][index] ?? Infinity)
    }
  }
}
for (const [, worker] of workers) worker.disconnect()

const indexesOf = (...tasks) =>
  [...workloads.keys()].filter((index) => tasks.includes(workloads[index].task))
const label = ({ name, givesInput }) => (givesInput ? `${name} †` : name)

const printTimes = (heading, indexes) => {
  const timed = contenders.filter(({ name }) => best[name][indexes[0]])
  const rows = timed.map((one) => [
    label(one),
    ...indexes.map((index) => duration(best[one.name][index])),
  ])
  console.log(
    `\n### ${heading}\n\n${table(['', ...indexes.map((index) => workloads[index].title)], rows)}`,
  )
}

/** How many times as fast as the fastest rival, workload by workload. */
const ratios = (ours, rivals, indexes) =>
  indexes.map((index) => Math.min(...rivals.map((name) => best[name][index])) / best[ours][index])

const printRatios = (comparisons) => {
  const rows = comparisons.flatMap(([ours, wanted]) => {
    const rivals = wanted.filter((name) => best[name])
    if (!best[ours] || rivals.length === 0) return []
    const cells = [indexesOf('decode'), indexesOf('reject', 'explain')].flatMap((indexes) => {
      const found = ratios(ours, rivals, indexes)
      return [geometricMean(found), Math.min(...found)].map((ratio) =>
        ratio ? ratio.toFixed(2) : '',
      )
    })
    return [[ours, rivals.join(', '), ...cells]]
  })
  const header = [
    '',
    'against the fastest of',
    'valid: mean',
    'valid: worst',
    'rejections: mean',
    'rejections: worst',
  ]
  console.log(`\n### Times as fast\n\n${table(header, rows)}`)
}

const writeChart = () => {
  const bars = (generates) =>
    contenders
      .filter((one) => Boolean(one.generates) === generates && best[one.name][0])
      .map((one) => ({
        name: label(one),
        value: geometricMean(ratios(one.name, ['valibot'], indexesOf('decode'))),
        isOurs: one.file === 'fp-decode',
      }))
  const svg = chart(
    'Speed on valid input, relative to valibot (geometric mean of seven workloads)',
    [
      {
        heading: 'Without generated code († hands back its input where it can)',
        bars: bars(false),
      },
      { heading: 'With generated code, and the limit', bars: bars(true) },
    ],
  )
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), svg)
}

console.log(`Node ${process.versions.node}, ${cpus()[0].model}, ${cpus().length} cores`)
printRatios([
  ['fp-decode', ['valibot', 'zod jitless', 'io-ts', 'io-ts Decoder']],
  ['fp-decode', ['valita']],
  ['fp-decode compiled', ['sury', 'z.compile']],
  ['fp-decode compiled', ['hand-written']],
])
printTimes('Valid input', indexesOf('decode'))
printTimes('Rejections, with the message unread and read', indexesOf('reject', 'explain'))
printTimes('`is`', indexesOf('is'))
printTimes('Defining, and the first decode', indexesOf('define'))
if (chosen.length === 0) writeChart()
