// The size of bundles, minified and gzipped. With --check it measures fp-decode alone.
import { cpSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { precompile } from './precompiled/precompile.mjs'
import { bundledSize } from './shared/bundle.mjs'
import { table } from './shared/format.mjs'

const fields = (n) =>
  `{ n: ${n.string}, p: L.nullable(${n.string}), ok: ${n.boolean}, t: L.array(${n.number}) }`
const values = fields({ string: 'L.string', boolean: 'L.boolean', number: 'L.number' })
const calls = fields({ string: 'L.string()', boolean: 'L.boolean()', number: 'L.number()' })

const rivals = {
  valibot: `const schema = L.object(${calls}); export const decode = (x) => L.safeParse(schema, x)`,
  schemawax: `export const decode = L.object({ required: ${values} }).validate`,
  'zod/mini': `const schema = L.object(${calls}); export const decode = (x) => L.safeParse(schema, x)`,
  zod: `const schema = L.object(${calls}); export const decode = (x) => schema.safeParse(x)`,
  'io-ts': `export const decode = L.strict(${values.replace('L.nullable(L.string)', 'L.union([L.string, L.null])')}).decode`,
}

// `fp-decode` resolves only outside bench/.
const SCRATCH = new URL('../.scratch/bench/', import.meta.url)

const programOf = (name) => readFileSync(new URL(`size/${name}.mjs`, import.meta.url), 'utf8')

/** The program, with what the command writes for it. */
const precompiled = (name) => {
  const copy = new URL(`${name}.mjs`, SCRATCH)
  cpSync(new URL(`size/${name}.mjs`, import.meta.url), copy)
  // This package says that its files have no side effects, so a bare import would be dropped.
  return `${readFileSync(precompile(copy, name), 'utf8')}\nexport * from './${name}.mjs'`
}

/** A bundle that grows past its `ceiling` fails the tests. */
const programs = [
  { name: 'four fields', program: programOf('four-fields'), ceiling: 5100 },
  {
    name: 'four fields, precompiled',
    program: precompiled('four-fields'),
    ceiling: 8000,
  },
  {
    name: 'a sign-up form, with `fromForm` and a locale',
    program: programOf('sign-up'),
    ceiling: 25_000,
  },
  {
    name: 'a tagged response with dates, and its encoder',
    program: programOf('response'),
    ceiling: 25_000,
  },
  { name: 'every export of the main entry', program: `export * from 'fp-decode'` },
  {
    name: '`mini`, four fields',
    program: programOf('four-fields').replace('fp-decode', 'fp-decode/mini'),
    ceiling: 1387,
  },
  { name: '`mini`, every export', program: `export * from 'fp-decode/mini'`, ceiling: 2450 },
]

const rows = programs.map(({ name, program, ceiling = Infinity }) => {
  const size = bundledSize(program, { resolveDir: fileURLToPath(SCRATCH) })
  if (size > ceiling) {
    console.error(`${name} has grown past its ceiling of ${ceiling} bytes`)
    process.exitCode = 1
  }
  return [`fp-decode: ${name}`, size]
})

if (!process.argv.includes('--check')) {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  for (const [library, program] of Object.entries(rivals)) {
    const size = bundledSize(`import * as L from '${library}'\n${program}`, { resolveDir })
    rows.push([`${library}: four fields`, size])
  }
}

console.log(table(['', 'bytes at ES2020, minified and gzipped'], rows))
