import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bin, output, root } from '../support/process.js'
import { compileFiles } from '../support/typescript.js'
import { folderOf, RELEASES } from './releases.js'

describe.each(RELEASES)('%s', (release) => {
  const consumers = join(folderOf(release, root), 'consumers')

  it('the released type tests and examples compile', () => {
    const files = output(bin('tsc'), ['-p', join(consumers, '__tests__'), '--listFiles'])
    expect(files).toContain(join(root, 'dist/index.d.mts'))
  })

  it('the released consumers compile, as ESM and as CJS, with declarations of their own', () => {
    const folder = join(consumers, '__tests__/runtimes/consumer')
    const files = ['types', 'named'].flatMap((name) => {
      const text = readFileSync(join(folder, `${name}.ts`), 'utf8')
      return ['mts', 'cts'].map((extension) => [join(folder, `${name}.${extension}`), text])
    })
    const { program, errors } = compileFiles(Object.fromEntries(files), {
      declaration: true,
      types: [],
    })
    expect(errors).toBe('')
    expect(program.getSourceFiles().map(({ fileName }) => fileName)).toEqual(
      expect.arrayContaining([join(root, 'dist/index.d.mts'), join(root, 'dist/index.d.cts')]),
    )
  })
})
