import { parseArgs } from 'node:util'
import { generate } from './generate/generate.js'
import { precompile } from './precompile/precompile.js'

const PRECOMPILE = `Usage: fp-decode precompile MODULE --out FILE [--check]

Writes the generated code of the decoders that MODULE exports, as one ES module.
Import FILE once, and they run that code, with no eval.

  MODULE      a JavaScript or TypeScript file, which is run
  --out FILE  the file to write: name it .ts if you compile MODULE, and .mjs if Node runs it
  --check     write nothing, and fail unless FILE is up to date

For example: fp-decode precompile src/decoders.ts --out src/decoders.generated.ts`

const GENERATE = `Usage: fp-decode generate DOCUMENT --out FILE [OPTIONS]

Writes the types and decoders of an API, as one TypeScript module.

  DOCUMENT             OpenAPI 2.0 to 3.1, or a JSON Schema, as JSON or YAML
  --out FILE           the .ts file to write
  --only NAME…         just these schemas and operations, with what they use
  --camel-case         rename keys to camelCase
  --plain              no Options and no Dates
  --skip-format NAME…  read these formats as plain text
  --strict             fail on a warning
  --check              write nothing, and fail unless FILE is up to date

For example: fp-decode generate openapi.yaml --out src/api.ts`

const COMMON = {
  out: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const

const GENERATE_OPTIONS = {
  ...COMMON,
  only: { type: 'string', multiple: true },
  'skip-format': { type: 'string', multiple: true },
  'camel-case': { type: 'boolean' },
  plain: { type: 'boolean' },
  strict: { type: 'boolean' },
} as const

const runPrecompile = async (args: string[]): Promise<string> => {
  const { positionals, values } = parseArgs({ args, allowPositionals: true, options: COMMON })
  if (values.help) return PRECOMPILE
  const [module, ...more] = positionals
  if (!module || more.length > 0 || !values.out) {
    throw new Error(`pass a module and --out\n\n${PRECOMPILE}`)
  }
  return precompile(module, values.out, values.check === true)
}

const runGenerate = (args: string[]): string => {
  const { tokens, values } = parseArgs({
    args,
    allowPositionals: true,
    tokens: true,
    options: GENERATE_OPTIONS,
  })
  if (values.help) return GENERATE
  // A word belongs to the list that it follows, as `User` does in `--only Pet User`.
  const lists = new Map<string, string[]>([
    ['only', []],
    ['skip-format', []],
  ])
  const documents: string[] = []
  let list: string[] | undefined
  for (const token of tokens) {
    if (token.kind === 'positional') (list ?? documents).push(token.value)
    else list = token.kind === 'option' ? lists.get(token.name) : undefined
    if (token.kind === 'option' && token.value !== undefined) list?.push(token.value)
  }
  const [document, ...more] = documents
  if (!document || more.length > 0 || !values.out) {
    throw new Error(`pass a document and --out\n\n${GENERATE}`)
  }
  const settings = {
    ...values,
    only: values.only && lists.get('only'),
    skipFormats: lists.get('skip-format'),
    camelCase: values['camel-case'],
  }
  return generate(document, values.out, settings, console.error)
}

const main = async (): Promise<string> => {
  const args = process.argv.slice(2)
  // Options may come before the command.
  const { tokens, values } = parseArgs({
    args,
    strict: false,
    tokens: true,
    options: GENERATE_OPTIONS,
  })
  const command = tokens.find((token) => token.kind === 'positional')
  const rest = args.filter((_, index) => index !== command?.index)
  if (command?.value === 'precompile') return runPrecompile(rest)
  if (command?.value === 'generate') return runGenerate(rest)
  const usage = `${PRECOMPILE}\n\n${GENERATE}`
  if (values.help) return usage
  throw new Error(`pass a command\n\n${usage}`)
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
