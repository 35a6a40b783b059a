import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** The released commits, oldest first. */
export const RELEASES = ['5e56ed3', 'b9ff645', '12dff6c'] as const

export const [FIRST] = RELEASES

export type Release = (typeof RELEASES)[number]

export const folderOf = (release: Release, rootDir: string) =>
  join(rootDir, '.scratch/released', release)

const buildOnce = (release: Release, rootDir: string) => {
  const folder = folderOf(release, rootDir)
  const finished = join(folder, 'finished')
  if (existsSync(finished)) return

  if (spawnSync('git', ['cat-file', '-e', `${release}^{commit}`], { cwd: rootDir }).status !== 0) {
    throw new Error(
      `This check builds commit ${release}, which git can't find here. In a shallow clone, run \`git fetch --unshallow\`.`,
    )
  }

  const extract = (name: string, ...paths: string[]) => {
    const cwd = join(folder, name)
    mkdirSync(cwd, { recursive: true })
    const archive = join(folder, `${name}.tar`)
    execFileSync('git', ['archive', '--output', archive, release, ...paths], { cwd: rootDir })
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
  const cwd = extract('package', 'package.json', 'tsconfig.json', ':(glob)*.mjs', 'src')
  execFileSync(join(rootDir, 'node_modules/.bin/rollup'), ['--config', '--silent'], { cwd })
  writeFileSync(finished, '')
}

/** Jest's global setup. */
export default function buildReleases(_: unknown, { rootDir }: { rootDir: string }) {
  for (const release of RELEASES) buildOnce(release, rootDir)
}
