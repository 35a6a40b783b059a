import assert from 'node:assert/strict'
import { pathToFileURL } from 'node:url'

// Runs the cases of one file in one way: `node run.mjs WAY CASES [PRECOMPILED]`. With a name in
// `CASE`, it runs only that one.

const [way, file, precompiled] = process.argv.slice(2)

const hasGeneratedCode = (decoder) => decoder['~graph'].runner !== undefined

/** Each gives the decoders to check in turn, and makes sure that they run as the way says. */
const ways = {
  async *plain(decoder) {
    yield decoder
  },
  async *compiled(decoder) {
    const compiled = (await import('fp-decode/compile')).compile(decoder)
    assert(hasGeneratedCode(compiled))
    yield compiled
  },
  async *auto(decoder) {
    await import('fp-decode/auto')
    yield decoder
    for (let uses = 0; uses < 1e6 && !hasGeneratedCode(decoder); uses++) decoder.is(undefined)
    assert(hasGeneratedCode(decoder))
    yield decoder
  },
  async *precompiled(decoder) {
    await import(pathToFileURL(precompiled))
    assert(hasGeneratedCode(decoder))
    yield decoder
  },
}

const { default: cases } = await import(pathToFileURL(file))
for (const [name, { decoder, check }] of Object.entries(cases)) {
  if (name !== (process.env.CASE ?? name)) continue
  // Before the check, so that the last line names a case that ends the process.
  console.log(name)
  for await (const prepared of ways[way](decoder)) await check(prepared)
}
