// node bench/generate/run-peer.mjs NAME DOCUMENT FOLDER
// Runs a peer's generator for zod. Both are told to allow an offset in a date-time, as RFC 3339 does.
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
  await generate({
    input: { target: input, validation: false },
    output: { client: 'zod', mode: 'single', target: join(folder, 'zod.gen.ts'), override },
  })
}
