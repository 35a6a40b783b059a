// Hermes is React Native's engine. This one has no TextDecoder, URL or `.at`.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { test } from 'node:test'
import { transformSync } from '@babel/core'
import { buildSync } from 'esbuild'
import { here, runNode } from './support.mjs'

const FIXTURE = 'fixtures/hermes.mjs'
const folder = { 'linux x64': 'linux64-bin', 'darwin x64': 'osx-bin', 'darwin arm64': 'osx-bin' }[
  `${process.platform} ${process.arch}`
]

/** As an app is built: React Native's preset takes out the syntax that Hermes lacks. */
const build = () => {
  const [{ text }] = buildSync({
    absWorkingDir: here,
    entryPoints: [FIXTURE],
    bundle: true,
    write: false,
  }).outputFiles
  const presets = [['module:@react-native/babel-preset', { enableBabelRuntime: false }]]
  return transformSync(text, { cwd: here, filename: 'app.js', presets, configFile: false }).code
}

test('Hermes gives what Node gives, with eval and without', { skip: !folder }, () => {
  const [input, expected] = [build(), JSON.parse(runNode(FIXTURE).printed)]
  assert.equal(expected[0][2][0], 'é')
  for (const flags of [[], ['-enable-eval=false']]) {
    const hermes = join(here, 'node_modules/hermes-engine-cli', folder, 'hermes')
    const { status, stdout, stderr } = spawnSync(hermes, ['-w', ...flags, '-'], {
      input,
      encoding: 'utf8',
    })
    assert.equal(status, 0, stderr)
    assert.deepEqual(JSON.parse(stdout), expected)
  }
})
