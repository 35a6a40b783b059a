// Installs the packed library beside the oldest and the newest version of each peer range, with no
// --force, and there compiles and runs a consumer. The ranges are read from package.json.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { folder, here, manifestOf, pack, root, run, step, tool } from './support.mjs'

/** For `^1.2.0 || ^2.0.0`: 1.2.0, the newest 1, 2.0.0 and the newest 2. */
const endsOf = ([name, ranges]) =>
  ranges.split(' || ').flatMap((range) => [`${name}@${range.slice(1)}`, `${name}@${range}`])

const ends = Object.entries(manifestOf(root).peerDependencies).map(endsOf)
const rows = Array.from({ length: Math.max(...ends.map(({ length }) => length)) }, (_, row) =>
  ends.map((versions) => versions[row % versions.length]),
)

const compilerOptions = {
  module: 'nodenext',
  target: 'esnext',
  strict: true,
  skipLibCheck: false,
  types: [],
  noEmit: true,
}

const check = (tarball, peers, project) => {
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{}')
  run('npm', ['install', '--strict-peer-deps', '--no-audit', tarball, ...peers], project)
  const files = ['types.mts', 'types.cts']
  for (const file of files) cpSync(join(here, 'consumer/types.ts'), join(project, file))
  cpSync(join(here, 'consumer/peers.mjs'), join(project, 'peers.mjs'))
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  // fast-check 5 needs Node 22.
  run(tool('node-22/bin/node'), ['peers.mjs'], project)
  try {
    run(process.execPath, [tool('typescript-7/bin/tsc')], project)
  } catch (error) {
    // An old io-ts's own declarations don't pass a new compiler.
    const lines = error.message.match(/^.*error TS\d+/gm)
    if (!lines?.every((line) => line.startsWith('node_modules/io-ts/'))) throw error
  }
}

try {
  const tarball = pack()
  for (const [row, peers] of rows.entries()) {
    await step(peers.join(', '), () => check(tarball, peers, join(folder, String(row))))
  }
} finally {
  rmSync(folder, { recursive: true, maxRetries: 5 })
}
