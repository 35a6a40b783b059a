import { join } from 'node:path'
import { bin, output, runModule, scratch } from '../support/process.js'

const folder = scratch()

it('is clean under publint and attw', () => {
  const packed = output('npm', ['pack', '--ignore-scripts', '--pack-destination', folder])
  const tarball = join(folder, packed.trim().split('\n').at(-1)!)
  expect(output(bin('publint'), ['--strict', tarball])).toContain('All good')
  expect(output(bin('attw'), [tarball])).toContain('No problems found')
})

it('keeps no decoder that was dropped', () => {
  const survivors = runModule(
    `
    import { setImmediate } from 'node:timers/promises'
    import * as D from 'fp-decode'
    const use = (n) => {
      const member = D.object({ ['k' + n]: D.array(D.recursive(() => union)) })
      const union = D.oneOf(member, D.object({ other: D.literal(n) }))
      union({ ['k' + n]: [{}] })
      return new WeakRef(member)
    }
    const made = Array.from({ length: 100_000 }, (_, n) => use(n))
    await setImmediate()
    gc()
    console.log(made.filter((ref) => ref.deref()).length)
  `,
    '--expose-gc',
  )
  // The engine's own caches may hold the last few.
  expect(Number(survivors)).toBeLessThan(100)
})

it("reads a form in memory that doesn't grow with its indexes", () => {
  const code = `
    import * as D from 'fp-decode'
    import { fromForm } from 'fp-decode/coerce'
    const fields = Array.from({ length: 1000 }, (_, n) => 'k' + n + '[1000]'.repeat(31) + '=1')
    console.log(fromForm(D.unknown)(fields.join('&'))._tag)
  `
  expect(runModule(code, '--max-old-space-size=100')).toBe('Right\n')
})

it('gives the same dates in any time zone', () => {
  const code = `console.log(require('fp-decode').dateFromIso.forceDecode('2025-01-31').getTime())`
  for (const TZ of ['Asia/Kolkata', 'America/Los_Angeles']) {
    const printed = output(process.execPath, ['--input-type=commonjs', '--eval', code], {
      env: { TZ },
    })
    expect(Number(printed)).toBe(Date.UTC(2025, 0, 31))
  }
})
