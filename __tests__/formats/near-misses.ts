import fc from 'fast-check'

// Text that is near to each format, on both sides of it.

export const among = (...texts: string[]) => fc.constantFrom(...texts)
export const inRow = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((all) => all.join(''))
export const joined = (
  part: fc.Arbitrary<string>,
  by: string,
  minLength: number,
  maxLength: number,
) => fc.array(part, { minLength, maxLength }).map((all) => all.join(by))
export const mostly = (good: string[], bad: string[]) => among(...good, ...good, ...good, ...bad)

export const urls = inRow(
  mostly(['http://', 'https://', 'https://'], ['HTTP://', 'http:/', 'ftp://', 'http:///']),
  mostly(['', '', '', ''], ['a@', 'a:b@', '@']),
  joined(
    mostly(
      ['a', 'example', 'a-b', 'a1', '1a', '1', '0x1f', 'xn', 'b'.repeat(63)],
      [
        '',
        '-',
        'xn--a',
        'XN--a',
        'xn--bcher-kva',
        '256',
        '09',
        '%41',
        '%',
        'é',
        'a_b',
        '[::1]',
        'c'.repeat(64),
      ],
    ),
    '.',
    1,
    4,
  ),
  mostly(['', '', ':80', ':59999'], [':', ':65535', ':65536', ':99999', ':000080', ':a']),
  mostly(['', '/', '/a/b.png', '?a=%', '#{|}'], ['/ ', '/é', '\\a', '/\x7f', '\n', '/\u00a0']),
)

const twoDigits = (max: number) => fc.nat(max).map((n) => `${n}`.padStart(2, '0'))

export const octets = joined(
  mostly(['0', '9', '10', '199', '249', '255'], ['256', '01', '', ' 1']),
  '.',
  3,
  5,
)
const groups = (max: number) =>
  joined(mostly(['0', 'aB', '0db8', 'ffff'], ['g', '12345', '']), ':', 0, max)
const ending = fc.oneof(
  among('', '', '', '%eth0', ':1.2.3.4', '1.2.3.4'),
  inRow(among(':'), octets),
)
export const addresses = inRow(
  fc.oneof(groups(9), inRow(groups(7), among('::'), groups(7))),
  ending,
)
const label = mostly(
  ['a', '1', 'xn--a', 'A-9', 'a'.repeat(61), 'b'.repeat(63)],
  ['', '-a', 'a-', 'a_b', 'é', 'c'.repeat(64)],
)
const years = among('0000', '1900', '2000', '2023', '2024', '999', '+12345')
export const dates = inRow(
  years,
  among('-'),
  fc.oneof(twoDigits(13), among('02')),
  among('-'),
  among('00', '01', '28', '29', '30', '31', '32'),
)
export const times = inRow(
  mostly(['00:59', '23:59', '15:59', '05:29', '12:00'], ['24:59', '23:60', '9:00']),
  mostly([':00', ':59', ':60'], [':61', '']),
  mostly(['', '.5', '.123456789'], ['.', ',5']),
  mostly(
    ['Z', 'z', '+01:00', '-08:00', '+05:30', '-00:00'],
    ['', '+01', '+0100', '+24:00', '+00:01'],
  ),
)
const units = (...names: string[]) =>
  fc.subarray(names).map((all) => all.map((name) => `12${name}`).join(''))
export const durations = inRow(
  mostly(['P'], ['-P', 'p']),
  fc.oneof(units('Y', 'M', 'D'), among('1W', '1.5D', '1W1D')),
  fc.oneof(among(''), inRow(among('T'), units('H', 'M', 'S'))),
)
export const hostnames = fc.oneof(joined(label, '.', 1, 7), octets)
export const base64s = joined(mostly(['aGk+', '/w', 'A', '=', '=='], ['-', ' ', '\n']), '', 0, 4)
export const dateTimes = inRow(
  fc.oneof(dates, among('2016-12-31')),
  mostly(['T', 't'], [' ', '']),
  times,
)

const uriText = joined(
  mostly(['a', 'Z9', '-._~', "!$&'()*+,;=", '%2f', 'db', '1'], [...':@/?#[]%é {"\\', '%2', '%g0']),
  '',
  0,
  2,
)
const maybe = (...parts: fc.Arbitrary<string>[]) => fc.oneof(among(''), inRow(...parts))
const uriHosts = fc.oneof(
  uriText,
  uriText,
  octets,
  inRow(among('['), fc.oneof(addresses, among('::1', 'v1.a:b', 'V.a', 'v1.%41')), among(']')),
)
export const uris = inRow(
  mostly(['a:', 'Postgres:', 'a+b-1.c:'], ['', ':', '1a:', 'a_b:']),
  maybe(
    among('//'),
    maybe(uriText, among('@', ':b@')),
    uriHosts,
    mostly(['', ':', ':99999'], [':a']),
  ),
  joined(uriText, '/', 0, 3),
  maybe(among('?'), uriText),
  maybe(among('#'), uriText),
)

export const localTimes = inRow(
  mostly(['00:00', '09:30', '19:59', '23:59'], ['24:00', '23:60', '9:30', ' 09:30']),
  mostly(
    ['', ':00', ':59', ':15.5', ':15.250'],
    [':60', ':5', ':15.', ':15.1234', ':15,5', '.5', 'Z'],
  ),
)
export const localDateTimes = inRow(
  mostly(['', '', '', '2', '10'], ['0', '30', '100']),
  dates,
  mostly(['T', 'T'], [' ', 't']),
  localTimes,
)
