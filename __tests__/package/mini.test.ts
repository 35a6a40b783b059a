import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { root } from '../support/process.js'
import { compileFiles } from '../support/typescript.js'

const program = readFileSync(join(root, '__tests__/runtimes/consumer/mini.ts'), 'utf8')

it('a program for mini compiles, and does so on the main entry too', () => {
  const outgrown = program.replace("'fp-decode/mini'", "'fp-decode'")
  const files = { [join(root, 'mini.mts')]: program, [join(root, 'outgrown.mts')]: outgrown }
  expect(outgrown).not.toBe(program)
  expect(compileFiles(files, { declaration: true }).errors).toBe('')
})

it("its decoders fit the main entry's types, but for the operators that need a description", () => {
  const mixed = `import * as D from 'fp-decode'
    import * as M from 'fp-decode/mini'
    import { pipe } from 'fp-ts/lib/function.js'
    const user = M.object({ id: D.int })
    export const users: D.Decoder<{ id: number }[], { id: number }[]> = D.array(user)
    // @ts-expect-error
    pipe(user, D.pick('id'))
    // @ts-expect-error
    D.strict(M.tuple(M.string))
    // @ts-expect-error
    new M.DecoderError('only a type')`
  expect(compileFiles({ [join(root, 'mixed.mts')]: mixed }).errors).toBe('')
})

it('it loads nothing but itself', () => {
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ['src/mini/index.ts'],
    bundle: true,
    write: false,
    metafile: true,
  })
  expect(Object.keys(metafile.inputs).filter((file) => !file.startsWith('src/mini/'))).toEqual([])
})
