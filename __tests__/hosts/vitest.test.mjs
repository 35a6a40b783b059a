import assert from 'node:assert/strict'
import { test } from 'node:test'
import { runNode } from './support.mjs'

const reportOf = (name) => {
  const { status, printed } = runNode(
    'node_modules/vitest/vitest.mjs',
    'run',
    '--root=fixtures',
    '--reporter=default',
    `--testNamePattern=^${name}$`,
  )
  assert.equal(status, 1, printed)
  assert.doesNotMatch(printed, /private member|TypeError|Unhandled/)
  assert.match(printed, /Tests +1 failed/)
  return printed
}

test('vitest shows a diff of a Left and a Right', () => {
  const report = reportOf('against a Right')
  assert.match(report, /^- +"_tag": "Right"/m)
  assert.match(report, /^\+ .*expected a number, got .*first/m)
})

test('vitest shows a diff of two Lefts', () => {
  const report = reportOf('against another Left')
  assert.match(report, /^- .*got .*third/m)
  assert.match(report, /^\+ .*got .*second/m)
})

test('vitest shows what forceDecode threw, and where', () => {
  assert.match(
    reportOf('thrown'),
    /DecoderError: expected a number, got "fourth"\s+❯ vitest\.spec\.mjs:\d+/,
  )
})
