import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const here = fileURLToPath(new URL('.', import.meta.url))
export const root = join(here, '../..')
export const folder = mkdtempSync(join(tmpdir(), 'fp-decode-'))

export const NODES = ['node-20', 'node-22', 'node-24', 'node-26']

export const tool = (path) => join(here, 'node_modules', path)
export const manifestOf = (path) => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'))
export const versionOf = (name) => manifestOf(tool(name)).version

export const run = (command, args, cwd = folder, variables = {}) => {
  const env = { ...process.env, ...variables, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' })
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`)
  return stdout + stderr
}

export const step = async (name, check) => {
  try {
    await check()
    console.log(`ok      ${name}`)
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}`)
    process.exitCode = 1
  }
}

/** Installs this package's tools, packs the library, and gives the path of its tarball. */
export const pack = () => {
  run('npm', ['ci'], here)
  const printed = run('npm', ['pack', '--silent', '--pack-destination', folder], root)
  return join(folder, /\S+\.tgz/.exec(printed)[0])
}
