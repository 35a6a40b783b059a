// What the compiler pays for a decoder of a whole pull_request webhook, exported with its type.
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { table } from './shared/format.mjs'
import { webhooks } from './shared/inputs.mjs'
import { inferred } from './shared/shapes.mjs'

const shape = inferred(webhooks)

const libraries = {
  'fp-decode': { from: '../dist/index.mjs', call: '', output: 'L.Output', input: 'L.Input' },
  zod: { from: 'zod', call: '()', output: 'L.output', input: 'L.input' },
  valibot: { from: 'valibot', call: '()', output: 'L.InferOutput', input: 'L.InferInput' },
}

/** One nested expression, and a reading of every field of the types that are asked for. */
const program = (library, sides) => {
  const entries = (fields, wrap) =>
    Object.entries(fields).map(([key, field]) => `${key}: ${wrap(field)}`)
  const decoder = shape({
    string: `L.string${library.call}`,
    number: `L.number${library.call}`,
    boolean: `L.boolean${library.call}`,
    nullable: (inner) => `L.nullable(${inner})`,
    array: (item) => `L.array(${item})`,
    object: (required, optional) =>
      `L.object({ ${[...entries(required, String), ...entries(optional, (field) => `L.optional(${field})`)]} })`,
  })
  // Types are resolved lazily. Assigning to a type of the same shape resolves all of one.
  const plain = (nullable, optional) =>
    shape({
      string: 'string',
      number: 'number',
      boolean: 'boolean',
      nullable,
      array: (item) => `(${item})[]`,
      object: (required, absent) =>
        `{ ${[...entries(required, String), ...Object.entries(absent).map(([key, field]) => optional(key, field))]} }`,
    })
  const option = (type) => `{ _tag: 'None' } | { _tag: 'Some', value: ${type} }`
  const wire = plain(
    (type) => `${type} | null`,
    (key, type) => `${key}?: ${type}`,
  )
  const expected = {
    input: wire,
    output: library.call ? wire : plain(option, (key, type) => `${key}: ${option(type)}`),
  }
  const uses = sides.map(
    (side) =>
      `export const ${side} = (x: ${library[side]}<typeof webhook>): ${expected[side]} => x`,
  )
  return [
    `import * as L from '${library.from}'`,
    `export const webhook = ${decoder}`,
    ...uses,
  ].join('\n')
}

const instantiations = (text) => {
  const file = fileURLToPath(new URL('webhook.mts', import.meta.url))
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      declaration: true,
      skipLibCheck: true,
      module: 'nodenext',
      target: 'es2022',
      types: [],
    },
    '.',
  )
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === file ? text : readFile(name))
  const compiled = ts.createProgram([file], options, host)
  const source = compiled.getSourceFile(file)

  const errors = [...compiled.getSemanticDiagnostics(source)]
  const count = compiled.getInstantiationCount()
  errors.push(...compiled.getDeclarationDiagnostics(source))
  if (errors.length) throw new Error(ts.formatDiagnostics(errors, host).slice(0, 2000))
  return count
}

const uses = [[], ['output'], ['output', 'input']]
const rows = Object.entries(libraries).map(([name, library]) => [
  name,
  ...uses.map((sides) => instantiations(program(library, sides))),
])
const fields = program(libraries.zod, []).match(/: L\./g).length
console.log(`TypeScript ${ts.version}, ${fields} fields\n`)
console.log(
  table(['instantiations', 'defining', 'and using the output type', 'and the input type'], rows),
)

const [ours, zod] = rows
if (uses.some((_, index) => ours[index + 1] > zod[index + 1])) throw new Error("over zod's count")
