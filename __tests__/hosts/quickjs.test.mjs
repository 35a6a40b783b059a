import assert from 'node:assert/strict'
import { test } from 'node:test'
import { buildSync } from 'esbuild'
import { getQuickJS } from 'quickjs-emscripten'
import { here } from './support.mjs'

const [{ text: bundle }] = buildSync({
  absWorkingDir: here,
  entryPoints: ['fixtures/quickjs.mjs'],
  bundle: true,
  globalName: 'fixture',
  write: false,
}).outputFiles

const quickJs = await getQuickJS()

const evaluate = (expression) => {
  const context = quickJs.newContext()
  // Small, so that QuickJS runs out of stack before the Node that hosts it does.
  context.runtime.setMaxStackSize(64 * 1024)
  const result = context.unwrapResult(context.evalCode(`${bundle}\n${expression}`))
  const value = result.consume(context.dump)
  context.dispose()
  return value
}

for (const way of ['plain', 'compiled']) {
  for (const recovery of ['withFallback', 'attempt', 'oneOf', 'alt']) {
    test(`in QuickJS, ${way} ${recovery} does not recover from the end of the stack`, () => {
      assert.deepEqual(evaluate(`fixture.overflow('${recovery}', '${way}')`), [['limit'], []])
    })
  }
}
