import { run } from '../support/process.js'
import { type Build, current, releases } from './builds.js'
import { type Release, RELEASES } from './releases.js'

// How deep an input may be depends on the stack that each level takes. Optimised code takes less, at
// no set moment, so these run in a process that has none.

const shapes = [
  ['a list', 'D.object({ next: D.nullable(self) })', '({ next: inner })', 'null'],
  [
    'a list through a bare function',
    'D.object({ next: D.nullable((input) => self(input)) })',
    '({ next: inner })',
    'null',
  ],
  [
    'a union of strict objects with checks',
    `D.oneOf(
      D.strict(D.object({ is: D.literal('branch'), of: D.optional(D.minLength(1)(D.array(self))) })),
      D.object({ is: D.literal('leaf') }),
    )`,
    "({ is: 'branch', of: [inner] })",
    "{ is: 'leaf' }",
  ],
]

/** The share of each release's depth that the build must reach. */
const SHARES: Record<Release, number> = { '5e56ed3': 0.8, b9ff645: 0.9, '12dff6c': 0.9 }

const deepest = ({ folder }: Build, prepare: string, [, decoder, wrap, leaf]: string[]) => {
  const code = `
    import * as D from 'fp-decode'
    import { compile } from 'fp-decode/compile'
    const self = D.recursive(() => ${decoder})
    const decode = ${prepare}
    const nest = (levels) => Array.from({ length: levels }).reduce((inner) => ${wrap}, ${leaf})
    let levels = 990
    while (levels > 0 && decode(nest(levels))._tag === 'Left') levels -= 10
    console.log(String(levels))`
  const args = ['--no-opt', '--no-maglev', '--input-type=module', '--eval', code]
  return Number(run(process.execPath, args, { cwd: folder }).stdout)
}

describe.each(['self', 'compile(self)'])('%s', (prepare) => {
  it.each(shapes)('reaches nearly the released depths, for %s', (...shape) => {
    const after = deepest(current, prepare, shape)
    for (const release of RELEASES) {
      const before = deepest(releases[release], prepare, shape)
      expect(before).toBeGreaterThan(500)
      expect(after).toBeGreaterThanOrEqual(SHARES[release] * before)
    }
  })
})
