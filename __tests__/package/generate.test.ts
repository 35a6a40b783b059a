import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync, transformSync } from 'esbuild'
import { ALL_SAMPLES, AWKWARD } from '../cli/generate/samples.js'
import { folder, fromFile, generated, save, SHELTER } from '../cli/generate/support.js'
import { output, root, run } from '../support/process.js'
import { compileFiles } from '../support/typescript.js'

const generate = (...args: string[]) =>
  run(process.execPath, [join(root, 'dist/cli/index.mjs'), 'generate', ...args], { cwd: folder })
const read = (name: string) => readFileSync(join(folder, name), 'utf8')
const failure = (message: string) => ({
  status: 1,
  stdout: '',
  stderr: expect.stringContaining(message),
})

it('writes a module, and checks that it is up to date', () => {
  const args = [SHELTER, '--out', 'src/api.ts']
  expect(generate(...args, '--check')).toEqual(failure('src/api.ts does not exist'))
  expect(generate(...args)).toEqual({
    status: 0,
    stdout: 'Wrote src/api.ts, for 7 schemas and 2 operations\n',
    stderr: '',
  })
  save('src/api.ts', read('src/api.ts').replaceAll('\n', '\r\n'))
  expect(generate(...args, '--check').stdout).toBe('src/api.ts is up to date\n')
  expect(generate(...args, '--check', '--plain')).toEqual(failure('no longer matches'))
})

it('takes each option, and several names after one', () => {
  const options = '--only Cat Owner --camel-case --skip-format email date-time --only Dog --plain'
  expect(generate(SHELTER, ...options.split(' '), '--out', 'some.ts').status).toBe(0)
  const only = ['Cat', 'Owner', 'Dog']
  const same = fromFile(SHELTER, {
    only,
    camelCase: true,
    skipFormats: ['email', 'date-time'],
    plain: true,
  })
  expect(read('some.ts')).toBe(same.text)
})

it('prints warnings, which fail under --strict', () => {
  save('warned.json', { type: 'string', not: { const: 'a' } })
  const warning = 'warning: warned.json#/not: not is not checked\n'
  expect(generate('warned.json', '--out', 'warned.ts', '--strict')).toEqual(
    failure(`${warning}fp-decode: 1 warning, and --strict allows none`),
  )
  expect(existsSync(join(folder, 'warned.ts'))).toBe(false)
  expect(generate('warned.json', '--out', 'warned.ts')).toMatchObject({
    status: 0,
    stderr: warning,
  })
})

it('touches no file when it fails', () => {
  generate(SHELTER, '--out', 'kept.ts')
  const written = read('kept.ts')
  save('broken.json', { $ref: '#/gone' })
  expect(generate('broken.json', '--out', 'kept.ts').stderr).toBe(
    'fp-decode: broken.json#/$ref: "#/gone" refers to nothing\n',
  )
  expect(read('kept.ts')).toBe(written)
  save('mine.ts', 'export {}')
  expect(generate(SHELTER, '--out', 'mine.ts')).toEqual(failure('was not written by this command'))
  expect(generate(SHELTER, '--out', 'api.js')).toEqual(failure('end its name in .ts'))
  expect(generate(SHELTER)).toEqual(failure('Usage: fp-decode generate'))
})

it('says how to install yaml', () => {
  const bare = mkdtempSync(join(tmpdir(), 'fp-decode-'))
  cpSync(join(root, 'dist/cli'), bare, { recursive: true })
  writeFileSync(join(bare, 'a.yaml'), 'type: string')
  const args = ['index.mjs', 'generate', 'a.yaml', '--out', 'a.ts']
  const result = run(process.execPath, args, { cwd: bare, env: { NODE_PATH: '' } })
  rmSync(bare, { recursive: true })
  expect(result).toEqual(failure('npm install --save-dev yaml'))
})

it('writes a module that loads as ESM and as CJS', () => {
  const text = `${fromFile(SHELTER).text}\nconsole.log(listPets.query.forceDecode('ids=1,2').ids)`
  for (const [format, name] of [
    ['esm', 'a.mjs'],
    ['cjs', 'a.cjs'],
  ] as const) {
    const file = save(name, transformSync(text, { loader: 'ts', format }).code)
    expect(output(process.execPath, [file])).toBe('[ 1, 2 ]\n')
  }
})

it('lets a bundler drop all but what is used', () => {
  save('whole.ts', fromFile(SHELTER).text)
  const stdin = { contents: "export { Cat } from './whole.ts'", resolveDir: folder }
  const [{ text }] = buildSync({
    stdin,
    bundle: true,
    write: false,
    packages: 'external',
  }).outputFiles
  expect(text).toContain('lives')
  expect(text).not.toMatch(/tricks|full_name|\/pets/)
})

const USES = `
import * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { expectTypeOf } from 'expect-type'
import { Owner, OwnerRequest } from './shelter-0.js'
import * as camel from './shelter-2.js'

const picked = pipe(Owner, D.pick('id', 'joined_at'))
expectTypeOf<D.Output<typeof picked>>().toEqualTypeOf<{ readonly id: number; readonly joined_at: Option<Date> }>()
expectTypeOf(toEncoder(Owner)).returns.toHaveProperty('phone').toEqualTypeOf<string | null>()
expectTypeOf<Pick<OwnerRequest, 'joined_at'>>().toEqualTypeOf<{ readonly joined_at?: Option<Date> }>()
const renamed = pipe(camel.Owner, D.pick('fullName'))
expectTypeOf<D.Input<typeof renamed>>().toEqualTypeOf<{ readonly full_name: string }>()
// @ts-expect-error: a response has no password
pipe(Owner, D.pick('password'))`

// The module tells the compiler not to check it, so this is the check.
it.each([{}, { exactOptionalPropertyTypes: true, verbatimModuleSyntax: true }])(
  'writes types that hold, with %j',
  (settings) => {
    const modules = [{}, { plain: true }, { camelCase: true }].flatMap((options, index) =>
      Object.entries({
        shelter: fromFile(SHELTER, options),
        samples: generated(ALL_SAMPLES, options),
        awkward: generated(AWKWARD, options),
      }).map(([name, { text }]) => [
        join(folder, `${name}-${index}.ts`),
        text.replace('// @ts-nocheck\n', ''),
      ]),
    )
    const files = { ...Object.fromEntries(modules), [join(folder, 'uses.ts')]: USES }
    expect(
      compileFiles(files, { declaration: true, noUnusedLocals: true, ...settings }).errors,
    ).toBe('')
  },
)
