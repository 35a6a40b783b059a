import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'

const STRICT = "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self'"

const isRoot = process.getuid?.() === 0
const chromium = process.env.CHROMIUM ?? 'chromium'

/** Gives its version, installing Debian's package if there is no Chromium and that is allowed. */
export const findChromium = () => {
  if (spawnSync(chromium, ['--version']).error) {
    if (!isRoot) throw new Error('Install Chromium, or set CHROMIUM to its path.')
    execFileSync('apt-get', ['update'], { stdio: 'ignore' })
    execFileSync('apt-get', ['install', '--yes', 'chromium'], { stdio: 'ignore' })
  }
  return /[\d.]+/.exec(spawnSync(chromium, ['--version'], { encoding: 'utf8' }).stdout)[0]
}

/** Gives a Chromium that Playwright drives. */
export const launch = async () => {
  // Not imported at the top, since run.mjs is loaded before it has installed this.
  const { chromium } = await import('playwright-core')
  findChromium()
  const path = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' })
  return chromium.launch({ executablePath: path.trim(), args: ['--disable-quic'] })
}

/** Serves a script on a local page, and gives what it posts to /outcome. */
export const openPage = async ({ folder, script, path, isStrict }) => {
  const server = createServer(async (request, response) => {
    if (request.url === '/outcome') server.emit('outcome', JSON.parse(await text(request)))
    const isScript = request.url === '/page.js'
    response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    if (isStrict) response.setHeader('content-security-policy', STRICT)
    response.end(isScript ? script : '<script type="module" src="/page.js"></script>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const flags = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${mkdtempSync(join(folder, 'profile-'))}`,
    ...(isRoot ? ['--no-sandbox'] : []),
  ]
  const url = `http://127.0.0.1:${server.address().port}${path}`
  const browser = spawn(chromium, [...flags, url], { stdio: 'ignore' })
  const exited = once(browser, 'exit')
  try {
    const [outcome] = await once(server, 'outcome', { signal: AbortSignal.timeout(60_000) })
    return outcome
  } finally {
    browser.kill()
    await exited
    server.close().closeAllConnections()
  }
}
