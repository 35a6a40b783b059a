// Installs the package outside the checkout, both ways that the README gives, and decodes with it.
// It needs the registry, so it is apart from `npm test`. The git install takes the last commit.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = new URL('../..', import.meta.url)
const folder = mkdtempSync(join(tmpdir(), 'fp-decode-'))
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' }).trim()

const use = `console.log(E.isRight(D.string('a')), JSON.stringify(D.nullable(D.int).forceDecode(1)))`
const programs = {
  'import.mjs': `import * as D from 'fp-decode'\nimport * as E from 'fp-ts/lib/Either.js'\n${use}`,
  'require.cjs': `const D = require('fp-decode')\nconst E = require('fp-ts/Either')\n${use}`,
}

try {
  const packed = run(fileURLToPath(root), 'npm', 'pack', '--silent', '--pack-destination', folder)
  const sources = { tarball: join(folder, packed.split('\n').at(-1)), git: `git+${root}` }

  for (const [name, source] of Object.entries(sources)) {
    const project = join(folder, name)
    mkdirSync(project)
    writeFileSync(join(project, 'package.json'), '{}')
    run(project, 'npm', 'install', '--silent', source, 'fp-ts')
    for (const [file, code] of Object.entries(programs)) {
      writeFileSync(join(project, file), code)
      assert.equal(run(project, process.execPath, file), 'true {"_tag":"Some","value":1}')
      console.log(`ok ${name}, ${file}`)
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
