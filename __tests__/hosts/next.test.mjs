import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { gzipSync } from 'node:zlib'
import { none, some } from 'fp-ts/lib/Option.js'
import { here } from './support.mjs'

// One app, fixtures/next, is built for production by each of Next's bundlers, and served on loopback.

const NEXT = join(here, 'node_modules/next/dist/bin/next')
const cwd = join(here, 'fixtures/next')

/** The most that four fields may add to a page, in gzipped bytes. */
const CEILINGS = { 'four-fields': 5500, mini: 1500 }

const optionsFor = (bundler) => ({
  cwd,
  env: {
    ...process.env,
    BUNDLER: bundler,
    NEXT_TELEMETRY_DISABLED: '1',
    // Next would otherwise ask the registry for what it misses in a lock file.
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
    NO_COLOR: '1',
  },
})

const addressOf = (server) =>
  new Promise((resolve, reject) => {
    let printed = ''
    server.stdout.on('data', (text) => {
      printed += text
      if (printed.includes('Ready')) resolve(printed.match(/http:\/\/127\.0\.0\.1:\d+/)[0])
    })
    server.on('exit', () => reject(new Error(`next start exited\n${printed}`)))
  })

const unescaped = (html) => html.replaceAll('&quot;', '"').replaceAll('&amp;', '&')

for (const bundler of ['turbopack', 'webpack']) {
  describe(`Next.js with ${bundler}`, () => {
    const options = optionsFor(bundler)
    let server, address
    const request = (path, init) => fetch(new URL(path, address), init)
    const textOf = async (path, init) => (await request(path, init)).text()

    before(async () => {
      execFileSync(process.execPath, [NEXT, 'build', `--${bundler}`], options)
      const args = [NEXT, 'start', '--hostname=127.0.0.1', '--port=0']
      server = spawn(process.execPath, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] })
      address = await addressOf(server)
    })

    after(() => {
      server?.kill('SIGKILL')
      rmSync(join(cwd, '.scratch', bundler), { recursive: true, force: true })
    })

    /** The gzipped bytes of all the scripts that a page loads. */
    const sizeOf = async (page) => {
      const paths = new Set((await textOf(page)).match(/static\/[\w/.~-]+\.js/g))
      const scripts = await Promise.all([...paths].map((path) => textOf(`/_next/${path}`)))
      return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0)
    }

    for (const [page, ceiling] of Object.entries(CEILINGS)) {
      test(`${page} adds at most ${ceiling} bytes to a page`, async (t) => {
        const added = (await sizeOf(page)) - (await sizeOf('bare'))
        t.diagnostic(`${added} bytes`)
        assert(added > ceiling / 2 && added <= ceiling, `it adds ${added} bytes`)
      })
    }

    /** Posts the page's form as a browser without JavaScript does, and gives the action's state. */
    const submit = async (fields) => {
      const body = new FormData()
      const hidden = /<input type="hidden" name="([^"]+)"(?: value="([^"]*)")?/g
      for (const [, name, value = ''] of (await textOf('profile')).matchAll(hidden)) {
        body.append(name, unescaped(value))
      }
      for (const field of Object.entries(fields)) body.append(...field)
      const page = await textOf('profile', { method: 'POST', body, headers: { origin: address } })
      return JSON.parse(unescaped(page.match(/<output>(.*?)<\/output>/)[1]))
    }

    test('a server action decodes its form, and returns fieldErrors', async () => {
      const picture = new File([], '', { type: 'application/octet-stream' })
      assert.deepEqual(await submit({ name: 'Ada', age: '36', picture }), {
        saved: { name: 'Ada', age: some(36), picture: none },
      })
      const { errors } = await submit({ name: 'A', age: 'old' })
      assert.deepEqual(Object.keys(errors), ['name', 'age'])
    })

    test('a route handler decodes its body under auto, and answers with problem details', async () => {
      const post = (body) => request('orders', { method: 'POST', body: JSON.stringify(body) })
      const order = { id: 1, placedAt: '2025-01-31T09:30:00Z' }
      assert.deepEqual(await (await post([order])).json(), { year: 2025, isGenerated: false })
      const many = Array(5000).fill(order)
      assert.deepEqual(await (await post(many)).json(), { year: 2025, isGenerated: true })

      const refused = await post([{ ...order, id: 'one' }])
      const { errors } = await refused.json()
      assert.deepEqual([refused.status, errors.map(({ pointer }) => pointer)], [400, ['#/0/id']])
    })
  })
}
