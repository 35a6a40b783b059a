// node bench/generate/types.mjs [github stripe kubernetes pagopa oas-examples] [--plain] [--camel-case]
// Runs the built command, checks each module with its @ts-nocheck taken out, and loads it as ESM and CJS.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { table } from '../shared/format.mjs'
import { chosen } from './documents.mjs'
import { measure, typeCheck, withoutOptOut } from './measure.mjs'
import { fromRoot, root, scratch } from './support.mjs'

const args = process.argv.slice(2)
const options = args.filter((arg) => arg.startsWith('--'))
const folder = scratch('types')

const succeed = (run) => {
  if (run.status !== 0) throw new Error(run.printed.slice(0, 4000))
  return run
}

const loadAs = async (format, extension, file) => {
  const { code } = fromRoot('esbuild').transformSync(readFileSync(file, 'utf8'), {
    loader: 'ts',
    format,
  })
  const built = file.replace(/ts$/, extension)
  writeFileSync(built, code)
  await import(built)
}

const rows = []
for (const [name, documents] of chosen(args.filter((arg) => !options.includes(arg)))) {
  const runs = []
  for (const [index, document] of documents.entries()) {
    const out = join(folder, `${name}-${index}.ts`)
    const run = succeed(
      measure(join(root, 'dist/cli/index.mjs'), 'generate', document, '--out', out, ...options),
    )
    writeFileSync(out, withoutOptOut(readFileSync(out, 'utf8')))
    await loadAs('esm', 'mjs', out)
    await loadAs('cjs', 'cjs', out)
    runs.push({ ...run, out })
  }
  const files = runs.map(({ out }) => out)
  const check = succeed(
    typeCheck(fromRoot.resolve('typescript/lib/tsc.js'), files, join(folder, 'declarations')),
  )
  const most = (key) => Math.max(...runs.map((run) => run[key]))
  rows.push([
    name,
    `${most('seconds').toFixed(1)} s`,
    `${most('megabytes').toFixed(0)} MB`,
    `${check.seconds.toFixed(0)} s`,
  ])
}
console.log(table(['Document', 'Generating', 'Peak memory', 'A full type check'], rows))
