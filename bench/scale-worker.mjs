// Takes one measure for scale.mjs, and prints it as JSON.
import { compile } from '../dist/compile/index.mjs'
import { load } from './contenders.mjs'
import { median } from './format.mjs'
import { growth } from './growth.mjs'
import { parsed, workloads } from './workloads.mjs'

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

const request = JSON.parse(process.argv[2])
console.log(JSON.stringify(await { timeAndMemory, timeOfCombination }[request.measure](request)))
