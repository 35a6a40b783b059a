import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { compile } from '../../dist/compile/index.mjs'
import * as encode from '../../dist/encode/index.mjs'
import { precompile } from '../precompiled/precompile.mjs'
import { bundle } from '../shared/bundle.mjs'
import { t, wordsOf } from './fp-decode-words.mjs'
import { either, messagesOfIssues } from './shared.mjs'

const variant = (prepare, words = t, { toEncoder } = encode) => ({
  t: words,
  ...either,
  decoder: prepare,
  messageOf: (result) => result.left.message,
  messagesOf: (result) => messagesOfIssues(result.left.issues),
  guard: (schema) => prepare(schema).is,
  encoder: (schema) => toEncoder(prepare(schema)),
})

export const plain = variant((schema) => schema)
export const compiled = variant(compile)

export const auto = async () => {
  await import('../../dist/auto/index.mjs')
  return plain
}

/** The plain decoders, as a browser gets them from a bundler. */
export const bundled = async () => {
  const source = encodeURIComponent(bundle(`export * from 'fp-decode'`))
  return {
    ...plain,
    t: wordsOf(await import(`data:text/javascript,${source}`)),
    encoder: undefined,
  }
}

/** Its decoders are defined ahead of time, and its encoders are plain. */
export const precompiled = async () => {
  const { decoders } = await import('../precompiled/decoders.mjs')
  await import(precompile().href)
  return { ...plain, t: undefined, encoder: undefined, schemaOf: ({ name }) => decoders[name] }
}

const entry = (folder, file) => import(pathToFileURL(join(folder, 'dist', file)).href)

const variantIn = async (folder, prepare) =>
  variant(
    prepare,
    wordsOf(await entry(folder, 'index.mjs')),
    await entry(folder, 'encode/index.mjs'),
  )

// The build in a contender's `folder`.
export const plainIn = (folder) => variantIn(folder, (schema) => schema)
export const compiledIn = async (folder) =>
  variantIn(folder, (await entry(folder, 'compile/index.mjs')).compile)
