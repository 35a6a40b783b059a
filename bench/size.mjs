// The size of a bundle that decodes four fields. With --check it measures fp-decode alone.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { table } from './shared/format.mjs'

const BUDGET = 3000

/** The bundle is over its budget. This only keeps it from growing: lower it as the bundle shrinks. */
const CEILING = 4850

const fields = (n) =>
  `{ n: ${n.string}, p: L.nullable(${n.string}), ok: ${n.boolean}, t: L.array(${n.number}) }`
const values = fields({ string: 'L.string', boolean: 'L.boolean', number: 'L.number' })
const calls = fields({ string: 'L.string()', boolean: 'L.boolean()', number: 'L.number()' })

const programs = {
  'fp-decode': `export const decode = L.object(${values})`,
  valibot: `const schema = L.object(${calls}); export const decode = (x) => L.safeParse(schema, x)`,
  schemawax: `export const decode = L.object({ required: ${values} }).validate`,
  'zod/mini': `const schema = L.object(${calls}); export const decode = (x) => L.safeParse(schema, x)`,
  zod: `const schema = L.object(${calls}); export const decode = (x) => schema.safeParse(x)`,
  'io-ts': `export const decode = L.strict(${values.replace('L.nullable(L.string)', 'L.union([L.string, L.null])')}).decode`,
}

const measure = (library, program) => {
  const resolveDir = fileURLToPath(new URL(library === 'fp-decode' ? '..' : '.', import.meta.url))
  const contents = `import * as L from '${library}'\n${program}`
  const options = { bundle: true, minify: true, format: 'esm', target: 'es2020', write: false }
  return gzipSync(
    buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles[0].contents,
  ).length
}

const libraries = process.argv.includes('--check') ? ['fp-decode'] : Object.keys(programs)
const rows = libraries.map((library) => [library, measure(library, programs[library])])
const whole = ['fp-decode, every export of the main entry', measure('fp-decode', 'export { L }')]
console.log(table(['', 'bytes at ES2020, minified and gzipped'], [...rows, whole]))

const [[, size]] = rows
console.log(`\nThe budget of ${BUDGET} bytes is ${size > BUDGET ? 'missed' : 'met'}.`)
if (size > CEILING) throw new Error(`grown past the ceiling of ${CEILING} bytes`)
