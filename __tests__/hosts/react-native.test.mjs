// React Native has a URL and a URLSearchParams of its own, which follow the standard only in part.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'node:test'
import { transformSync } from '@babel/core'
import * as D from 'fp-decode'
import { flag, fromForm } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { some } from 'fp-ts/lib/Option.js'
import { here } from './support.mjs'

const presets = [['module:@react-native/babel-preset', { enableBabelRuntime: false }]]

/** Its tarball is enough. To install two releases would add hundreds of packages that no test runs. */
const sourcesOf = (release) => {
  const cwd = join(here, '.scratch', `react-native-${release}`)
  const sources = 'package/Libraries/Blob'
  if (!existsSync(join(cwd, sources))) {
    mkdirSync(cwd, { recursive: true })
    execFileSync('npm', ['pack', '--silent', `react-native@${release}`], { cwd })
    execFileSync('tar', ['xzf', `react-native-${release}.tgz`, sources], { cwd })
  }
  return join(cwd, sources)
}

/** Runs one of its source files, with no native module behind it. */
const load = (release, name) => {
  const filename = join(sourcesOf(release), `${name}.js`)
  const { code } = transformSync(readFileSync(filename, 'utf8'), {
    cwd: here,
    filename,
    presets,
    configFile: false,
  })
  const exports = {}
  const require = (path) => (path === './URLSearchParams' ? load(release, 'URLSearchParams') : null)
  // eslint-disable-next-line no-new-func
  new Function('exports', 'require', code)(exports, require)
  return exports
}

const ADDRESSES = {
  good: [
    'https://Example.com',
    'HTTP://a_b:65535/c',
    'http://u:p@[::1]#x',
    'http://127.0.0.1',
    'https://bücher.ch',
  ],
  bad: [
    'http://[',
    'http://a:65536',
    'http://1.2.3.256',
    'http://a:b',
    'http://a^b',
    'http://@',
    'http://%',
  ],
}

const search = fromForm(
  D.object({ n: D.optional(D.int), tok: D.string, tags: D.array(D.string), debug: flag }),
)
const value = { n: some(1), tok: 'YQ==', tags: ['é 100%', 'b'], debug: true }

for (const release of ['0.79.7', '0.89.1']) {
  const own = load(release, 'URL')

  const inApp = (name, check) =>
    test(`${release}: ${name}`, () => {
      const { URL, URLSearchParams } = globalThis
      Object.assign(globalThis, { URL: own.URL, URLSearchParams: own.URLSearchParams })
      try {
        check()
      } finally {
        Object.assign(globalThis, { URL, URLSearchParams })
      }
    })

  inApp('fromForm reads a query string', () => {
    assert.deepEqual(search.forceDecode('?n=1&tok=YQ==&tags=%C3%A9+100%&tags=b&debug'), value)
  })

  inApp('fromForm reads and writes its URLSearchParams', () => {
    const query = toEncoder(search)(value)
    assert(query instanceof own.URLSearchParams)
    for (const input of [query, String(query)]) assert.deepEqual(search.forceDecode(input), value)
    assert.match(search(new own.URL('https://a.b/?n=1')).left.message, /pass its searchParams/)
  })

  inApp('url gives what it does on Node', () => {
    assert.deepEqual(
      [...ADDRESSES.good, ...ADDRESSES.bad].filter((text) => D.url.is(text)),
      ADDRESSES.good,
    )
  })
}

test('a name with no value raises a flag, though React Native has undefined for it', () => {
  const { URLSearchParams } = load('0.89.1', 'URL')
  assert.equal(search.forceDecode(new URLSearchParams('tok=a&debug')).debug, true)
})
