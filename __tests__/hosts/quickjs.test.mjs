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

const evaluate = (expression, spare) => {
  const context = quickJs.newContext()
  // Small, so that QuickJS runs out of stack before the Node that hosts it does.
  context.runtime.setMaxStackSize(64 * 1024 + spare)
  const result = context.unwrapResult(context.evalCode(`${bundle}\n${expression}`))
  const value = result.consume(context.dump)
  context.dispose()
  return value
}

for (const way of ['plain', 'compiled']) {
  for (const recovery of ['withFallback', 'attempt', 'oneOf', 'alt']) {
    test(`in QuickJS, ${way} ${recovery} does not recover from the end of the stack`, () => {
      // The stack may end at any call within a level.
      for (let spare = 0; spare < 768; spare += 64) {
        const codes = evaluate(`fixture.overflow('${recovery}', '${way}')`, spare)
        assert.deepEqual(codes, [['limit'], []], `with ${spare} more bytes`)
      }
    })
  }
}
