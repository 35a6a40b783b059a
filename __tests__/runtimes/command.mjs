import assert from 'node:assert/strict'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { folder, NODES, root, run, step, tool, versionOf } from './support.mjs'

// `precompile` of TypeScript, on each Node and with each tool that can read it. Node's module hooks
// and its own way to read TypeScript both change between versions.

const TOOLS = {
  esbuild: join(root, 'node_modules/esbuild'),
  typescript: tool('typescript-6'),
  'no tool': undefined,
}

const FILES = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'keys.json': '{ "key": "id" }',
  'old.cjs': `exports.key = require('./keys.json').key`,
  'user.ts': `import './user.generated.js'
    import * as D from 'fp-decode'
    import { pipe } from 'fp-ts/function'
    import { key } from './keys.json'
    import old from './old.cjs'
    export const user: D.Decoder<object> = D.object({ [key + old.key]: pipe(D.int, D.min(0)) })`,
  'alias.ts': `export * from '@/user'`,
  'enum.ts': `export * from './user'\nexport enum Size { Small }`,
  'vite.ts': 'export const mode: string = import.meta.env.MODE',
}

const checkWith = (node, name) => {
  const project = join(folder, `${node} with ${name}`)
  mkdirSync(join(project, 'node_modules'), { recursive: true })
  if (TOOLS[name]) symlinkSync(TOOLS[name], join(project, 'node_modules', name))
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(project, file), text)

  const command = join(folder, 'node_modules/fp-decode/dist/cli/index.mjs')
  const precompile = (module, out) =>
    run(tool(`${node}/bin/node`), [command, 'precompile', module, '--out', out], project)
  // What it prints includes any warning.
  const writes = (module, out) =>
    assert.equal(precompile(module, out), `Wrote ${out}, for 1 decoder\n`)
  const says = (module, advice) => assert.throws(() => precompile(module, 'out.ts'), advice)

  if (node === 'node-20' && !TOOLS[name]) return says('user.ts', /install esbuild/)
  writes('user.ts', 'user.generated.ts')
  says('vite.ts', /vite.ts read import.meta.env/)
  // Only the file that the command writes is taken as empty, and these two import another.
  writeFileSync(join(project, 'user.generated.ts'), '')
  if (TOOLS[name]) writes('alias.ts', 'alias.generated.ts')
  if (node === 'node-26' && !TOOLS[name]) says('enum.ts', /enum is not supported.*install esbuild/)
  else writes('enum.ts', 'enum.generated.ts')
}

export const checkCommand = async () => {
  for (const node of NODES) {
    for (const name of Object.keys(TOOLS)) {
      await step(`Node ${versionOf(node)}, precompile with ${name}`, () => checkWith(node, name))
    }
  }
}
