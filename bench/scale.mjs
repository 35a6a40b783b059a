// node bench/scale.mjs [row ...]
// Time and memory at the usual size and at ten times it, and each container's memory beside that of
// `JSON.parse`. Each measure has a process of its own.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { containers, keys } from './scale/containers.mjs'
import { growth } from './scale/growth.mjs'
import { SAME_WORK } from './shared/contenders.mjs'
import { duration, table } from './shared/format.mjs'

const WORKLOADS = ['dictionary', 'rows', 'tree']

/** Exponential work would never end. */
const TIMEOUT_SECONDS = 15

// With a young generation that one decode can't fill, nothing is collected during it. The heap's
// growth is then all that it allocated, and so its peak. A time alone is taken without them: fresh
// memory is slow to touch, and a short measure would see nothing else.
const MEMORY_FLAGS = ['--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256']

/** Gives nothing for a measure that ran out of time, which fails the run. */
const inProcess = (request, flags = []) => {
  const worker = fileURLToPath(new URL('scale/worker.mjs', import.meta.url))
  const { error, status, stdout } = spawnSync(
    process.execPath,
    [...flags, worker, JSON.stringify(request)],
    {
      timeout: TIMEOUT_SECONDS * 1000,
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  )
  if (status === 0) return JSON.parse(stdout)
  if (error?.code !== 'ETIMEDOUT') throw error ?? new Error(`${request.name} failed`)
  process.exitCode = 1
  return {}
}

const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`
const ratio = (large, usual) => (large && usual ? (large / usual).toFixed(1) : '')
const cells = ([usual, large], key, show) => [
  ...[usual[key], large[key]].map((value) =>
    value === undefined ? `over ${TIMEOUT_SECONDS} s` : show(value),
  ),
  ratio(large[key], usual[key]),
]

const workloadRows = (name) =>
  ['fp-decode', 'fp-decode compiled', SAME_WORK].map((contender) => {
    const both = [1, 10].map((scale) =>
      inProcess({ measure: 'timeAndMemory', name, contender, scale }, MEMORY_FLAGS),
    )
    return [
      `${name}, ${contender}`,
      ...cells(both, 'time', duration),
      ...cells(both, 'bytes', kilobytes),
    ]
  })

const combinationRows = (name) => {
  const { title, size, isPlainOnly, baseline } = growth[name]
  return (isPlainOnly ? ['plain'] : ['plain', 'compiled']).map((way) => {
    const measure = (maker, size) =>
      inProcess({ measure: 'timeOfCombination', name, maker, way, size })
    const both = [measure('make', size), measure('make', 10 * size)]
    const penalty = baseline ? ratio(both[1].time, measure('baseline', 10 * size).time) : ''
    return [`${name}, ${way}`, title, size, ...cells(both, 'time', duration), penalty]
  })
}

const containerRows = (name) => {
  const cell = (key) => {
    const { plain, compiled, parsed } = inProcess({ measure: 'memoryOfContainer', name, key }, [
      '--expose-gc',
    ])
    if (parsed === undefined) return `over ${TIMEOUT_SECONDS} s`
    return `${Math.round(Math.max(plain, compiled))} / ${Math.round(parsed)}`
  }
  return [[name, ...Object.keys(keys).map(cell)]]
}

const wanted = process.argv.slice(2)
const known = [...WORKLOADS, ...Object.keys(growth), ...Object.keys(containers)]
const unknown = wanted.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`"${unknown}" is none of: ${known.join(' | ')}`)
  process.exit(2)
}

const print = (header, names, rowsOf) => {
  const rows = names.filter((name) => !wanted.length || wanted.includes(name)).flatMap(rowsOf)
  if (rows.length) console.log(`${table(header, rows)}\n`)
}

const TIME = ['time', 'at ten times', 'ratio']
print(['', ...TIME, 'peak memory', 'at ten times', 'ratio'], WORKLOADS, workloadRows)
print(
  ['', 'what', 'size', ...TIME, 'against an ordinary name'],
  Object.keys(growth),
  combinationRows,
)
print(
  ['bytes each / by JSON.parse', ...Object.values(keys).map((key) => `\`${key}\``)],
  Object.keys(containers),
  containerRows,
)
