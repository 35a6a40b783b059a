import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import webhooks from '@octokit/webhooks-examples'
import { bin, output, root, run, scratch } from '../support/process.js'

const lines = (name: string) =>
  output(bin('tsx'), [`docs/examples/${name}.ts`])
    .trimEnd()
    .split('\n')

const envFolder = scratch()

describe('the demo', () => {
  const folder = scratch()
  const payload = webhooks.find(({ name }) => name === 'issues')!.examples[0]
  const demo = (content: string | Buffer) => {
    writeFileSync(join(folder, 'payload.json'), content)
    return run('npm', ['run', '--silent', 'demo', '--', 'payload.json'], { cwd: folder })
  }

  it('decodes every real payload, and shows the error of a damaged one', () => {
    expect(lines('webhooks')).toEqual(
      expect.arrayContaining([
        '29 issues events, such as',
        '29 pull_request events, such as',
        '7 push events, such as',
        '  number: expected a number, got "1"',
      ]),
    )
  })

  it('reads a file saved by PowerShell as it does a clean one', () => {
    const clean = demo(JSON.stringify(payload))
    expect(clean).toMatchObject({ status: 0, stdout: expect.stringContaining('edited #1') })
    const text = `\ufeff${JSON.stringify(payload, null, 2).replaceAll('\n', '\r\n')}`
    expect(demo(Buffer.from(text, 'utf16le'))).toEqual(clean)
  })

  it('exits with the message for a bad file', () => {
    const { status, stderr } = demo(JSON.stringify({ ...payload, sender: null }))
    expect([status, stderr.split('\n')[1]]).toEqual([1, 'sender: expected an object, got null'])
  })
})

it('fetch tells the ways to fail apart', () => {
  expect(lines('fetch')).toEqual([
    'Ada (no email) joined in 2024',
    'DecoderError: email: expected an email address, got "bob"',
    'DecoderError: invalid JSON at line 1, column 1: expected a value',
    'Error: HTTP 404',
  ])
})

it('config has defaults, and keeps its secret', () => {
  const unset = { PORT: undefined, VERBOSE: undefined, WEBHOOK_URL: undefined }
  const config = (env: object) =>
    run(bin('tsx'), ['docs/examples/config.ts'], { env: { ...unset, ...env } })
  expect(config({ API_KEY: 'k'.repeat(16), VERBOSE: 'yes' }).stdout).toBe(
    'port 3000, verbose true, webhook off\n',
  )
  expect(config({ API_KEY: 'hunter2', PORT: '0' })).toMatchObject({
    status: 1,
    stderr: 'PORT: expected at least 1\nAPI_KEY: expected at least 16 characters\n',
  })
})

it('config reads a .env file with a byte-order mark, and refuses one in UTF-16', () => {
  const file = join(envFolder, '.env')
  const config = (encoding: BufferEncoding) => {
    const text = `\ufeffPORT=8080\r\n  # Logs\r\n\tVERBOSE=on\r\nAPI_KEY=${'k'.repeat(16)}\r\n`
    writeFileSync(file, Buffer.from(text, encoding))
    const args = [`--env-file=${file}`, '--import=tsx', 'docs/examples/config.ts']
    const env = { PORT: undefined, VERBOSE: undefined, WEBHOOK_URL: undefined }
    return run(process.execPath, args, { env })
  }
  expect(config('utf8').stdout).toBe('port 8080, verbose true, webhook off\n')
  expect(config('utf16le')).toMatchObject({ status: 1, stderr: expect.stringContaining('UTF-16') })
})

it('hono answers 400 with field errors', () => {
  const errors = {
    email: ['expected an email address, got "ada"'],
    password: ['expected at least 12 characters'],
    admin: ['unknown key'],
  }
  expect(lines('hono')).toEqual(['201 {"hello":"Ada"}', `400 ${JSON.stringify({ errors })}`])
})

/** Starts an example that is a server, and gives its answer to one request. */
const answerOf = async (name: string, path: string, request: RequestInit) => {
  const server = spawn(process.execPath, ['--import=tsx', `docs/examples/${name}.ts`], {
    cwd: root,
    env: { ...process.env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'exit')
  try {
    for await (const url of createInterface(server.stdout)) {
      const response = await fetch(url + path, { method: 'POST', ...request })
      return { status: response.status, text: await response.text() }
    }
    throw new Error(`${name} did not start`)
  } finally {
    server.kill()
    await exited
  }
}

it('signup shows a name that is taken together with a bad age', async () => {
  const body = new URLSearchParams({ name: 'admin', age: '3' })
  const { status, text } = await answerOf('signup', '/', { body })
  expect(status).toBe(400)
  expect(text).toContain('id="name-error">This name is taken<')
  expect(text).toContain('id="age-error">Enter 13 or more<')
})

it('service starts, and places an order', async () => {
  const { status, text } = await answerOf('service', '/shops/7/orders', {
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ email: 'ada@example.com', items: [{ sku: 'TEA-1', count: 2 }] }),
  })
  expect([status, JSON.parse(text).id]).toEqual([201, 1])
})
