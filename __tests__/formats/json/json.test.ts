import { isUtf8 } from 'node:buffer'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { accepts, rejects, subject, valueOf } from '../../support/check.js'

const anything = D.fromJson(D.unknown)

describe('json', () => {
  it('copies any JSON value', () => {
    fc.assert(
      fc.property(fc.json(), (text) =>
        expect(valueOf(D.json, JSON.parse(text))).toEqual(JSON.parse(text)),
      ),
    )
  })

  it('refuses the rest, with a path', () => {
    for (const bad of [undefined, NaN, 1n, () => 1, new Date()])
      rejects(D.json, { a: [bad] }, /^a\[0\]: expected/)
    const cycle: unknown[] = []
    cycle.push(cycle, cycle)
    rejects(D.json, cycle, /cyclic/)
  })
})

describe.each([
  ['with', TextDecoder],
  ['without', undefined],
])('fromJson %s a TextDecoder', (_, provided) => {
  const original = TextDecoder
  beforeAll(() => Object.assign(globalThis, { TextDecoder: provided }))
  afterAll(() => Object.assign(globalThis, { TextDecoder: original }))

  const text = '{\r\n  "name": "Zoë 😀"\r\n}\r\n'
  const utf16 = (content: string) => Buffer.from(content, 'utf16le')
  const utf8 = [...Buffer.from(text)]
  const shared = new Uint8Array(new SharedArrayBuffer(utf8.length))
  shared.set(utf8)

  it.each([
    ['text with a byte-order mark', `\ufeff${text}`],
    ['UTF-8', new TextEncoder().encode(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', utf16(`\ufeff${text}`)],
    ['UTF-16BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16LE', utf16(text)],
    ['UTF-16BE', utf16(text).swap16()],
    ['an ArrayBuffer', Uint8Array.from(utf8).buffer],
    ['an ArrayBuffer of another realm', runInNewContext(`Uint8Array.of(${utf8}).buffer`)],
    ['a SharedArrayBuffer', shared.buffer],
    ['signed bytes', Int8Array.from(utf8)],
    ['a DataView of a part', new DataView(Uint8Array.of(1, ...utf8, 1).buffer, 1, utf8.length)],
    ['UTF-16 at an odd offset', Uint8Array.of(1, ...utf16(text)).subarray(1)],
  ])('reads %s', (_, input) => {
    accepts(D.fromJson(D.object({ name: D.string })), input, { name: 'Zoë 😀' })
  })

  it('names a wrong encoding', () => {
    rejects(
      anything,
      Buffer.from('{\n"name": "Zoë"}', 'latin1'),
      /^invalid UTF-8 on line 2: .*Windows-1252/,
    )
    rejects(anything, utf16(text).subarray(0, 9), /^invalid UTF-16LE/)
    rejects(anything, Uint8Array.of(0xff, 0xfe, 0, 0, 0x31, 0, 0, 0), /UTF-32/)
    rejects(anything, utf16(text).toString(), /wrong encoding/)
    rejects(anything, {}, 'expected JSON text or its bytes, got an object')
    rejects(anything, utf16('"\ud83d"'), /^invalid UTF-16LE/)
    rejects(anything, new ArrayBuffer(0), /text is empty/)
    rejects(anything, { [Symbol.toStringTag]: 'ArrayBuffer', length: 1, 0: 0x31 }, /ArrayBuffer/)
  })

  it('takes just the bytes that are UTF-8', () => {
    const byte = fc.constantFrom(0x41, 0x25, 0x80, 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xed, 0xf0, 0xf4)
    const tested = subject(anything)
    fc.assert(
      fc.property(fc.array(byte, { maxLength: 4 }), (inside) => {
        const bytes = Buffer.of(0x22, ...inside, 0x22)
        const expected = isUtf8(bytes) ? JSON.parse(bytes.toString()) : undefined
        expect(E.getOrElseW(() => undefined)(tested(bytes))).toBe(expected)
      }),
    )
  })
})

describe('fromJson', () => {
  it.each([
    ['', /text is empty/],
    ['{\r\n "a": 1,\r\n}', /line 2, column 8: a trailing comma/],
    ["{'a': 1}", /column 2: strings need straight double quotes/],
    ['{a: 1}', /a key in double quotes/],
    ['// hi\n1', /no comments/],
    ['{"a": [1', /ends too early/],
    ['{"a" 1}', /a colon/],
    ['[1 2]', /a comma or \]/],
    ['"C:\\Users"', /backslash/],
    ['"a\nb"', /line break/],
    ['{}\n{}', /line 2, column 1: expected the end/],
    ['[\u00a01]', /invisible/],
    ['[NaN]', /no NaN/],
    ['```json\n1\n```', /Markdown/],
    ['[yes]', /expected a value/],
  ])('says where and why %j is not JSON', (input, why) => {
    rejects(anything, input, why)
  })

  it('agrees with JSON.parse on damaged text, and blames no place before the damage', () => {
    const tested = subject(anything)
    fc.assert(
      fc.property(fc.json(), fc.nat(), fc.constantFrom(...'"\\,:[]{}x'), (json, at, junk) => {
        const cut = at % (json.length + 1)
        const damaged = json.slice(0, cut) + junk + json.slice(cut)
        const result = tested(damaged)
        expect(result._tag).toBe(E.tryCatch(() => JSON.parse(damaged), String)._tag)
        if (E.isRight(result)) return
        const column = Number(/line 1, column (\d+)/.exec(result.left.message)![1])
        // A word such as "false" or an escape such as \u0000 is blamed from its start.
        expect(column).toBeGreaterThan(cut - 6)
      }),
    )
  })
})
