// Holds `localTime` and `localDateTime` against Chromium's inputs, which empty a value that isn't valid.
// To run it alone, after `npm run build`: node __tests__/runtimes/local-times.mjs
import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findChromium, openPage } from './browser.mjs'

/** Every text that has one of each list's parts, in order. */
const combine = (...lists) =>
  lists.reduce((starts, parts) => starts.flatMap((start) => parts.map((part) => start + part)))

const times = combine(
  ['00:00', '09:30', '23:59', '24:00', '23:60', '9:30', '0930', ' 09:30', '٠٩:٣٠'],
  ['', ':00', ':59', ':60', ':5', ':15.', ':15.5', ':15.250', ':15.1234', ':15,5', '.5'],
  ['', 'Z', '+01:00', '\n'],
)
const dates = combine(
  [
    '0000',
    '0001',
    '999',
    '1900',
    '2000',
    '2024',
    '2025',
    '02025',
    '+2025',
    '10000',
    '20100',
  ].concat(['275760', '300000', '1000000']),
  ['-00', '-01', '-02', '-04', '-09', '-12', '-13', '-1'],
  ['-00', '-01', '-12', '-14', '-28', '-29', '-30', '-31', '-32'],
)
const dateTimes = [
  ...combine(dates, ['T', ' ', 't'], ['09:30']),
  ...combine(['2025-01-31T'], times),
]

/** The value that each text leaves in an input of the type. */
const scriptFor = (cases) => `
  const valuesIn = ([type, texts]) => {
    const input = Object.assign(document.createElement('input'), { type })
    return texts.map((value) => Object.assign(input, { value }).value)
  }
  fetch('/outcome', { method: 'POST', body: JSON.stringify(${JSON.stringify(cases)}.map(valuesIn)) })`

/** Chromium's dates end where those of JavaScript do, on 13 September 275760. */
const isPastLastDate = (text) => /^\d{6}-/.test(text) && text > '275760-09-13'

/** An input can be set to these, but sends them with a `T` and without the padding. */
const isRespelled = (text) => text.includes(' ') || /^0\d{4}/.test(text)

export const checkLocalTimes = async () => {
  const { localTime, localDateTime } = await import('../../dist/index.mjs')
  const cases = [
    ['time', times, localTime],
    ['datetime-local', dateTimes, localDateTime],
  ]
  const folder = mkdtempSync(join(tmpdir(), 'fp-decode-'))
  const script = scriptFor(cases.map(([type, texts]) => [type, texts]))
  const outcome = await openPage({ folder, script, path: '/' }).finally(() =>
    rmSync(folder, { recursive: true, maxRetries: 5 }),
  )

  for (const [index, [, texts, { is }]] of cases.entries()) {
    const values = outcome[index]
    const valid = new Set(texts.filter((_, at) => values[at]))
    const refused = (all) => [...all].filter((text) => text && !is(text))
    assert.ok(valid.size > 10 && valid.size < texts.length / 2)
    assert.deepEqual(refused(values), [])
    assert.deepEqual(refused(valid), [...valid].filter(isRespelled))
    const accepted = texts.filter(is)
    assert.deepEqual(
      accepted.filter((text) => !valid.has(text)),
      accepted.filter(isPastLastDate),
    )
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const version = findChromium()
  await checkLocalTimes()
  console.log(`ok, with Chromium ${version}`)
}
