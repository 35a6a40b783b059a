// Runs one library. It checks the results, and then times a workload whenever it is asked to.
import assert from 'node:assert/strict'
import { load, loadLibrary, SAME_WORK } from './contenders.mjs'
import { serve } from './serve.mjs'
import { time } from './timer.mjs'
import { verifier } from './verify.mjs'
import { damaged, FEW, inputsOf, workloads } from './workloads.mjs'

const contender = JSON.parse(process.argv[2])
const library = await loadLibrary(contender)
const { t, can, schemaOf, decoder, encoder, isOk, valueOf, messageOf, messagesOf, guard } = library

// The two limits share their code, and a second use of it in one process would slow the first. So
// there the plain decoder is the reference.
const verify = verifier(
  library,
  await load(contender.file === 'hand-written' ? 'fp-decode' : SAME_WORK),
)

// As in a program, a shape has one decoder, whether its inputs are good or bad.
const decoders = new Map()
const decoderFor = (workload) => {
  if (!decoders.has(workload.name)) {
    const run = decoder(schemaOf(workload))
    decoders.set(workload.name, { run, notes: verify.decoder(run, workload) })
  }
  return decoders.get(workload.name)
}

const defining = (workload, decodes) => {
  if (!t || !decoder) return undefined
  // A new optional field each time, so that the engine can't reuse code that it has compiled.
  let count = 0
  const object = (required, optional) =>
    t.object(required, { ...optional, [`new${decodes}_${count}`]: t.string })
  const vocabulary = { ...t, object }
  const run = (input) => {
    count++
    const decode = decoder(workload.shape(vocabulary))
    for (let done = 1; done < decodes; done++) decode(input)
    return decode(input)
  }
  const inputs = inputsOf(workload).slice(0, 1)
  assert(isOk(run(inputs[0])))
  return { run, inputs, definesAnew: true }
}

const guarding = (workload, timedInputsOf) => {
  if (!guard) return undefined
  const run = guard(schemaOf(workload))
  assert(inputsOf(workload).every((input) => run(input)))
  assert(!damaged(workload).some((input) => run(input)))
  return { run, inputs: timedInputsOf(workload) }
}

/** Each gives the function to time and its inputs, or nothing if the library can't do the task. */
const tasks = {
  decode: (workload) => decoder && { ...decoderFor(workload), inputs: inputsOf(workload) },
  encode: (workload) => {
    if (!encoder) return undefined
    const decode = decoderFor(workload).run
    const inputs = inputsOf(workload).map((input) => valueOf(decode(input)))
    const run = encoder(schemaOf(workload))
    return { run, inputs, notes: verify.encoder(run, inputs, workload) }
  },
  reject: (workload) => messageOf && { run: decoderFor(workload).run, inputs: damaged(workload) },
  explain: (workload) => {
    if (!messageOf) return undefined
    const decode = decoderFor(workload).run
    // Reading a character makes the engine join the text, if it has put that off.
    const run = (input) => messageOf(decode(input)).charCodeAt(0)
    const inputs = damaged(workload)
    for (const input of inputs) assert(run(input) > 0)
    return { run, inputs }
  },
  explainAll: (workload) => {
    if (!messageOf) return undefined
    const decode = decoderFor(workload).run
    const messages = messagesOf ?? ((result) => [messageOf(result)])
    const run = (input) =>
      messages(decode(input)).reduce((sum, text) => sum + text.charCodeAt(0), 0)
    const inputs = damaged(workload)
    for (const input of inputs) {
      assert(run(input) > 0)
      if (messagesOf) assert(messagesOf(decode(input)).length >= workload.issues, 'missed an issue')
    }
    return { run, inputs, notes: messagesOf ? [] : ['words only the first issue'] }
  },
  is: (workload) => guarding(workload, inputsOf),
  isNot: (workload) => guarding(workload, damaged),
  build: ({ shape }) => t && decoder && { run: shape, inputs: [t], definesAnew: true },
  define: (workload) => defining(workload, 1),
  few: (workload) => defining(workload, FEW),
}

// Every workload runs, whichever are to be timed. An interpreter that has seen only one shape is
// faster than it is in any program.
const jobs = workloads.map((workload) => can(workload) && tasks[workload.task](workload))
for (const job of jobs) if (job) time(job, 2)

serve(jobs)
