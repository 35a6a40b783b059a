// node bench/scale.mjs [name ...]
//
//   name   a section: `workloads`, `growth`, `containers` or `bodies`
//          or a row, such as `tree`, or all the bodies of an entry, such as `fromForm`
//
// Time and memory at the usual size and at ten times it. Each measure has a process of its own.
import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { bodies } from './scale/bodies.mjs'
import { containers, keys } from './scale/containers.mjs'
import { growth } from './scale/growth.mjs'
import { measureBody } from './scale/measure-body.mjs'
import { select } from './shared/command.mjs'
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

const megabytes = (bytes) => `${Math.round(bytes / 1e6)} MB`

/** The heap that a body may take, in MB for each of its own. */
const HEAP_PER_MEGABYTE = 256

const bodyRows = (name) => {
  const cellsAt = (size) => {
    const [whole, parser] = ['whole', 'parser'].map((part) =>
      measureBody(name, part, { megabytes: size, heap: HEAP_PER_MEGABYTE * size }),
    )
    const failure = whole.failure ?? parser.failure
    if (failure) process.exitCode = 1
    const cell = (key, show) => failure ?? `${show(whole[key])} / ${show(parser[key])}`
    return [cell('time', duration), cell('bytes', megabytes)]
  }
  return [[name, ...cellsAt(1), ...cellsAt(10)]]
}

const TIME = ['time', 'at ten times', 'ratio']

const sections = {
  workloads: {
    header: ['', ...TIME, 'peak memory', 'at ten times', 'ratio'],
    names: WORKLOADS,
    rowsOf: workloadRows,
  },
  growth: {
    header: ['', 'what', 'size', ...TIME, 'against an ordinary name'],
    names: Object.keys(growth),
    rowsOf: combinationRows,
  },
  containers: {
    header: ['bytes each / by JSON.parse', ...Object.values(keys).map((key) => `\`${key}\``)],
    names: Object.keys(containers),
    rowsOf: containerRows,
  },
  bodies: {
    header: [
      'parsed and decoded / only parsed',
      '1 MB: time',
      'peak memory',
      '10 MB: time',
      'peak memory',
    ],
    names: Object.keys(bodies),
    rowsOf: bodyRows,
  },
}

const chosen = select(
  Object.entries(sections).flatMap(([section, { names }]) =>
    names.map((name) => ({ section, name })),
  ),
  process.argv.slice(2),
  ({ section, name }) => [section, name, name.split(':')[0]],
)

for (const [title, { header, rowsOf }] of Object.entries(sections)) {
  const rows = chosen.filter(({ section }) => section === title).flatMap(({ name }) => rowsOf(name))
  if (rows.length) console.log(`${table(header, rows)}\n`)
}
