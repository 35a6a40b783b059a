// Runs the README's install commands outside the checkout, with each npm, and decodes with what they
// installed. It needs the registry, so it is apart from `npm test`. It clones the last commit.
import assert from 'node:assert/strict'
import { exec } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

// npm 10 and 11 run on Node 20, and so on whichever Node runs this. npm 12 needs Node 22.22.2,
// 24.15 or 26, so it gets a Node of its own.
const NPMS = [{ npm: '10.9.11' }, { npm: '11.21.3' }, { npm: '12.2.3', node: '24.21.0' }]

const root = fileURLToPath(new URL('../..', import.meta.url))
const folder = mkdtempSync(join(tmpdir(), 'fp-decode-'))
const clone = join(folder, 'fp-decode')

// `npm run` hands its settings down in the environment, and a user's shell has none of those.
const isFromNpmRun = (name) => /^npm_(?!config_(registry|cache)$)/.test(name)
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isFromNpmRun(name)))

const settings = { npm_config_prefer_offline: 'true', npm_config_audit: 'false' }

const shellWith = (PATH) => async (cwd, command) => {
  const { stdout } = await promisify(exec)(command, { cwd, env: { ...env, ...settings, PATH } })
  return stdout.trim()
}
const shell = shellWith(env.PATH)

const newProject = (name, manifest = {}) => {
  const project = join(folder, name)
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest))
  return project
}

/** Gives a shell in which `npm` and `node` are those versions. */
const installNpm = async (dependencies) => {
  const tools = newProject(`npm-${dependencies.npm}`, {
    dependencies,
    allowScripts: { node: true },
  })
  await shell(tools, 'npm install')
  const run = shellWith(join(tools, 'node_modules/.bin') + delimiter + env.PATH)
  assert.equal(await run(tools, 'npm --version'), dependencies.npm)
  return run
}

const readme = readFileSync(join(root, 'README.md'), 'utf8')
const commandWith = (text) => {
  const [command] = readme.match(/^npm [^#\n]+/gm).filter((line) => line.includes(text))
  assert.ok(command, `the README has no command with ${text}`)
  return command.trim().replace('/path/to/fp-decode', clone)
}

const use = `console.log(E.isRight(D.string('a')), JSON.stringify(D.nullable(D.int).forceDecode(1)))`
const programs = {
  'import.mjs': `import * as D from 'fp-decode'\nimport * as E from 'fp-ts/lib/Either.js'\n${use}`,
  'require.cjs': `const D = require('fp-decode')\nconst E = require('fp-ts/Either')\n${use}`,
}

const linked = [...readme.matchAll(/\]\((?!http)([^)#]+)/g)].map(([, path]) => path)

const checkInstall = async (version, run, way, command) => {
  const project = newProject(`${way}-${version}`)
  await run(project, command)
  for (const [file, code] of Object.entries(programs)) {
    writeFileSync(join(project, file), code)
    assert.equal(await shell(project, `node ${file}`), 'true {"_tag":"Some","value":1}')
  }
  assert.match(await run(project, 'npx --no -- fp-decode --help'), /^Usage: fp-decode precompile/)
  const dead = linked.filter((path) => !existsSync(join(project, 'node_modules/fp-decode', path)))
  assert.deepEqual(dead, [], "the installed README's links")
  console.log(`ok npm ${version}, ${way}`)
}

try {
  const shells = []
  for (const versions of NPMS) shells.push([versions.npm, await installNpm(versions)])
  await shell(root, `git clone --quiet . "${clone}"`)

  // The tarball is slow to make, so only the newest npm, which allows the least, makes it.
  const [, newest] = shells.at(-1)
  await newest(clone, commandWith('npm pack'))

  // Each install from git builds the package again, so they run side by side.
  const results = await Promise.allSettled(
    shells.map(async ([version, run]) => {
      await checkInstall(version, run, 'tarball', commandWith('.tgz'))
      await checkInstall(version, run, 'git', commandWith('git+file:'))
    }),
  )
  for (const result of results) if (result.status === 'rejected') throw result.reason
} finally {
  rmSync(folder, { recursive: true })
}
