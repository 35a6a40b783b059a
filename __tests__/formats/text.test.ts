import fc from 'fast-check'
import * as D from 'fp-decode'
import { accepts, rejects, subject } from '../support/check.js'

describe('numbers', () => {
  it.each([
    [' 42 ', 42],
    ['+1', 1],
    ['.5', 0.5],
    ['5.', 5],
    ['1e3', 1000],
    ['007', 7],
    ['-0', -0],
    ['0e999\r\n', 0],
  ])('numberFromString reads %j', (text, value) => accepts(D.numberFromString, text, value))

  it.each([
    ['', /blank/],
    [' ', /blank/],
    ['0x10', /hexadecimal/],
    ['1,5', /comma/],
    ['1 000', /separators/],
    ['Infinity', /finite/],
    ['12px', /a decimal number, got "12px"/],
    ['1e999', /range/],
    ['1e-999', /range/],
  ])('numberFromString says why it refuses %j', (text, why) => {
    rejects(D.numberFromString, text, why)
  })

  it('reads what String writes', () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true })
    fc.assert(fc.property(finite, (n) => accepts(D.numberFromString, String(n), n + 0)))
    fc.assert(fc.property(fc.maxSafeInteger(), (n) => accepts(D.intFromString, String(n), n)))
    fc.assert(fc.property(fc.bigInt(), (n) => accepts(D.bigintFromString, String(n), n)))
  })

  it('refuses integers beyond 2^53', () => {
    accepts(D.int, 2 ** 53 - 1)
    rejects(D.int, 2 ** 53, /safe integer/)
    rejects(D.intFromString, '-9007199254740993', /safe integer/)
    rejects(D.intFromString, '1.000', /whole number/)
    rejects(D.bigintFromString, '', /blank/)
    rejects(D.bigintFromString, '1'.repeat(10_001), /at most 10000 characters/)
    accepts(D.bigintFromString, ' +1 ', 1n)
    accepts(D.intFromString, '-0', 0)
    rejects(D.bigint, 1, 'expected a bigint, got 1')
  })
})

it('booleanFromString reads the usual words in any case', () => {
  for (const text of ['TRUE', '1', 'Yes', ' on\r']) accepts(D.booleanFromString, text, true)
  for (const text of ['False', '0', 'NO', 'off']) accepts(D.booleanFromString, text, false)
  for (const text of ['', 'y', '2', 'truely']) rejects(D.booleanFromString, text, /true or false/)
})

it.each([
  [
    'email',
    D.email,
    ["o'brien+x@mail.example.co", 'A@xn--bcher-kva.ch'],
    ['a@b', 'a..b@c.d', 'a@-b.c', ' a@b.c', 'a@b.c\n', `${'a'.repeat(251)}@b.c`],
  ],
  [
    'uuid',
    D.uuid,
    ['00000000-0000-0000-0000-000000000000', '0190A3B2-7C4D-7E5F-8A6B-1C2D3E4F5A6B'],
    ['0190a3b27c4d7e5f8a6b1c2d3e4f5a6b', 'g0000000-0000-0000-0000-000000000000'],
  ],
  [
    'url',
    D.url,
    ['http://intranet', 'HTTPS://bücher.ch/ü?q#f', 'http://[::1]:80', 'https://a.b/{c}'],
    [
      'javascript:0',
      'ftp://a',
      'http:a',
      'http:///a',
      'http://a:99999',
      ' http://a',
      'http://a\n.b',
      'http://a\\@b',
      '//a',
    ],
  ],
])('%s', (format, decoder, good, bad) => {
  for (const text of good) accepts(decoder, text)
  for (const text of bad) {
    expect(rejects(decoder, text, /^expected an? /).issues).toMatchObject([
      { code: 'format', expected: format },
    ])
  }
})

// Anything worse than linear would not finish.
it('refuses 10 MB of near-matching text', () => {
  const fill = (unit: string) => unit.repeat(1e7 / unit.length)
  const cases: [D.Decoder<unknown>, string[]][] = [
    [D.numberFromString, [`${fill('1')}x`, `${fill(' ')}x`, `1.${fill('1')}e`, `1${fill(' ')}x`]],
    [D.intFromString, [`${fill('1')}x`, fill('1')]],
    [D.bigintFromString, [fill('1')]],
    [D.booleanFromString, [`${fill(' ')}x`, `1${fill(' ')}x`]],
    [D.email, [fill('a.'), `a@${fill('a-')}`]],
    [D.uuid, [fill('a')]],
    [D.url, [`http://${fill('a')} `, `http://a/${fill('a/')} `, `http://${fill('üé漢字')}`]],
    [
      D.dateFromIso,
      [`2025-01-01T00:00:00.${fill('1')}x`, `2025-01-01T00:00${fill(' ')}x`, fill(' ')],
    ],
    [D.fromJson(D.unknown), [fill('['), `"${fill('\\n')}`, `${fill(' ')}x`]],
  ]
  for (const [decoder, texts] of cases) {
    const tested = subject(decoder)
    for (const text of texts) {
      expect(tested(text)).toMatchObject({
        left: { issues: [{ code: expect.stringMatching(/format|too_big/) }] },
      })
    }
  }
})
