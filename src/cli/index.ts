import { parseArgs } from 'node:util'
import { precompile } from './precompile.js'

const USAGE = `Usage: fp-decode precompile MODULE --out FILE [--check]

Writes the generated code of the decoders that MODULE exports, as one ES module.
Import FILE once, and they run that code, with no eval.

  MODULE      a JavaScript or TypeScript file, which is run
  --out FILE  the file to write
  --check     write nothing, and fail unless FILE is up to date`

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

// The module may have started something that would keep the process alive.
main().then(
  (report) => process.stdout.write(`${report}\n`, () => process.exit(0)),
  (error: Error) => process.stderr.write(`fp-decode: ${error.message}\n`, () => process.exit(1)),
)
