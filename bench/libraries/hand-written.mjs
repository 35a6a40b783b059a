// The limits: straight-line code for each shape, with no paths, messages or limits.
import { workloads } from '../shared/workloads.mjs'
import { array, object, string } from './hand-written/checks.mjs'
import { decodersDoing } from './hand-written/decoders.mjs'
import { writtenOut } from './hand-written/template.mjs'
import { either, toNullable, toOption } from './shared.mjs'

const same = (x) => x

const limit = async (work) => {
  const { shape } = workloads.find(({ name }) => name === 'webhook')
  const decoders = { ...decodersDoing(work), webhook: await writtenOut(shape, work) }
  const { method } = work
  const payment = (x) => ({ id: x.id, note: toNullable(x.note), method: method(x.method) })
  const encoders = { payments: (x) => x.map(payment) }
  return {
    schemaOf: ({ name }) => ({ decode: decoders[name], encode: encoders[name] }),
    encoder: ({ encode }) => encode,
  }
}

/** Builds no Option, hands back what can have no key to drop, and gives null for a failure. */
export const leastWork = async () => ({
  ...(await limit({
    nullable: same,
    strings: (x) => {
      array(x)
      for (let index = 0; index < x.length; index++) string(x[index])
      return x
    },
    stringRecord: (x) => {
      for (const key in object(x)) string(x[key])
      return x
    },
    strictResident: same,
    looseResident: same,
    method: same,
  })),
  decoder:
    ({ decode }) =>
    (input) => {
      try {
        return decode(input)
      } catch {
        return null
      }
    },
  isOk: (result) => result !== null,
  valueOf: same,
})

/** Does what fp-decode promises: Options, fresh objects and arrays, and an Either. */
export const sameWork = async () => ({
  ...(await limit({
    nullable: toOption,
    strings: (x) => array(x).map(string),
    stringRecord: (x) => {
      const output = {}
      for (const key in object(x)) output[key] = string(x[key])
      return output
    },
    strictResident: ({ id, name, active, address: { street, city, zip } }) => ({
      id,
      name,
      active,
      address: { street, city, zip },
    }),
    looseResident: (x) => ({ ...x, address: { ...x.address } }),
    method: (x) => {
      if (x.kind === 'card') return { kind: 'card', last4: x.last4 }
      if (x.kind === 'transfer') return { kind: 'transfer', iban: x.iban }
      return { kind: 'cash', change: x.change }
    },
  })),
  decoder:
    ({ decode }) =>
    (input) => {
      try {
        return { _tag: 'Right', right: decode(input) }
      } catch (left) {
        return { _tag: 'Left', left }
      }
    },
  ...either,
})
