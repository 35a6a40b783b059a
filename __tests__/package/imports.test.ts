import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import ts from 'typescript'
import { root } from '../support/process.js'

type Imports = (file: string) => string[]

const src = join(root, 'src')

/** Of types too, which a bundler doesn't see but a reader has to follow. */
const importsOf: Imports = (file) =>
  ts
    .preProcessFile(readFileSync(join(src, file), 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => relative(src, join(src, dirname(file), fileName.replace(/js$/, 'ts'))))

const cyclesFrom = (files: string[], imports: Imports) => {
  const [done, cycles] = [new Set<string>(), [] as string[]]
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '))
    else if (!done.has(file)) {
      for (const next of imports(file)) visit(next, [...trail, file])
      done.add(file)
    }
  }
  for (const file of files) visit(file, [])
  return cycles
}

it('no imports of the source go in a circle', () => {
  const files = readdirSync(src, { recursive: true, encoding: 'utf8' })
  const sources = files.filter((file) => file.endsWith('.ts'))
  expect(cyclesFrom(sources, importsOf)).toEqual([])
  expect(cyclesFrom(['a'], (file) => [file === 'a' ? 'b' : 'a'])).toEqual(['a > b > a'])
})
