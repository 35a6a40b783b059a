// Runs one library's checks, and notes where its results differ from those of a plain fp-decode decoder.
import assert from 'node:assert/strict'
import { inspect, isDeepStrictEqual } from 'node:util'
import { loadLibrary } from '../shared/contenders.mjs'
import { serve } from '../shared/serve.mjs'
import { time } from '../shared/timer.mjs'
import { rows } from './samples.mjs'
import { schemas as ours } from './schemas/fp-decode.mjs'

const contender = JSON.parse(process.argv[2])
const library = await loadLibrary(contender)
const { schemas, reading = library } = await import(`./schemas/${contender.file}.mjs`)
const { decoder, isOk, valueOf, messageOf } = reading

const differenceOn = (input, decode, model) => {
  const [result, expected] = [decode(input), model(input)]
  if (isOk(result) !== (expected._tag === 'Right')) return isOk(result) ? 'takes' : 'refuses'
  const isSame = !isOk(result) || isDeepStrictEqual(valueOf(result), expected.right)
  return isSame ? undefined : 'gives another value for'
}

const quoted = (input) => inspect(input, { maxStringLength: 48, breakLength: Infinity })

const notesOn = ({ name, valid, invalid, edges = [] }, decode) =>
  ['takes', 'refuses', 'gives another value for'].flatMap((difference) => {
    const inputs = [...valid, ...invalid, ...edges].filter(
      (input) => differenceOn(input, decode, ours[name]) === difference,
    )
    return inputs.length ? `${difference} ${inputs.map(quoted).join(', ')}` : []
  })

const jobFor = (row) => {
  const { name, side } = row
  const isValid = side === 'valid'
  for (const input of row[side]) {
    assert.equal(ours[name](input)._tag === 'Right', isValid, `${name} on ${quoted(input)}`)
  }
  if (!schemas[name]) return undefined

  const decode = decoder(schemas[name])
  const notes = notesOn(row, decode)
  if (contender.file === 'fp-decode') assert.deepEqual(notes, [])
  // Cloning gives flat text, as a parser does.
  const inputs = structuredClone(row[side].filter((input) => isOk(decode(input)) === isValid))
  const run = isValid ? decode : (input) => messageOf(decode(input)).charCodeAt(0)
  return inputs.length > 0 && { run, inputs, notes }
}

// Every check runs, whichever are to be timed, so that no interpreter has seen only one.
const jobs = rows.map(jobFor)
for (const job of jobs) if (job) time(job, 1)

serve(jobs)
