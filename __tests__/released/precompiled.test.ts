import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { output, run, scratch } from '../support/process.js'
import { releases } from './builds.js'
import { FIRST, RELEASES } from './releases.js'

// A program may have a file that an earlier release's command wrote. The first release had no command.

const DECODERS = `import * as D from 'fp-decode'
  const kids = D.array(D.recursive(() => tree))
  export const tree = D.oneOf(D.min(0)(D.int), D.allOf(D.record(D.unknown), D.object({ kids })))`

const PROGRAM = `import './decoders.generated.mjs'
  import { tree } from './decoders.mjs'
  console.log(JSON.stringify(tree({ kids: [1] }).right), tree({ kids: [-1] }).left.message)`

const current = scratch()

/** In a release's own folder, `fp-decode` is that release. */
const writtenBy = (folder: string): string => {
  const cwd = mkdtempSync(join(folder, 'precompiled-'))
  try {
    writeFileSync(join(cwd, 'decoders.mjs'), DECODERS)
    const args = ['precompile', 'decoders.mjs', '--out', 'decoders.generated.mjs']
    output(process.execPath, [join(folder, 'dist/cli/index.mjs'), ...args], { cwd })
    return readFileSync(join(cwd, 'decoders.generated.mjs'), 'utf8')
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

it.each(RELEASES.filter((release) => release !== FIRST))(
  'a file that %s wrote still loads, in Node and in a bundle, and runs plain with one warning',
  (release) => {
    writeFileSync(join(current, 'decoders.generated.mjs'), writtenBy(releases[release].folder))
    writeFileSync(join(current, 'decoders.mjs'), DECODERS)
    writeFileSync(join(current, 'main.mjs'), PROGRAM)
    const { warnings } = buildSync({
      entryPoints: [join(current, 'main.mjs')],
      outfile: join(current, 'bundled.mjs'),
      bundle: true,
      // This package says that its files have no side effects.
      ignoreAnnotations: true,
    })
    expect(warnings).toEqual([])
    for (const program of ['main.mjs', 'bundled.mjs']) {
      expect(run(process.execPath, [join(current, program)])).toEqual({
        status: 0,
        stdout: '{"kids":[1]} kids[0]: expected at least 0, got -1\n',
        stderr: expect.stringMatching(/^fp-decode: decoders.generated.mjs no longer matches.*\n$/),
      })
    }
  },
)
