import { parseArgs } from 'node:util'
import { precompile } from './precompile/precompile.js'

const USAGE = `Usage: fp-decode precompile MODULE --out FILE [--check]

Writes the generated code of the decoders that MODULE exports, as one ES module.
Import FILE once, and they run that code, with no eval.

  MODULE      a JavaScript or TypeScript file, which is run
  --out FILE  the file to write: name it .ts if you compile MODULE, and .mjs if Node runs it
  --check     write nothing, and fail unless FILE is up to date

For example: fp-decode precompile src/decoders.ts --out src/decoders.generated.ts`

const main = async (): Promise<string> => {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      check: { type: 'boolean', default: false },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return USAGE
  const [command, module, ...more] = positionals
  if (command !== 'precompile' || !module || more.length > 0 || !values.out) {
    throw new Error(`pass a module and --out\n\n${USAGE}`)
  }
  return precompile(module, values.out, values.check)
}

let hasEnded = false

// The module may have started something that would keep the process alive.
const end = (stream: NodeJS.WriteStream, text: string, code: number): void => {
  hasEnded = true
  stream.write(`${text}\n`, () => process.exit(code))
}

// Or it may exit, or wait for what never comes, and that must not pass for a check that held.
process.on('exit', () => {
  if (hasEnded) return
  console.error('fp-decode: the module exited, or never finished loading')
  process.exitCode = 1
})

main().then(
  (report) => end(process.stdout, report, 0),
  (error: Error) => end(process.stderr, `fp-decode: ${error.message}`, 1),
)
