import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { entries } from '../support/entries.js'
import { output, root } from '../support/process.js'

const build = (contents: string, conditions: string[]) =>
  buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'neutral',
    external: ['fast-check', 'io-ts'],
    conditions,
    write: false,
    metafile: true,
  })

/** The files that a bundle has code from, when it is made of the bundlers' build. */
const modulesIn = (contents: string): string[] =>
  Object.values(build(contents, ['module']).metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  )

const programOf = (name: string) => readFileSync(join(root, `bench/size/${name}.mjs`), 'utf8')

it('no bundle has grown past its ceiling', () => {
  expect(output(process.execPath, ['bench/size.mjs', '--check'])).toContain('fp-decode')
})

describe.each([
  ["the bundlers' build", ['module']],
  ["Node's build", []],
])('a bundle of %s', (_, always) => {
  const bundle = (contents: string, ...conditions: string[]) =>
    build(contents, [...always, ...conditions]).outputFiles[0].text

  it('has nothing of the decoders that it does not use', () => {
    const text = bundle(`export { string } from 'fp-decode'`)
    for (const unused of ['"boolean",', 'RegExp', 'Date', 'WeakMap', 'literal', 'union']) {
      expect(text).not.toContain(unused)
    }
  })

  it('of fromForm, fromEnv or a schema has no encoder', () => {
    expect(bundle(`export * from 'fp-decode/encode'`)).toContain('withEncoder')
    expect(bundle(`export * from 'fp-decode/coerce'`)).not.toContain('withEncoder')
    expect(bundle(`export * from 'fp-decode/json-schema'`)).not.toContain('withEncoder')
  })

  it('of the asynchronous refine has nothing of checkAt', () => {
    const withCheckAt = bundle(`export { checkAt } from 'fp-decode/task'`)
    const without = bundle(`export { refine, parse } from 'fp-decode/task'`)
    for (const word of ['concurrency', 'container']) {
      expect(withCheckAt).toContain(word)
      expect(without).not.toContain(word)
    }
  })

  it('of the main entry has no fp-ts, no Node API and no eval', () => {
    const text = bundle(`export * from 'fp-decode'`)
    expect(text).not.toMatch(/\b(import|require|process|Buffer|eval|Function)\b/)
    expect(text).not.toContain('use strict')
  })

  it('has the text of an eval only for compile and auto, and not under edge-light', () => {
    const evaluates = (contents: string, ...conditions: string[]) =>
      /\bFunction\b/.test(bundle(contents, ...conditions))
    for (const contents of [`export * from 'fp-decode/compile'`, `import 'fp-decode/auto'`]) {
      expect([evaluates(contents), evaluates(contents, 'edge-light')]).toEqual([true, false])
    }
    for (const entry of ['precompiled', 'encode']) {
      expect(evaluates(`export * from 'fp-decode/${entry}'`)).toBe(false)
    }
  })
})

// What a bundler can't drop from a module is paid for by all who import anything of it. In Node's build
// the main entry is one module, so there everyone would pay.
it('a module calls nothing as it loads, unless that is marked as pure', () => {
  const folder = join(root, 'dist/modules')
  const callsOnLoad = (file: string) => {
    const unused = readFileSync(join(folder, file), 'utf8').replace(/^export .*/gm, '')
    return transformSync(unused, { treeShaking: true, minify: true }).code.includes('(')
  }
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  // Whoever imports one of these entries uses nearly all of it.
  const shared = files.filter((file) => /^(?!mini|auto|derive.arbitrary).*\.mjs$/.test(file))
  // Every decoder needs the class of errors, and every form its limits.
  const needed = ['coerce/sent/limits.mjs', 'core/error/create-error.mjs'].map((file) => join(file))
  expect(shared.filter(callsOnLoad).filter((file) => !needed.includes(file))).toEqual([])
  expect(callsOnLoad('auto/index.mjs')).toBe(true)
})

it.each([
  [
    'four-fields',
    'fp-decode',
    'SemigroupError prependPath deepReadonly ofType prism camelCaseKeys',
  ],
  [
    'four-fields',
    'fp-decode',
    'decimal extensible lenientArray unique uniqueBy minKeys maxKeys defined',
  ],
  ['sign-up', 'fp-decode', 'extensible lenientArray prism camelCaseKeys unique minKeys'],
  ['sign-up', 'fp-decode/coerce', 'fromTable fromRow fromHeaders fromEnv'],
  ['response', 'fp-decode', 'extensible lenientArray prism camelCaseKeys unique minKeys'],
])('%s has no code of what it leaves out of %s: %s', (program, entry, names) => {
  const used = modulesIn(programOf(program))
  for (const name of names.split(' ')) {
    const defines = (file: string) =>
      file.startsWith('dist') &&
      new RegExp(`^(const|function) ${name}\\b`, 'm').test(readFileSync(join(root, file), 'utf8'))
    const [own] = modulesIn(`export { ${name} } from '${entry}'`).filter(defines)
    expect({ name, own, isBundled: used.includes(own) }).toEqual({
      name,
      own: expect.any(String),
      isBundled: false,
    })
  }
})

it('mini shares no code with the main entry', () => {
  const modules = modulesIn(`export * from 'fp-decode/mini'`)
  expect(modules.length).toBeGreaterThan(5)
  expect(modules.filter((file) => !/^(dist.modules.mini|<stdin>)/.test(file))).toEqual([])
})

it('a precompiled file needs nothing of the compiler', () => {
  const isOfCompiler = (file: string) => file.includes('codegen/compile/')
  expect(modulesIn(`export * from 'fp-decode/compile'`).some(isOfCompiler)).toBe(true)
  expect(modulesIn(`export * from 'fp-decode/precompiled'`).filter(isOfCompiler)).toEqual([])
})

it.each([[['module']], [[]]])("no entry leads to the command's code, under %j", (conditions) => {
  const all = entries.map(({ name }, index) => `export * as entry${index} from '${name}'`)
  // Since the platform is neutral, an import of one of Node's modules would fail the build.
  const { metafile, outputFiles } = build(all.join('\n'), conditions)
  expect(Object.keys(metafile.inputs).filter((file) => /\b(cli|yaml)\b/.test(file))).toEqual([])
  expect(outputFiles[0].text).not.toMatch(/Usage: fp-decode|Do not edit/)
})
