import assert from 'node:assert/strict'
import { test } from 'node:test'
import * as D from 'fp-decode'
import { createSSRApp, reactive, readonly, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { errors, issues, message } from './support.mjs'

for (const [name, make] of errors) {
  test(`Vue's state holds ${name}`, () => {
    const held = [
      ref(make()).value,
      reactive({ error: make() }).error,
      readonly({ error: make() }).error,
    ]
    for (const error of held) {
      assert.deepEqual([error.message, error.issues, error.path], [message, issues, ['name']])
      assert.ok(error instanceof D.DecoderError)
      assert.deepEqual(Object.keys(D.fieldErrors(error)), ['name', 'tags[0]'])
    }
  })

  test(`a Vue component renders ${name}`, async () => {
    const app = createSSRApp({
      setup: () => ({ error: ref(make()) }),
      template: '<p>{{ error.issues[0].message }}</p>',
    })
    assert.equal(await renderToString(app), `<p>${issues[0].message}</p>`)
  })
}
