// Runs the packed library on every runtime and compiler that the README names.
import assert from 'node:assert/strict'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { findChromium, openPage } from './browser.mjs'
import { checkSignup } from './signup.mjs'
import { folder, here, manifestOf, pack, root, run, step, tool, versionOf } from './support.mjs'

const bundle = (file) =>
  buildSync({ entryPoints: [join(folder, file)], bundle: true, format: 'esm', write: false })
    .outputFiles[0].text

const install = () => {
  const tarball = pack()
  const peers = Object.keys(manifestOf(root).peerDependencies).map(
    (name) => `${name}@${manifestOf(join(root, 'node_modules', name)).version}`,
  )
  writeFileSync(join(folder, 'package.json'), '{}')
  run('npm', ['install', tarball, ...peers])
  cpSync(join(here, 'consumer'), folder, { recursive: true })
}

const checkRuntimes = async () => {
  const expectRun = (name, generated, command, ...args) =>
    step(name, () => assert.match(run(command, args), new RegExp(`{"generated":${generated}}`)))

  for (const node of ['node-20', 'node-22', 'node-24']) {
    const [name, command] = [`Node ${versionOf(node)}`, tool(`${node}/bin/node`)]
    await expectRun(name, true, command, 'main.mjs')
    await expectRun(
      `${name}, no generated code`,
      false,
      command,
      '--disallow-code-generation-from-strings',
      'main.mjs',
    )
  }
  await expectRun(`Bun ${versionOf('bun')}`, true, tool('.bin/bun'), '--no-install', 'main.mjs')
  await expectRun(`Deno ${versionOf('deno')}`, true, tool('.bin/deno'), 'run', 'main.mjs')

  writeFileSync(join(folder, 'worker.js'), bundle('worker.mjs'))
  writeFileSync(
    join(folder, 'worker.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
     const config :Workerd.Config = (services = [(name = "main", worker = (
       modules = [(name = "worker.js", esModule = embed "worker.js")],
       compatibilityDate = "2026-01-01"))]);`,
  )
  await expectRun(
    `workerd ${versionOf('workerd')}`,
    false,
    tool('.bin/workerd'),
    'test',
    'worker.capnp',
  )
}

const checkBrowser = async () => {
  const [version, script] = [findChromium(), bundle('page.mjs')]
  const pages = [
    ['no policy, compiled', '/compile', false, { generated: true, violated: false }],
    ['strict policy, plain', '/', true, { violated: false }],
    ['strict policy, compiled', '/compile', true, { generated: false, violated: true }],
  ]
  for (const [name, path, isStrict, expected] of pages) {
    await step(`Chromium ${version}, ${name}`, async () =>
      assert.deepEqual(await openPage({ folder, script, path, isStrict }), expected),
    )
  }
}

const checkCompilers = async () => {
  const sources = ['types.ts', 'named.ts']
  const copies = ['.mts', '.cts'].flatMap((extension) =>
    sources.map((source) => {
      const copy = source.replace('.ts', extension)
      cpSync(join(folder, source), join(folder, copy))
      return copy
    }),
  )
  const resolutions = [
    { module: 'nodenext', moduleResolution: 'nodenext', files: copies },
    { module: 'esnext', moduleResolution: 'bundler', files: sources },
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
  await checkBrowser()
  await step('Chromium, the signup example: urlencoded, multipart and JSON', checkSignup)
  await checkCompilers()
} finally {
  rmSync(folder, { recursive: true, maxRetries: 5 })
}
