// Runs the packed library in the real tools that users have. Arguments name the hosts to run.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const SUFFIX = '.test.mjs'
const here = fileURLToPath(new URL('.', import.meta.url))
const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8' })

const install = () => {
  const folder = mkdtempSync(join(tmpdir(), 'fp-decode-'))
  try {
    npm(here, 'ci')
    npm(join(here, '../..'), 'pack', '--silent', '--pack-destination', folder)
    npm(here, 'install', '--no-save', join(folder, readdirSync(folder)[0]))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const named = process.argv.slice(2).map((host) => host + SUFFIX)
const files = named.length ? named : readdirSync(here).filter((file) => file.endsWith(SUFFIX))

install()
const { status } = spawnSync(process.execPath, ['--test', '--test-reporter=spec', ...files], {
  cwd: here,
  stdio: 'inherit',
})
process.exitCode = status ?? 1
