import { join } from 'node:path'
import ts from 'typescript'
import { output } from '../support/process.js'
import { type Build, current, releases } from './builds.js'
import { RELEASES } from './releases.js'

const entriesOf = ({ manifest }: Build) =>
  Object.keys(manifest.exports)
    .filter((subpath) => !subpath.endsWith('.json'))
    .map((subpath) => `fp-decode${subpath.slice(1)}`)

/** What Node finds in each entry. */
const valuesOf = (build: Build, loader: 'import' | 'require'): string[] => {
  const code = `
    import { createRequire } from 'node:module'
    const require = createRequire(process.cwd() + '/')
    for (const entry of ${JSON.stringify(entriesOf(build))})
      for (const [name, value] of Object.entries(await ${loader}(entry)))
        console.log(entry, name, typeof value)`
  const args = ['--input-type=module', '--eval', code]
  return output(process.execPath, args, { cwd: build.folder }).trim().split('\n')
}

/** What TypeScript finds in each entry. A name can be both a type and a value. */
const declarationsOf = (build: Build, mode: ts.ResolutionMode): string[] => {
  const [{ folder }, entries] = [build, entriesOf(build)]
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] }
  const from = join(folder, 'consumer.ts')
  const files = entries.map(
    (entry) =>
      ts.resolveModuleName(entry, from, options, ts.sys, undefined, undefined, mode).resolvedModule
        ?.resolvedFileName ?? entry,
  )
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  return entries.flatMap((entry, at) => {
    const source = program.getSourceFile(files[at])
    if (!source) throw new Error(`${entry} has no declarations in ${folder}`)
    return checker.getExportsOfModule(checker.getSymbolAtLocation(source)!).flatMap((symbol) => {
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      return (['Type', 'Value'] as const)
        .filter((meaning) => flags & ts.SymbolFlags[meaning])
        .map((meaning) => `${entry} ${symbol.name} ${meaning}`)
    })
  })
}

it.each<[string, (build: Build) => string[]]>([
  ['entry point', ({ manifest }) => Object.keys(manifest.exports)],
  ['ESM export', (build) => valuesOf(build, 'import')],
  ['CJS export', (build) => valuesOf(build, 'require')],
  ['ESM declaration', (build) => declarationsOf(build, ts.ModuleKind.ESNext)],
  ['CJS declaration', (build) => declarationsOf(build, ts.ModuleKind.CommonJS)],
])('every released %s is still there', (_, list) => {
  const after = list(current)
  for (const release of RELEASES) {
    const before = list(releases[release])
    expect(before.length).toBeGreaterThan(entriesOf(releases[release]).length)
    expect({ release, gone: before.filter((name) => !after.includes(name)) }).toEqual({
      release,
      gone: [],
    })
  }
})
