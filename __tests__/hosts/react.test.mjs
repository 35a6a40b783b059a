import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { text } from 'node:stream/consumers'
import { test } from 'node:test'
import { none, some } from 'fp-ts/lib/Option.js'
import { createElement, useActionState } from 'react'
import { renderToReadableStream } from 'react-dom/server'
import {
  createFromReadableStream,
  createServerReference,
  encodeReply,
} from 'react-server-dom-webpack/client'
import { here } from './support.mjs'

const save = createServerReference('actions#save')

const WithState = () => createElement('form', { action: useActionState(save, null)[1] })

const pages = {
  'an action': createElement('form', { action: save }),
  'a bound action': createElement('form', { action: save.bind(null, 7) }),
  useActionState: createElement(WithState),
}

/** The form that React renders, with its hidden fields, and with these filled in. */
const formOn = async (page, fields) => {
  const html = await text(await renderToReadableStream(page))
  const form = new FormData()
  const hidden = /<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g
  for (const [, name, value = ''] of html.matchAll(hidden)) {
    form.append(name, value.replaceAll('&quot;', '"'))
  }
  for (const field of Object.entries(fields)) form.append(...field)
  return form
}

const post = async (way, form) => {
  const request = new Response(form)
  const args = ['fixtures/action-server.mjs', way, request.headers.get('content-type')]
  const input = Buffer.from(await request.arrayBuffer())
  return JSON.parse(
    execFileSync(process.execPath, ['--conditions=react-server', ...args], { cwd: here, input }),
  )
}

const submit = async (parser, form) => post(parser, await encodeReply([form]))

/** What a browser has in FormData for a file input with no file. */
const NO_FILE = new File([], '', { type: 'application/octet-stream' })

for (const [name, page] of Object.entries(pages)) {
  test(`React, ${name}: its own fields are passed over, and no picture is wiped`, async () => {
    const form = await formOn(page, { name: 'Ada', bio: '', picture: NO_FILE })
    for (const parser of ['busboy', 'formData']) {
      const { sent, value } = await submit(parser, form)
      assert(Object.keys(sent).some((field) => field.startsWith('$ACTION_')))
      if (parser === 'busboy') assert.match(sent.picture, /^(undefined|blob)$/)
      assert.deepEqual(value, { name: 'Ada', bio: none })
    }
  })

  test(`React, ${name}: a form that is sent before its script has loaded`, async () => {
    const picture = new File(['1234'], 'me.png')
    const { value } = await post('unscripted', await formOn(page, { bio: 'Hi', picture }))
    assert.deepEqual(value, { bio: some('Hi'), picture: some('me.png') })
  })
}

test('React: a file that was chosen is a file, even with no bytes', async () => {
  const form = await formOn(pages['an action'], { picture: new File([], 'empty.txt') })
  assert.deepEqual((await submit('busboy', form)).value, { picture: some('empty.txt') })
})

test('React: an action can return its fieldErrors', async () => {
  const { reply } = await submit('busboy', await formOn(pages.useActionState, { picture: 'x' }))
  const options = { serverConsumerManifest: {} }
  assert.deepEqual(await createFromReadableStream(new Response(reply).body, options), {
    errors: { picture: ['expected a File, got "x"'] },
  })
})
