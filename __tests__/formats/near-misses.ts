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
