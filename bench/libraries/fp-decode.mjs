import { compile } from '../../dist/compile/index.mjs'
import { toEncoder } from '../../dist/encode/index.mjs'
import { precompile } from '../precompiled/precompile.mjs'
import { t } from './fp-decode-words.mjs'
import { either } from './shared.mjs'

const variant = (prepare) => ({
  t,
  ...either,
  decoder: prepare,
  messageOf: (result) => result.left.message,
  guard: (schema) => prepare(schema).is,
  encoder: (schema) => toEncoder(prepare(schema)),
})

export const plain = variant((schema) => schema)
export const compiled = variant(compile)

export const auto = async () => {
  await import('../../dist/auto/index.mjs')
  return plain
}

/** Its decoders are defined ahead of time, and its encoders are plain. */
export const precompiled = async () => {
  const { decoders } = await import('../precompiled/decoders.mjs')
  await import(precompile().href)
  return { ...plain, t: undefined, encoder: undefined, schemaOf: ({ name }) => decoders[name] }
}
