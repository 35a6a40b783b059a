// Takes one measure for scale.mjs, and prints it as JSON.
import { compile } from '../../dist/compile/index.mjs'
import { load } from '../shared/contenders.mjs'
import { median } from '../shared/format.mjs'
import { parsed, workloads } from '../shared/workloads.mjs'
import { containers, COUNT, keys } from './containers.mjs'
import { growth } from './growth.mjs'

const timeAndMemory = async ({ name, contender, scale }) => {
  const { schemaOf, decoder, isOk } = await load(contender)
  const workload = workloads.find((workload) => workload.name === name)
  const decode = decoder(schemaOf(workload))
  const [input] = parsed(workload.inputs(scale))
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
  return { time, bytes: median(growths) }
}

const timeOfCombination = ({ name, maker, way, size }) => {
  const { run, check } = growth[name][maker](size, way === 'compiled' ? compile : (plain) => plain)
  let [time, result] = [Infinity]
  for (const until = performance.now() + 1000; performance.now() < until;) {
    const start = performance.now()
    result = run()
    time = Math.min(time, (performance.now() - start) * 1e6)
  }
  check(result)
  return { time }
}

/** The bytes that each of many results keeps alive. */
const bytesKeptBy = (make) => {
  const results = Array(COUNT).fill(undefined)
  const heapUsed = () => {
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  make()
  const before = heapUsed()
  for (let at = 0; at < COUNT; at++) results[at] = make()
  return (heapUsed() - before) / results.length
}

const memoryOfContainer = ({ name, key }) => {
  const { decoder, text, input = JSON.parse(text) } = containers[name](keys[key])
  const [plain, compiled] = [decoder, compile(decoder)].map(({ forceDecode }) =>
    bytesKeptBy(() => forceDecode(input)),
  )
  return { plain, compiled, parsed: bytesKeptBy(() => JSON.parse(text)) }
}

const measures = { timeAndMemory, timeOfCombination, memoryOfContainer }
const request = JSON.parse(process.argv[2])
console.log(JSON.stringify(await measures[request.measure](request)))
