// Fills in docs/examples/signup.ts in Chromium. To run it alone, after `npm run build` and an `npm ci`
// in this folder: node __tests__/runtimes/signup.mjs [SCREENSHOT.png]
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { launch } from './browser.mjs'

const root = fileURLToPath(new URL('../..', import.meta.url))

const PASSWORD = 'correct horse battery'
const REQUIRED = 'This field is required'
const TAKEN = 'This name is taken'
const MARKUP = '"><script>document.title = 1</script>'

const startServer = async () => {
  const server = spawn(process.execPath, ['--import=tsx', 'docs/examples/signup.ts'], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  for await (const url of createInterface(server.stdout)) return { server, url }
  throw new Error('the example did not start')
}

const checkForm = async (page, url, enctype, screenshot) => {
  const field = (name) => page.locator(`[name="${name}"]`)
  const fill = async (values) => {
    for (const [name, value] of Object.entries(values)) await field(name).fill(value)
  }
  /** Gives the status, and the error that each field is described by. */
  const submit = async () => {
    await page.locator('form').evaluate((form, type) => (form.enctype = type), enctype)
    const [response] = await Promise.all([page.waitForNavigation(), page.click('button')])
    assert.ok((await response.request().headerValue('content-type')).startsWith(enctype))
    assert.doesNotMatch(await response.text(), /hunter|horse/)
    const errors = await page.locator('[aria-invalid=true]').evaluateAll((fields) =>
      fields.map((one) => {
        const error = one.ownerDocument.getElementById(one.getAttribute('aria-describedby'))
        return [one.name, error.textContent]
      }),
    )
    return [response.status(), Object.fromEntries(errors)]
  }
  const hasFiles = enctype === 'multipart/form-data'
  const choose = (name, mimeType) =>
    hasFiles && field('avatar').setInputFiles({ name, mimeType, buffer: Buffer.from('1234') })
  const passwords = { password: PASSWORD, confirm: PASSWORD }

  await page.goto(url)
  assert.deepEqual(await submit(), [
    400,
    {
      name: REQUIRED,
      age: REQUIRED,
      topics: REQUIRED,
      password: REQUIRED,
      confirm: REQUIRED,
    },
  ])

  const typed = { name: 'admin', age: '3,5', 'links[2].label': 'Zoë & co', 'links[2].url': MARKUP }
  await fill({ ...typed, password: 'hunter2hunter2', confirm: 'hunter3' })
  await field('newsletter').check()
  await field('topics').selectOption(['parsers', 'testing'])
  await choose('notes.txt', 'text/plain')
  assert.deepEqual(await submit(), [
    400,
    {
      name: TAKEN,
      age: 'Enter a whole number',
      'links[2].url': 'Enter a web address that starts with http:// or https://',
      ...(hasFiles && { avatar: 'Choose an image' }),
      confirm: 'The passwords differ',
    },
  ])
  for (const [name, value] of Object.entries({ ...typed, password: '', confirm: '' })) {
    assert.equal(await field(name).inputValue(), value)
  }
  assert.equal(await page.locator('script').count(), 0)
  if (screenshot) await page.screenshot({ path: screenshot, fullPage: true })

  await fill({ age: '036', 'links[2].url': 'https://example.com', ...passwords })
  assert.deepEqual(await submit(), [400, { name: TAKEN }])

  // The checkbox and the topics were set three pages ago.
  const name = hasFiles ? '007' : '008'
  await fill({ name, ...passwords })
  await choose('me.png', 'image/png')
  assert.deepEqual(await submit(), [201, {}])
  assert.deepEqual(JSON.parse(await page.textContent('pre')), {
    name,
    age: 36,
    newsletter: true,
    topics: ['parsers', 'testing'],
    links: [{ label: 'Zoë & co', url: 'https://example.com' }],
    avatar: hasFiles ? 'me.png (4 bytes)' : null,
  })
}

const checkJson = async (page, url) => {
  await page.goto(url)
  const post = (body) =>
    page.evaluate(async (text) => {
      const response = await fetch('/api', { method: 'POST', body: text })
      return [response.status, await response.json()]
    }, JSON.stringify(body))
  const profile = { name: 'Ada', age: 36, newsletter: false, topics: ['types'], links: [] }
  const body = { ...profile, password: PASSWORD, confirm: PASSWORD }

  const errors = { age: ['Enter a number'], confirm: ['The passwords differ'] }
  assert.deepEqual(await post({ ...body, age: '36', confirm: 'other' }), [400, { errors }])
  assert.deepEqual(await post(body), [201, { ...profile, avatar: null }])
  assert.deepEqual(await post(body), [400, { errors: { name: [TAKEN] } }])
}

export const checkSignup = async (screenshot) => {
  const { server, url } = await startServer()
  const exited = once(server, 'exit')
  let browser
  try {
    browser = await launch()
    const page = await browser.newPage({ viewport: { width: 720, height: 600 } })
    await checkForm(page, url, 'application/x-www-form-urlencoded')
    await checkForm(page, url, 'multipart/form-data', screenshot)
    await checkJson(page, url)
  } finally {
    server.kill()
    await Promise.all([exited, browser?.close()])
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await checkSignup(process.argv[2])
  console.log('ok')
}
