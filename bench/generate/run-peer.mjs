// node bench/generate/run-peer.mjs NAME DOCUMENT FOLDER
// Runs a peer's generator for zod. Both are told to allow an offset in a date-time, as RFC 3339 does.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const [name, input, folder] = process.argv.slice(2)

if (name === 'hey-api') {
  const { createClient } = await import('@hey-api/openapi-ts')
  const plugins = [{ name: 'zod', dates: { offset: true } }]
  await createClient({
    input,
    output: { path: folder },
    plugins,
    logs: { level: 'silent', file: false },
  })
} else {
  const { generate } = await import('orval')
  const override = { zod: { dateTimeOptions: { offset: true } } }
  // orval throws on a null in one of GitHub's extensions, so it gets a copy without that extension.
  const target = join(folder, 'document.json')
  const kept = (key, value) => (key === 'x-github-breaking-changes' ? undefined : value)
  writeFileSync(target, JSON.stringify(JSON.parse(readFileSync(input, 'utf8')), kept))
  await generate({
    input: { target, validation: false },
    output: { client: 'zod', mode: 'single', target: join(folder, 'zod.gen.ts'), override },
  })
}
