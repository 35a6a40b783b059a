// Runs the packed library on every runtime and compiler that the README names.
import assert from 'node:assert/strict'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { findChromium, openPage } from './browser.mjs'
import { checkCommand } from './command.mjs'
import { checkInputs } from './inputs.mjs'
import { checkLocalTimes } from './local-times.mjs'
import { checkSignup } from './signup.mjs'
import { checkStack } from './stack.mjs'
import {
  folder,
  here,
  manifestOf,
  NODES,
  pack,
  root,
  run,
  step,
  tool,
  versionOf,
} from './support.mjs'

const bundle = (file) =>
  buildSync({ entryPoints: [join(folder, file)], bundle: true, format: 'esm', write: false })
    .outputFiles[0].text

const install = () => {
  const tarball = pack()
  const peers = [...Object.keys(manifestOf(root).peerDependencies), 'expect-type'].map(
    (name) => `${name}@${manifestOf(join(root, 'node_modules', name)).version}`,
  )
  writeFileSync(join(folder, 'package.json'), '{}')
  run('npm', ['install', tarball, ...peers])
  cpSync(join(here, 'consumer'), folder, { recursive: true })
  run('npx', ['--no', 'fp-decode', 'precompile', 'orders.mjs', '--out', 'orders.generated.mjs'])
}

const expectRun = (name, generated, command, ...args) =>
  step(name, () => assert.match(run(command, args), new RegExp(`{"generated":${generated}}`)))

const checkRuntimes = async () => {
  const nodes = NODES.flatMap((node) => {
    const [name, command] = [`Node ${versionOf(node)}`, tool(`${node}/bin/node`)]
    return [
      [name, true, command],
      [`${name} with no eval`, false, command, '--disallow-code-generation-from-strings'],
    ]
  })
  const runtimes = [
    ...nodes,
    [`Bun ${versionOf('bun')}`, true, tool('.bin/bun'), '--no-install'],
    [`Deno ${versionOf('deno')}`, true, tool('.bin/deno'), 'run'],
  ]
  for (const [name, canEvaluate, ...command] of runtimes) {
    await expectRun(`${name}, plain and compiled`, canEvaluate, ...command, 'main.mjs')
    await expectRun(`${name}, auto`, canEvaluate, ...command, 'auto.mjs')
    await expectRun(`${name}, precompiled`, true, ...command, 'precompiled.mjs')
  }
}

const checkWorkers = async () => {
  writeFileSync(
    join(folder, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
     const config :Workerd.Config = (services = [(name = "main", worker = (
       modules = [(name = "worker.js", esModule = embed "worker.js")],
       compatibilityDate = "2026-01-01"))]);`,
  )
  const workers = [
    ['plain and compiled', 'worker.mjs', false],
    ['auto', 'auto-worker.mjs', false],
    ['precompiled', 'precompiled-worker.mjs', true],
  ]
  for (const [way, file, generated] of workers) {
    writeFileSync(join(folder, 'worker.js'), bundle(file))
    const name = `workerd ${versionOf('workerd')}, ${way}`
    await expectRun(name, generated, tool('.bin/workerd'), 'test', 'worker.capnp')
  }
}

const checkBrowser = async () => {
  const version = findChromium()
  const pages = [
    ['no policy, compiled', 'page.mjs', '/compile', true, false],
    ['no policy, auto', 'auto-page.mjs', '/', true, false],
    ['strict policy, plain', 'page.mjs', '/', false, false],
    ['strict policy, compiled', 'page.mjs', '/compile', false, true],
    ['strict policy, auto', 'auto-page.mjs', '/', false, true],
    ['strict policy, precompiled', 'precompiled-page.mjs', '/', true, false],
  ]
  for (const [name, file, path, generated, violated] of pages) {
    const page = { folder, script: bundle(file), path, isStrict: name.startsWith('strict') }
    await step(`Chromium ${version}, ${name}`, async () =>
      assert.deepEqual(await openPage(page), { generated, violated }),
    )
  }
}

const checkCompilers = async () => {
  const mini = readFileSync(join(folder, 'mini.ts'), 'utf8')
  writeFileSync(join(folder, 'outgrown.ts'), mini.replace("'fp-decode/mini'", "'fp-decode'"))
  const sources = ['types.ts', 'named.ts', 'mini.ts', 'outgrown.ts']
  const typeTests = ['domain.ts', 'retype.ts', 'support.ts']
  for (const file of typeTests) cpSync(join(root, '__tests__/types', file), join(folder, file))
  const copies = ['.mts', '.cts'].flatMap((extension) =>
    sources.map((source) => {
      const copy = source.replace('.ts', extension)
      cpSync(join(folder, source), join(folder, copy))
      return copy
    }),
  )
  const resolutions = [
    { module: 'nodenext', moduleResolution: 'nodenext', files: copies },
    { module: 'esnext', moduleResolution: 'bundler', files: [...sources, ...typeTests] },
  ]
  for (const compiler of ['typescript-5.0', 'typescript-6', 'typescript-7']) {
    for (const { files, ...resolution } of resolutions) {
      for (const exactOptionalPropertyTypes of [false, true]) {
        const compilerOptions = {
          ...resolution,
          exactOptionalPropertyTypes,
          strict: true,
          skipLibCheck: false,
          target: 'es2022',
          types: [],
          declaration: true,
          emitDeclarationOnly: true,
          outDir: 'out',
        }
        writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
        const exact = exactOptionalPropertyTypes ? ', exactOptionalPropertyTypes' : ''
        await step(
          `TypeScript ${versionOf(compiler)}, ${resolution.moduleResolution}${exact}`,
          () => run(process.execPath, [tool(`${compiler}/bin/tsc`)]),
        )
      }
    }
  }
}

try {
  install()
  await checkRuntimes()
  await checkCommand()
  await checkStack()
  await checkWorkers()
  await checkBrowser()
  await step('Chromium, the signup example: urlencoded, multipart and JSON', checkSignup)
  await step('Chromium, its time inputs', checkLocalTimes)
  await step('Chromium, every type of input: in a query, urlencoded and multipart', () =>
    checkInputs(folder),
  )
  await checkCompilers()
} finally {
  rmSync(folder, { recursive: true, maxRetries: 5 })
}
