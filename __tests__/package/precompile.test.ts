import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import * as nodeModule from 'node:module'
import { dirname, join } from 'node:path'
import { buildSync } from 'esbuild'
import { bin, output, root, run, scratch } from '../support/process.js'

const folder = scratch()

const write = (files: Record<string, string>) => {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}
const read = (name: string) => readFileSync(join(folder, name), 'utf8')

const CLI = join(root, 'dist/cli/index.mjs')

const precompile = (...args: string[]) =>
  run(process.execPath, [CLI, 'precompile', ...args], { cwd: folder })

const NO_EVAL = '--disallow-code-generation-from-strings'

const withoutEval = (code: string) =>
  run(process.execPath, [NO_EVAL, '--input-type=module', '--eval', code], { cwd: folder })

const bundle = (entry: string, outfile: string) =>
  buildSync({
    entryPoints: [entry],
    outfile: join(folder, outfile),
    bundle: true,
    format: 'esm',
    // This package says that its files have no side effects.
    ignoreAnnotations: true,
    external: ['fp-decode', 'node:*'],
  })

const userModule = (fields: string) => `import * as D from 'fp-decode'
  export const user = D.object({ ${fields} })`

/** Decodes a user, and prints the result and whether the file's code read the input. */
const decodeUser = (module: string, file: string) => `import './${file}'
  import { user } from './${module}'
  let frame
  for (let n = 0; n < 3; n++) user({})
  const result = user({ get id() { frame = new Error().stack.split('\\n')[2]; return 1 } })
  console.log(JSON.stringify(result), frame.includes('${file}'))`

it('gives random decoders generated code that does the same, with no eval', () => {
  bundle(join(__dirname, 'precompiled/random.ts'), 'random.mjs')
  expect(precompile('random.mjs', '--out', 'random.generated.mjs').status).toBe(0)
  const checked = withoutEval(`import assert from 'node:assert/strict'
    import './random.generated.mjs'
    import { draw, drawn, observe, witness } from './random.mjs'
    const twins = draw()
    const readers = (run) => {
      const { input, seen } = witness({ probe: 1 }, (frame) => frame.includes('generated.mjs'))
      run(input)
      return [...new Set(seen)]
    }
    drawn.forEach(({ name, decoder, inputs }, index) => {
      const plain = twins[index].decoder
      assert.deepEqual([decoder, decoder.is, plain].map(readers), [[true], [true], [false]], name)
      for (const input of inputs) assert.deepEqual(observe(decoder, input), observe(plain, input), name)
    })
    console.log(drawn.length > 0)`)
  expect(checked).toEqual({ status: 0, stdout: 'true\n', stderr: '' })
})

it('takes TypeScript as a bundler would, with closures, recursion and factories', () => {
  write({
    'src/shared/index.ts': `export enum Size { Small = 's' }\nexport const limit = { max: 1 }`,
    'src/decoders.ts': `import * as D from 'fp-decode'
      import { pipe } from 'fp-ts/function'
      import { limit, Size } from './shared'
      const tree = (): D.Decoder<unknown> => D.array(D.recursive(tree))
      export default {
        user: D.object({
          id: pipe(D.int, D.refine((id: number) => id <= limit.max, 'too high')),
          size: D.nativeEnum(Size),
          tree: tree(),
        }),
      }`,
    'main.js': `import './out/decoders.js'
      import decoders from './src/decoders'
      import { limit } from './src/shared'
      const input = { id: 2, size: 's', tree: JSON.parse('['.repeat(99) + ']'.repeat(99)) }
      console.log(decoders.user(input).left.message)
      limit.max = 2
      console.log(decoders.user.is(input))`,
  })
  expect(precompile('src/decoders.ts', '--out', 'out/decoders.js').stdout).toBe(
    'Wrote out/decoders.js, for 1 decoder\n',
  )
  expect(read('out/decoders.js')).toContain('from "../src/decoders.ts"')
  bundle(join(folder, 'main.js'), 'bundled.mjs')
  expect(withoutEval(`import './bundled.mjs'`)).toEqual({
    status: 0,
    stdout: 'id: too high\ntrue\n',
    stderr: '',
  })
})

it.each([
  ['module', 'user.ts', 'out.ts', './user.js'],
  ['module', 'user.ts', 'out.cts', './user'],
  ['commonjs', 'user.ts', 'out.ts', './user'],
  [undefined, 'user.tsx', 'out.ts', './user'],
  [undefined, 'user.ts', 'out.mts', './user.js'],
  [undefined, 'user.mts', 'out.ts', './user.mjs'],
])('in a package of type %s, imports %s from %s as %s', (type, module, out, specifier) => {
  const source = `${type}-${module}-${out}/src`
  write({
    [`${source}/../package.json`]: JSON.stringify({ type }),
    [`${source}/${module}`]: `export * from '../../named.mjs'`,
    'named.mjs': userModule('id: D.int'),
  })
  expect(precompile(`${source}/${module}`, '--out', `${source}/${out}`).stderr).toBe('')
  expect(read(`${source}/${out}`)).toContain(`from "${specifier}";`)
})

it.each(['esbuild', 'typescript'])("follows the project's tsconfig.json, with %s", (tool) => {
  write({
    ...(tool === 'typescript' && {
      'typescript/node_modules/esbuild/index.js': 'throw new Error("not installed")',
    }),
    [`${tool}/base.json`]: `{
      // As Next sets it up.
      "compilerOptions": { "paths": { "@/*": ["./src/*"] }, "experimentalDecorators": true },
    }`,
    [`${tool}/tsconfig.json`]: '{ "extends": "./base.json" }',
    [`${tool}/src/names.json`]: '{ "key": "fromJson", "other-key": 1 }',
    [`${tool}/src/lib/row.ts`]: `export const columns: string[] = []
      const column = (_: object, key: string) => void columns.push(key)
      export class Row { @column decorated!: string }`,
    [`${tool}/src/user.ts`]: `import { columns } from '@/lib/row'
      import names, { key } from './names.json'
      ${userModule("[columns[0]]: D.int, [key + names['other-key']]: D.int")}`,
  })
  const { stdout, stderr } = precompile(`${tool}/src/user.ts`, '--out', `${tool}/out.ts`)
  expect(stdout + stderr).toBe(`Wrote ${tool}/out.ts, for 1 decoder\n`)
  expect(read(`${tool}/out.ts`)).toMatch(/"decorated".*"fromJson1"/)
})

it("finds decoders in tables and lists, and is not stopped by another export's getter", () => {
  write({
    'routes.mjs': `import * as D from 'fp-decode'
      export const api = { users: { create: { body: D.object({ id: D.int }) } } }
      export const events = [{ payload: D.array(D.int) }]
      export const config = { get database() { throw new Error('not set') } }
      config.self = config`,
  })
  expect(precompile('routes.mjs', '--out', 'routes.generated.mjs').stdout).toContain('2 decoders')
  expect(withoutEval(`import './routes.generated.mjs'`)).toMatchObject({ status: 0, stderr: '' })
})

it('finds the decoder that a TaskDecoder starts with', () => {
  write({
    'task.mjs': `import * as D from 'fp-decode'
      import { refine } from 'fp-decode/task'
      export const user = refine(async () => true, 'no')(D.object({ id: D.int }))`,
  })
  precompile('task.mjs', '--out', 'task.generated.mjs')
  const program = decodeUser('task.mjs', 'task.generated.mjs').replace(
    /= (user\(.*)/,
    '= await $1()',
  )
  expect(withoutEval(program).stdout).toBe('{"_tag":"Right","right":{"id":1}} true\n')
})

it('may be imported by the module itself, before it exists too', () => {
  write({
    'self.mjs': `import './self.generated.mjs'\n${userModule('id: D.int')}`,
    'self-user.mjs': "export { user } from './self.mjs'\nawait null",
  })
  const args = ['self.mjs', '--out', 'self.generated.mjs']
  expect(precompile(...args)).toMatchObject({ status: 0, stderr: '' })
  expect(precompile(...args, '--check')).toMatchObject({ status: 0, stderr: '' })
  const program = decodeUser('self-user.mjs', 'self.generated.mjs').replace(/^import.*/, '')
  expect(withoutEval(program)).toEqual({
    status: 0,
    stdout: '{"_tag":"Right","right":{"id":1}} true\n',
    stderr: '',
  })
})

it('still matches where two of its parts have become one', () => {
  write({ 'parts.mjs': userModule('id: D.min(0)(D.int), age: D.optional(D.min(0)(D.int))') })
  precompile('parts.mjs', '--out', 'parts.generated.mjs')
  write({
    'parts.mjs': `const count = D.min(0)(D.int)\n${userModule('id: count, age: D.optional(count)')}`,
  })
  expect(withoutEval(decodeUser('parts.mjs', 'parts.generated.mjs')).stderr).toBe('')
})

it('writes a file that Prettier leaves as it is', () => {
  write({ 'tidy.mjs': userModule('id: D.int') })
  precompile('tidy.mjs', '--out', 'tidy.generated.mjs')
  const args = ['--no-config', '--ignore-path', '', 'tidy.generated.mjs']
  expect(output(bin('prettier'), args, { cwd: folder })).toBe(read('tidy.generated.mjs'))
})

it("doesn't ask for typescript where version 7, which has no API, is installed", () => {
  write({
    'seven/node_modules/esbuild/index.js': 'throw new Error("not installed")',
    'seven/node_modules/typescript/index.js': 'exports.version = "7.0.0"',
    'seven/user.ts': userModule('id: D.int'),
  })
  const { stdout, stderr } = precompile('seven/user.ts', '--out', 'seven/user.generated.ts')
  const nodeReadsIt = 'stripTypeScriptTypes' in nodeModule
  expect(stdout + stderr).toMatch(nodeReadsIt ? /^Wrote .*\n$/ : /typescript before version 7/)
})

it('says which Node it needs, where there is no module.register', () => {
  write({
    'node-20.5.cjs': `const hooks = require('node:module')
      hooks.register = hooks.registerHooks = undefined
      hooks.syncBuiltinESMExports()`,
    'early.mjs': userModule('id: D.int'),
  })
  const args = [CLI, 'precompile', 'early.mjs', '--out', 'early.generated.mjs']
  expect(run(process.execPath, ['--require', './node-20.5.cjs', ...args], { cwd: folder })).toEqual(
    {
      status: 1,
      stdout: '',
      stderr: `fp-decode: precompile needs Node 20.6 or later, and this is ${process.versions.node}\n`,
    },
  )
})

it('takes CommonJS', () => {
  write({
    'old.json': '["id"]',
    'old.cjs': `const D = require('fp-decode')
      const [key] = require('./old.json')
      exports.user = D.object({ [key]: D.int })`,
  })
  precompile('old.cjs', '--out', 'old.generated.mjs')
  expect(withoutEval(decodeUser('old.cjs', 'old.generated.mjs')).stdout).toBe(
    '{"_tag":"Right","right":{"id":1}} true\n',
  )
})

it('takes a .cts module, and those that it imports', () => {
  write({
    'common/id.cts': `import * as D from 'fp-decode'\nexport const id: D.Decoder<number> = D.int`,
    'common/user.cts': `import { id } from './id.cjs'\n${userModule('id')}`,
  })
  const { stdout, stderr } = precompile('common/user.cts', '--out', 'common/user.generated.cts')
  expect(stdout + stderr).toBe('Wrote common/user.generated.cts, for 1 decoder\n')
  expect(read('common/user.generated.cts')).toContain('from "./user.cjs"')
})

it('runs plain, with one warning, where the file no longer matches, and fails --check', () => {
  const args = ['user.mjs', '--out', 'user.generated.mjs']
  write({ 'user.mjs': userModule('id: D.int') })
  expect(precompile(...args, '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('does not exist'),
  })
  precompile(...args)
  const written = read('user.generated.mjs')
  expect(precompile(...args, '--check')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('up to date'),
  })

  write({ 'user.mjs': userModule('id: D.nullable(D.int), tags: D.optional(D.array(D.string))') })
  const { stdout, stderr } = withoutEval(decodeUser('user.mjs', 'user.generated.mjs'))
  expect(stdout).toBe(
    '{"_tag":"Right","right":{"id":{"_tag":"Some","value":1},"tags":{"_tag":"None"}}} false\n',
  )
  expect(stderr).toMatch(/^fp-decode: user.generated.mjs no longer matches[^\n]*\n$/)
  const checked = precompile(...args, '--check')
  expect([checked.status, checked.stderr]).toEqual([1, expect.stringMatching(/no longer matches/)])
  expect(read('user.generated.mjs')).toBe(written)
})

it('takes bounds and callbacks from the live decoder', () => {
  write({ 'bound.mjs': userModule('id: D.min(0)(D.int)') })
  precompile('bound.mjs', '--out', 'bound.generated.mjs')
  write({ 'bound.mjs': userModule('id: D.min(2)(D.int)') })
  expect(withoutEval(decodeUser('bound.mjs', 'bound.generated.mjs')).stdout).toMatch(
    /expected at least 2, got 1.* true\n$/,
  )
})

it('says what is wrong with a module, and leaves the old file whole', () => {
  write({
    'good.mjs': userModule('id: D.int'),
    'empty.mjs': 'export const answer = 42',
    'throws.mjs': 'throw new Error("no database")',
    'exits.mjs': 'process.exit(0)',
    'waits.mjs': 'await new Promise(() => {})',
  })
  precompile('good.mjs', '--out', 'kept.mjs')
  const written = read('kept.mjs')
  for (const [module, message] of [
    ['absent.mjs', 'there is no file absent.mjs'],
    ['empty.mjs', 'empty.mjs exports no decoders'],
    ['throws.mjs', 'throws.mjs failed to load: no database'],
    ['exits.mjs', 'the module exited, or never finished loading'],
    ['waits.mjs', 'the module exited, or never finished loading'],
  ]) {
    const expected = { status: 1, stdout: '', stderr: `fp-decode: ${message}\n` }
    expect(precompile(module, '--out', 'kept.mjs')).toEqual(expected)
  }
  expect(read('kept.mjs')).toBe(written)
  expect(precompile('good.mjs', '--out', 'kept.cjs').stderr).toContain('end its name in .mjs')
  expect(precompile('good.mjs').stderr).toContain('Usage:')
  expect(precompile('good.mjs', '--out', 'good.mjs').stderr).toContain(
    'not written by this command',
  )
})

it.each([
  ['env', 'field.ts', 'export const max: number = import.meta.env.VITE_MAX'],
  ['env', 'whole.mjs', '#!/usr/bin/env node\nexport const max = import.meta.env'],
  ['env', 'taken-apart.mjs', 'const { env } = import.meta\nexport const max = env.VITE_MAX'],
  ['glob', 'glob.ts', "export const max = import.meta.glob('./*.json')"],
])('says what to do about import.meta.%s in %s', (name, file, code) => {
  write({
    [file]: code,
    'reads.mjs': `import { max } from './${file}'\n${userModule('id: D.max(max.valueOf())(D.int)')}`,
  })
  const { status, stderr } = precompile('reads.mjs', '--out', 'reads.generated.mjs')
  expect([status, ...stderr.split('\n')]).toEqual([
    1,
    expect.stringContaining('reads.mjs failed to load: '),
    `${file} read import.meta.${name}, which only a bundler provides. Export the decoders from a module that neither reads it nor imports a file that does.`,
    '',
  ])
})

it('takes a module that can do without import.meta.env, and blames no read that never ran', () => {
  write({
    'careful.ts': `import.meta.env ??= { KEY: 'id' }
      ${userModule('[import.meta.env.KEY]: D.int, [import.meta.glob?.name ?? "none"]: D.int')}`,
    'later.ts': `export const mode = () => import.meta.env.MODE\nthrow new Error('no database')`,
  })
  expect(precompile('careful.ts', '--out', 'careful.generated.ts').stderr).toBe('')
  expect(read('careful.generated.ts')).toMatch(/"id".*"none"/)
  expect(precompile('later.ts', '--out', 'later.generated.ts').stderr).toBe(
    'fp-decode: later.ts failed to load: no database\n',
  )
})

it('writes a small file for a factory with many recursive fields, and lacks none of its code', () => {
  write({
    'factory.mjs': `import * as D from 'fp-decode'
      const keys = Array.from({ length: 15 }, (_, n) => 'f' + n)
      const level = () =>
        D.object({ id: D.int, ...Object.fromEntries(keys.map((key) => [key, D.optional(D.recursive(level))])) })
      export const tree = level()`,
  })
  expect(precompile('factory.mjs', '--out', 'factory.generated.mjs').status).toBe(0)
  expect(read('factory.generated.mjs').length).toBeLessThan(500_000)
  const decoded = withoutEval(`import './factory.generated.mjs'
    import { tree } from './factory.mjs'
    let frame
    let input = { get id() { frame = new Error().stack.split('\\n')[2]; return 1 } }
    for (let n = 0; n < 20; n++) input = { id: n, ['f' + (n % 15)]: input }
    console.log(tree(input)._tag, frame.includes('factory.generated.mjs'), tree.is(input))`)
  expect(decoded).toEqual({ status: 0, stdout: 'Right true true\n', stderr: '' })
})

it('refuses a folder as its file', () => {
  write({ 'folder/user.mjs': userModule('id: D.int') })
  expect(precompile('folder/user.mjs', '--out', 'folder')).toMatchObject({
    status: 1,
    stderr: 'fp-decode: folder is a folder: name a file\n',
  })
})

it.each(['c#', '100%', 'a%20b'])('writes no import through a folder called %s', (name) => {
  write({ [`${name}/user.mjs`]: userModule('id: D.int') })
  expect(precompile(`${name}/user.mjs`, '--out', 'outside.mjs')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('keep #, ? and % out of that path'),
  })
  expect(precompile(`${name}/user.mjs`, '--out', `${name}/inside.mjs`).status).toBe(0)
  expect(run(process.execPath, [NO_EVAL, join(folder, name, 'inside.mjs')])).toMatchObject({
    status: 0,
    stderr: '',
  })
})
