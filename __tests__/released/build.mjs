import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const RELEASED = '5e56ed3'

/** Builds the released commit once, and names its folder in `RELEASED_FOLDER`. */
export default function buildReleased(_, { rootDir }) {
  const folder = join(rootDir, '.scratch/released', RELEASED)
  process.env.RELEASED_FOLDER = folder
  const finished = join(folder, 'finished')
  if (existsSync(finished)) return

  if (spawnSync('git', ['cat-file', '-e', `${RELEASED}^{commit}`], { cwd: rootDir }).status !== 0) {
    throw new Error(
      `This check builds commit ${RELEASED}, which git can't find here. In a shallow clone, run \`git fetch --unshallow\`.`,
    )
  }

  const extract = (name, ...paths) => {
    const cwd = join(folder, name)
    mkdirSync(cwd, { recursive: true })
    const archive = join(folder, `${name}.tar`)
    execFileSync('git', ['archive', '--output', archive, RELEASED, ...paths], { cwd: rootDir })
    execFileSync('tar', ['-xf', archive], { cwd })
    return cwd
  }

  rmSync(folder, { recursive: true, force: true })
  // With no package.json of their own, these programs get the current build for `fp-decode`.
  extract(
    'consumers',
    'tsconfig.json',
    '__tests__/tsconfig.json',
    '__tests__/types',
    '__tests__/runtimes/consumer',
    'docs/examples',
  )
  const cwd = extract('package', 'package.json', 'tsconfig.json', 'rollup.config.mjs', 'src')
  execFileSync(join(rootDir, 'node_modules/.bin/rollup'), ['--config', '--silent'], { cwd })
  writeFileSync(finished, '')
}
