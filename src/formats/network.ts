import type { Decoder } from '../core/node/types.js'
import { stringFormat } from './format.js'

// Every repeat in an address is bounded, and a host name is measured first, so long text costs nothing.

const ipv4Source = (): string => {
  const octet = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)'
  return `(?:${octet}\\.){3}${octet}`
}

/** Eight groups, of which `::` stands for one or more, and an IPv4 address for the last two. */
export const ipv6Source = (): string => {
  const group = '[\\dA-Fa-f]{1,4}'
  const upTo = (count: number): string =>
    count > 0 ? `(?:${group}(?::${group}){0,${count - 1}})?` : ''
  const beforeLastTwo = [0, 1, 2, 3, 4, 5].map(
    (after) => `${upTo(5 - after)}::(?:${group}:){${after}}`,
  )
  const lastTwo = `(?:${group}:${group}|${ipv4Source()})`
  return `(?:(?:${group}:){6}|${beforeLastTwo.join('|')})${lastTwo}|${upTo(6)}::${group}|${upTo(7)}::`
}

const address = (
  format: string,
  wanted: string,
  source: () => string,
  sample?: RegExp,
): Decoder<string, string> => {
  const pattern = new RegExp(`^(?:${source()})$`)
  return stringFormat(format, wanted, (text) => pattern.test(text), { format, pattern, sample })
}

/**
 * Accepts an IPv4 address: four decimal numbers, with no leading zeros, which some read as octal.
 *
 * @example
 * D.ipv4('192.0.2.1') // => right('192.0.2.1')
 * D.ipv4('192.0.2.01') // => left('expected an IPv4 address, got "192.0.2.01"')
 */
export const ipv4: Decoder<string, string> = /* @__PURE__ */ address(
  'ipv4',
  'an IPv4 address',
  ipv4Source,
)

/**
 * Accepts an IPv6 address in any spelling of RFC 4291, with no brackets and no zone.
 *
 * @example
 * D.ipv6('2001:db8::1') // => right('2001:db8::1')
 * D.ipv6('[::1]') // => left('expected an IPv6 address, got "[::1]"')
 */
export const ipv6: Decoder<string, string> = /* @__PURE__ */ address(
  'ipv6',
  'an IPv6 address',
  ipv6Source,
  /^(?:(?:[\da-f]{1,4}:){7}|(?:[\da-f]{1,4}:){1,6}:|::)[\da-f]{1,4}$/,
)

const HOSTNAME =
  /^[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?(?:\.[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?)*$/
const MAX_HOSTNAME_LENGTH = 253
const DOTTED_DECIMAL = /^\d+(?:\.\d+){3}$/

/**
 * Accepts a host name by RFC 1123: ASCII labels of up to 63 characters, and 253 in all.
 *
 * @example
 * D.hostname('api.example.com') // => right('api.example.com')
 * D.hostname('my_host') // => left('expected a host name, got "my_host"')
 */
export const hostname: Decoder<string, string> = /* @__PURE__ */ stringFormat(
  'hostname',
  'a host name',
  (text) => text.length <= MAX_HOSTNAME_LENGTH && HOSTNAME.test(text) && !DOTTED_DECIMAL.test(text),
  {
    format: 'hostname',
    pattern: HOSTNAME,
    maxLength: MAX_HOSTNAME_LENGTH,
    sample: /^[a-z\d]+(?:[.-][a-z\d]+){0,3}$/,
  },
)
