import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { after } from 'node:test'
import { here } from './support.mjs'

/**
 * A user's project, with these files and this package's tools. It gives a function that runs a script
 * there in Node, fails if that does, and gives all that it printed.
 */
export const project = (files) => {
  const cwd = mkdtempSync(join(tmpdir(), 'fp-decode-'))
  after(() => rmSync(cwd, { recursive: true }))
  symlinkSync(join(here, 'node_modules'), join(cwd, 'node_modules'))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return (...args) => {
    const env = { ...process.env, NO_COLOR: '1' }
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd,
      env,
      encoding: 'utf8',
    })
    assert.equal(status, 0, stdout + stderr)
    return stdout + stderr
  }
}

export const PRECOMPILE = [
  'node_modules/fp-decode/dist/cli/index.mjs',
  ...['precompile', 'src/decoders.ts', '--out', 'src/decoders.generated.ts'],
]

/** `wayOfRunning` keeps a decoder busy, and then tells whose code reads its input. */
export const SOURCES = {
  'src/decoders.ts': `import * as D from 'fp-decode'
    import { pipe } from 'fp-ts/function'
    export const user = D.object({ id: pipe(D.int, D.min(1)), email: D.optional(D.email) })`,
  'src/way.ts': `import * as E from 'fp-ts/Either'
    import { isNone } from 'fp-ts/lib/Option.js'
    import { user } from './decoders'
    export const wayOfRunning = (): string => {
      for (let id = 1; id < 5000; id++) user({ id })
      let frame = ''
      const result = user({ get id() { frame = new Error().stack!.split('\\n')[2]!; return 1 } })
      if (E.isLeft(result) || !isNone(result.right.email)) return 'wrong'
      return /decoders.generated/.test(frame) ? 'precompiled' : /eval at/.test(frame) ? 'auto' : 'plain'
    }`,
}

export const IMPORTS = {
  plain: '',
  auto: `import 'fp-decode/auto'`,
  precompiled: `import './decoders.generated'`,
}

/** A test file for each way, which holds that the decoder runs in that way. */
export const testFiles = (prelude = '') =>
  Object.fromEntries(
    Object.entries(IMPORTS).map(([way, line]) => [
      `src/${way}.test.ts`,
      `${prelude}\n${line}
      import { wayOfRunning } from './way'
      test('${way}', () => expect(wayOfRunning()).toBe('${way}'))`,
    ]),
  )
