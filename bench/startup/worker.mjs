// Prints the nanoseconds from a defined decoder to its first result, in a process that is new.
import assert from 'node:assert/strict'
import { decoder, workload } from '../precompiled/one-decoder.mjs'
import { inputsOf } from '../shared/workloads.mjs'

const [way, generatedFile] = process.argv.slice(2)
const ways = {
  plain: () => decoder,
  auto: () => import('../../dist/auto/index.mjs').then(() => decoder),
  compiled: () => import('../../dist/compile/index.mjs').then(({ compile }) => compile(decoder)),
  precompiled: () => import(generatedFile).then(() => decoder),
}

const [input] = inputsOf(workload)
const start = performance.now()
const result = (await ways[way]())(input)
console.log((performance.now() - start) * 1e6)
assert.equal(result._tag, 'Right')
