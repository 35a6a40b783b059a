// Holds a library's results against a reference's, and observes what work it leaves out.
import assert from 'node:assert/strict'
import { damaged, inputsOf, parsed } from './workloads.mjs'

const isObject = (value) => typeof value === 'object' && value !== null
const isOption = (value) => value?._tag === 'Some' || value?._tag === 'None'
const withoutOption = (value) => (isOption(value) ? (value.value ?? null) : value)
const keysOf = (object) => Object.keys(object).filter((key) => object[key] !== undefined)

/** Walks a result beside the expected one. Libraries may differ in how they spell absence, and no more. */
const compare = (result, expected, input, notes, isRoot = false) => {
  if (isOption(expected) && !isOption(result)) notes.add('builds no Option')
  const [got, wanted, given] = [result, expected, input].map(withoutOption)
  if (!isObject(wanted) || wanted instanceof Date) return assert.deepEqual(got, wanted)

  if (got === given && wanted !== given) {
    notes.add(isRoot ? 'hands back its input' : 'hands back parts of its input')
  }
  assert.equal(Array.isArray(got), Array.isArray(wanted))
  const keys = keysOf(wanted)
  assert.equal(keysOf(got).length, keys.length, 'kept or dropped a key')
  for (const key of keys) {
    if (isObject(wanted[key]) || got[key] !== wanted[key]) {
      compare(got[key], wanted[key], got === given ? undefined : given?.[key], notes)
    }
  }
}

/** Each function throws at a wrong result, and gives notes on the work that was left out. */
export const verifier = ({ isOk, valueOf }, reference) => ({
  decoder: (decode, workload) => {
    const { title, finePoints = {} } = workload
    const model = reference.decoder(reference.schemaOf(workload))
    const agrees = (input, notes) => {
      const [result, expected] = [decode(input), model(input)]
      assert.equal(isOk(result), reference.isOk(expected), `a wrong verdict on ${title}`)
      if (isOk(result)) compare(valueOf(result), reference.valueOf(expected), input, notes, true)
      return isOk(result)
    }

    const notes = new Set()
    const inputs = inputsOf(workload)
    for (const input of inputs) assert(agrees(input, notes), `refused a valid ${title}`)
    for (const input of damaged(workload)) assert(!isOk(decode(input)), `took a bad ${title}`)
    const [withUnknownKey] = parsed([{ ...inputs[0], unknownKey: true }], workload.revive)
    if (!Array.isArray(inputs[0])) agrees(withUnknownKey, new Set())
    for (const [note, change] of Object.entries(finePoints)) {
      if (isOk(decode(damaged(workload, [change])[0]))) notes.add(note)
    }
    return [...notes]
  },

  encoder: (encode, values, workload) => {
    const model = reference.encoder(reference.schemaOf(workload))
    const notes = new Set()
    for (const [index, input] of inputsOf(workload).entries()) {
      const value = values[index]
      assert.match(JSON.stringify(value), /"_tag":"Some"/, 'has no Option to encode')
      assert.deepEqual(encode(value), input)
      compare(encode(value), model(value), value, notes, true)
    }
    return [...notes]
  },
})
