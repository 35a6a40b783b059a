// Runs one library. It checks the results, and then times a workload whenever it is asked to.
import assert from 'node:assert/strict'
import { load } from './contenders.mjs'
import { standard as reference } from './libraries/hand-written.mjs'
import { damaged, parsed, workloads } from './workloads.mjs'

const library = await load(process.argv[2])
const { t, decoder, isOk, valueOf, messageOf, guard } = library
const schemaOf = library.schemaOf ?? (({ shape }) => shape(t))

/** Libraries differ in how they spell absence, and in nothing else. */
const comparable = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, part) =>
      part?._tag === 'Some' ? part.value : part?._tag === 'None' ? null : part,
    ),
  )

const checkDecoder = (decode, workload) => {
  const expected = reference.schemaOf(workload)
  for (const input of parsed(workload.inputs())) {
    const result = decode(input)
    assert(isOk(result), `refused a valid ${workload.title}`)
    assert.deepEqual(comparable(valueOf(result)), expected(input))
  }
  for (const input of damaged(workload))
    assert(!isOk(decode(input)), `took a bad ${workload.title}`)
}

// As in a program, a shape has one decoder, whether its inputs are good or bad.
const decoders = new Map()
const decoderFor = (workload) => {
  if (!decoders.has(workload.name)) {
    decoders.set(workload.name, decoder(schemaOf(workload)))
    checkDecoder(decoders.get(workload.name), workload)
  }
  return decoders.get(workload.name)
}

/** Each gives the function to time and its inputs, or nothing if the library can't do the task. */
const tasks = {
  decode: (workload) => decoder && [decoderFor(workload), parsed(workload.inputs())],
  reject: (workload) => messageOf && [decoderFor(workload), damaged(workload)],
  explain: (workload) => {
    if (!messageOf) return undefined
    const decode = decoderFor(workload)
    // Reading a character makes the engine join the text, if it has put that off.
    const explain = (input) => messageOf(decode(input)).charCodeAt(0)
    for (const input of damaged(workload)) assert(explain(input) > 0)
    return [explain, damaged(workload)]
  },
  is: (workload) => {
    if (!guard) return undefined
    const is = guard(schemaOf(workload))
    const inputs = parsed(workload.inputs())
    assert(inputs.every((input) => is(input)) && !damaged(workload).some((input) => is(input)))
    return [is, inputs]
  },
  define: (workload) => {
    if (!messageOf) return undefined
    // A new optional field each time, so that the engine can't reuse code that it has compiled.
    let count = 0
    const object = (required, optional) =>
      t.object(required, { ...optional, [`new${count}`]: t.string })
    const define = (input) => (count++, decoder(workload.shape({ ...t, object }))(input))
    const inputs = parsed(workload.inputs())
    assert(isOk(define(inputs[0])))
    return [define, inputs]
  },
}

const prepared = workloads.map((workload) => tasks[workload.task](workload))
// Each result outlives the next call, so that the engine can't skip building it.
const kept = [null, null]

/** Nanoseconds a call, over whole turns of the inputs for about `duration` milliseconds. */
const time = ([run, inputs], duration) => {
  const start = performance.now()
  for (let calls = 0, turns = 1; ; turns *= 2) {
    for (let turn = 0; turn < turns; turn++) {
      for (let index = 0; index < inputs.length; index++) kept[calls++ & 1] = run(inputs[index])
    }
    const elapsed = performance.now() - start
    if (elapsed > duration / 1.5) return (elapsed * 1e6) / calls
  }
}

process.on('message', ({ index, duration }) => {
  process.send(prepared[index] ? time(prepared[index], duration) : null)
})
process.send('ready')
