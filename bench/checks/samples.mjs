// What each check is given. `valid` and `invalid` are timed. `edges` only show where verdicts differ.
import { account, times } from '../shared/inputs.mjs'

export const SIZES = ['xs', 's', 'm', 'l', 'xl', 'xxl']
export const SIZE_ENUM = Object.fromEntries(SIZES.map((size) => [size.toUpperCase(), size]))

const WORDS = ['Ada', 'oak board', 'Zoë Müller', '東京都港区', 'a line of some length']
const LONG = ['x'.repeat(31), 'a sentence that runs on for a good while too long', 'é'.repeat(200)]
const NOT_NUMERIC = ['abc', '12px', '1,000', '--3', '1.2.3']
const UUIDS = times(8, (n) => account(n).id)
const INSTANTS = [
  '2024-02-29T12:30:00Z',
  '1999-12-31T23:59:59.999Z',
  '2031-07-04T06:05:00+02:00',
  '2025-10-09T18:00:41.250-07:00',
]

const slugs = {
  valid: ['a', 'order-17', 'cast-iron-casserole-24cm'],
  invalid: ['', 'No', '17-a', 'cast-iron-casserole 24cm'],
}
const sizes = { valid: SIZES, invalid: ['', 'S', 'xxxl', 3] }
const above = { valid: [1, 7.5, 42, 1e6], invalid: [-1, -0.5, -300], edges: [0, Infinity] }
const below = { valid: [1, 7.5, 42, -1e6], invalid: [101, 100.5, 3e4], edges: [100, -Infinity] }
const instants = {
  valid: INSTANTS,
  invalid: ['2024-13-01T00:00:00Z', '2024-01-01T25:00:00Z', 'January 1, 2024', '', '01/02/2024'],
  edges: [
    '2023-02-29T00:00:00Z',
    '2024-01-01T00:00:00',
    '2024-01-01 00:00:00Z',
    '2016-12-31T23:59:60Z',
    '2024-01-01',
  ],
}

const checks = {
  string: { valid: WORDS, invalid: [1, null, true] },
  number: { valid: [0, -3, 2.5, 1e9], invalid: ['1', null, true], edges: [NaN, Infinity] },
  min: above,
  greaterThan: above,
  max: below,
  lessThan: below,
  minLength: { valid: WORDS, invalid: ['', 'a', 'no'], edges: ['🙂🙂'] },
  maxLength: { valid: WORDS, invalid: LONG, edges: ['🙂'.repeat(20)] },
  lengthRange: { valid: WORDS, invalid: ['', 'no', ...LONG], edges: ['🙂🙂'] },
  nonEmptyArray: { valid: [[1], [1, 2, 3], times(8, Number)], invalid: [[]] },
  multipleOf: { valid: [0, 5, 120, -35, 1e6], invalid: [1, 12, 7.5, -33] },
  multipleOfCents: {
    valid: [0.07, 19.99, 5, 1234.5, 0.25],
    invalid: [0.001, 19.995, 1 / 3],
    edges: [0.1 + 0.2],
  },
  int: { valid: [0, 7, -12, 2 ** 40], invalid: [1.5, -0.1, 1e-9], edges: [2 ** 60] },
  bigint: { valid: [0n, -5n, 2n ** 70n], invalid: [1, '1', null] },
  minBigint: { valid: [0n, 5n, 2n ** 70n], invalid: [-1n, -(2n ** 70n)] },
  pattern: slugs,
  regex: slugs,
  startsWith: { valid: ['sku_1', 'sku_cast-iron-casserole'], invalid: ['', 'SKU_1', 'a sku_'] },
  endsWith: { valid: ['a.png', 'goods/7002.png'], invalid: ['', 'a.PNG', 'a.png.txt'] },
  literal: { valid: ['on'], invalid: ['off', '', 1] },
  literalUnion: sizes,
  nativeEnum: sizes,
  trim: { valid: [...WORDS, '  padded  ', 'a line\n'], invalid: [1, null] },
  toLowerCase: { valid: WORDS, invalid: [1, null] },
  toUpperCase: { valid: WORDS, invalid: [1, null] },
  email: {
    valid: [
      'a@b.co',
      'first.last@mail.example.com',
      'sales+eu@shop-2.example.org',
      'j_doe1987@example.net',
    ],
    invalid: ['', 'first.last', 'first.last@', 'a b@example.com', 'first.last@example..com'],
    edges: [
      "o'neil@example.com",
      'a@localhost',
      'a..b@example.com',
      'a=b@example.com',
      'a@-b.com',
      `${'a'.repeat(250)}@b.com`,
    ],
  },
  url: {
    valid: [
      'https://example.com',
      'https://cdn.shop.example.org/goods/7002.png?width=1200',
      'http://localhost:3000/a/b#top',
      'https://en.example.net/wiki/Caf%C3%A9',
      'http://192.168.0.12/status',
    ],
    invalid: ['', 'example.com', '/goods/7002.png', 'https://', 'https://exa mple.com'],
    edges: [
      'ftp://example.com',
      'https://example.com:70000',
      'https://example.com/a b',
      'https://münchen.example/ü',
      'http://999.1.1.1',
      ' https://example.com',
    ],
  },
  uri: {
    valid: [
      'postgres://app:secret@db.example.com:5432/shop?sslmode=require',
      'redis://localhost',
      'mailto:ada@example.com',
      'https://cdn.shop.example.org/goods/7002.png?width=1200',
    ],
    invalid: ['', 'example.com', '/goods/7002.png', 'https://exa mple.com'],
    edges: ['https://example.com/a b', 'https://münchen.example', 'a:%zz'],
  },
  uuid: {
    valid: [...UUIDS, UUIDS[0].toUpperCase()],
    invalid: ['', UUIDS[1].slice(1), `${UUIDS[2].slice(0, -1)}g`, UUIDS[3].replaceAll('-', '')],
    edges: ['12345678-1234-0234-0234-123456789abc'],
  },
  base64: {
    valid: [1, 8, 21, 64, 600].map((length) =>
      Buffer.from(times(length, (n) => n * 37)).toString('base64'),
    ),
    invalid: ['abc', 'ab=c', 'not base64!!', `${'QUJD'.repeat(20)}QU-_`],
    edges: ['', 'QR==', 'QQ'],
  },
  ipv4: {
    valid: ['1.1.1.1', '10.0.0.12', '192.168.100.254', '255.255.255.255'],
    invalid: ['', '1.2.3', '192.168.0.256', '1.2.3.4.5', 'localhost'],
    edges: ['01.2.3.4'],
  },
  ipv6: {
    valid: [
      '::1',
      '2001:db8::8a2e:370:7334',
      '2001:0db8:85a3:0000:0000:8a2e:0370:7334',
      'fe80::',
      '::ffff:192.0.2.1',
    ],
    invalid: ['', '1.2.3.4', '2001:db8::1::2', '2001:db8:0:0:0:0:0:0:1', '2001:db8::g'],
    edges: ['fe80::1%eth0'],
  },
  hostname: {
    valid: ['example.com', 'a.io', 'static-2.eu-west.cdn.example.net', 'mail.example.org'],
    invalid: ['', '-a.com', 'a..com', 'exa mple.com', 'static.cdn.example.net/'],
    edges: ['localhost', '1.2.3.4', 'example.com.', `${'a'.repeat(64)}.com`],
  },
  isoDate: {
    valid: ['2024-02-29', '1999-12-31', '2031-07-04', '2025-10-09'],
    invalid: ['', '2024-13-01', '2024-1-1', '01/02/2024', '2024-01-32'],
    edges: ['2023-02-29', '2024-04-31'],
  },
  isoTime: {
    valid: INSTANTS.map((instant) => instant.slice(11)),
    invalid: ['', '25:00:00Z', '12:60:00Z', 'noon'],
    edges: ['12:30:00', '23:59:60Z'],
  },
  isoDateTime: instants,
  localTime: {
    valid: ['09:30', '23:59', '12:30:15', '06:05:00.250'],
    invalid: ['', '25:00', '9:30', 'noon'],
    edges: ['12:30:00.1234', '12:30Z'],
  },
  localDateTime: {
    valid: ['2024-02-29T12:30', '1999-12-31T23:59', '2031-07-04T06:05:30'],
    invalid: ['', '2024-13-01T00:00', '2024-01-01T25:00', '01/02/2024'],
    edges: ['2023-02-29T00:00', '2024-01-01 00:00', '2024-01-01T00:00:00Z'],
  },
  isoDuration: {
    valid: ['P3D', 'PT15M', 'P1Y2M3DT4H5M6S', 'P2W'],
    invalid: ['', 'P', 'PT', '3 days', 'P1H'],
    edges: ['PT0.5S', 'P1Y3D', 'P1W2D'],
  },
  date: {
    valid: INSTANTS.map((text) => new Date(text)),
    invalid: [INSTANTS[0], 0, null],
    edges: [new Date(NaN)],
  },
  minDate: {
    valid: INSTANTS.map((text) => new Date(text)),
    invalid: [new Date(-1), new Date('1900-01-01')],
  },
  dateFromIso: instants,
  dateFromUnixMillis: {
    valid: [0, 1_709_209_800_000, 946_684_799_999],
    invalid: [1e20, -1e20, 'now'],
    edges: [1.5],
  },
  dateFromUnixSeconds: { valid: [0, 1_709_209_800, 946_684_799], invalid: [1e20, -1e20, 'now'] },
  numberFromString: {
    valid: ['0', '42', '-7.25', '1999.99', '0.001'],
    invalid: NOT_NUMERIC,
    edges: ['', ' 1 ', '0x10', '1e3', 'Infinity', '1e999'],
  },
  intFromString: {
    valid: ['0', '42', '-7', '1709209800000'],
    invalid: [...NOT_NUMERIC, '1.5'],
    edges: ['', '1e3', '0x10', '9007199254740993'],
  },
  bigintFromString: {
    valid: ['0', '-42', '9007199254740993', '1'.repeat(40)],
    invalid: [...NOT_NUMERIC, '1.5'],
    edges: ['', '0x10'],
  },
  booleanFromString: {
    valid: ['true', 'false', '1', '0', 'yes', 'OFF'],
    invalid: ['maybe', '2', 'truthy'],
    edges: ['', 'y', ' true '],
  },
  fromJson: {
    valid: ['1', '"text"', '{"id":7,"tags":["a","b"]}', '[1,2,3,null]'],
    invalid: ['', '{', "{'a':1}", '[1,]'],
  },
  instanceOf: { valid: [new Map(), new Map([[1, 2]])], invalid: [{}, [], null] },
}

export const rows = Object.entries(checks).flatMap(([name, check]) =>
  ['valid', 'invalid'].map((side) => ({ ...check, name, side })),
)
