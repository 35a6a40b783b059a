// Time and memory at the usual size and at ten times it. Each measure has a process of its own.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { load } from './contenders.mjs'
import { duration, table } from './format.mjs'
import { parsed, workloads } from './workloads.mjs'

const measure = async (contender, name, scale) => {
  const { t, schemaOf, decoder, isOk } = await load(contender)
  const { shape, inputs } = workloads.find((workload) => workload.name === name)
  const decode = decoder(schemaOf?.({ name }) ?? shape(t))
  const [input] = parsed(inputs(Number(scale)))
  let time = Infinity
  const growths = []
  for (const until = performance.now() + 2000; performance.now() < until;) {
    for (let warming = 0; warming < 10; warming++) decode(input)
    globalThis.gc({ type: 'minor' })
    const [heap, start] = [process.memoryUsage().heapUsed, performance.now()]
    const result = decode(input)
    time = Math.min(time, (performance.now() - start) * 1e6)
    growths.push(process.memoryUsage().heapUsed - heap)
    if (!isOk(result)) throw new Error(`${contender} refused ${name}`)
  }
  return { time, bytes: growths.sort((a, b) => a - b)[growths.length >> 1] }
}

// With a young generation that one decode can't fill, nothing is collected during it. The heap's
// growth is then all that it allocated, and so its peak.
const FLAGS = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256']

const inProcess = (...args) =>
  JSON.parse(execFileSync(process.execPath, [...FLAGS, fileURLToPath(import.meta.url), ...args]))

if (process.argv.length > 2) {
  console.log(JSON.stringify(await measure(...process.argv.slice(2))))
} else {
  const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`
  const rows = ['dictionary', 'rows', 'tree'].flatMap((name) =>
    ['fp-decode', 'fp-decode compiled', 'hand-written'].map((contender) => {
      const [usual, large] = ['1', '10'].map((scale) => inProcess(contender, name, scale))
      const cells = (key, show) => [
        show(usual[key]),
        show(large[key]),
        (large[key] / usual[key]).toFixed(1),
      ]
      return [`${name}, ${contender}`, ...cells('time', duration), ...cells('bytes', kilobytes)]
    }),
  )
  console.log(
    table(['', 'time', 'at ten times', 'ratio', 'peak memory', 'at ten times', 'ratio'], rows),
  )
}
