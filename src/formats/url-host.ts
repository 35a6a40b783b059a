import { tryCall } from '../core/util/call.js'
import { once } from '../core/util/values.js'
import { ipv6Source } from './network.js'

// The URL Standard's rules for the host of an http address. They are checked here, and not by `new URL`,
// since React Native's URL accepts any text.

const ipv6InBrackets = /* @__PURE__ */ once(() => new RegExp(`^\\[(?:${ipv6Source()})\\]$`))

// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\x00-\x20#%/:<>?@[\\\]^|\x7f]/

/** A name with other than ASCII in it, or with a label in Punycode. */
const INTERNATIONAL = /[\x80-\uffff]|(?:^|\.)xn--/i

/** A part of an IPv4 address may be hexadecimal or octal. This gives NaN for what is no number. */
const numberIn = (label: string): number => {
  if (/^0x[\da-f]*$/i.test(label)) return parseInt(`0${label.slice(2)}`, 16)
  if (/^0[0-7]*$/.test(label)) return parseInt(label, 8)
  return /^[1-9]\d*$/.test(label) ? Number(label) : NaN
}

/** The last number fills the bytes that are left, so `1.65536` is 1.1.0.0. */
const isIpv4 = (labels: readonly string[]): boolean =>
  labels.length <= 4 &&
  labels.every((label, at) => numberIn(label) < 256 ** (at === labels.length - 1 ? 4 - at : 1))

const isAsciiName = (name: string): boolean => {
  const endsInNumber = /(?:^|\.)(?:\d+|0x[\da-f]*)\.?$/i.test(name)
  return !FORBIDDEN.test(name) && (!endsInNumber || isIpv4(name.replace(/\.$/, '').split('.')))
}

/** An international name takes Unicode's tables, which only the runtime has. */
const runtimeParses = (host: string): boolean => {
  try {
    return !!new URL(`http://${host}`)
  } catch (error) {
    if ((error as Error).name === 'TypeError') return false
    throw error
  }
}

const isHost = (host: string): boolean => {
  if (host.startsWith('[')) return ipv6InBrackets().test(host)
  const name = tryCall(decodeURIComponent, host)
  if (!name) return false
  return INTERNATIONAL.test(name) ? runtimeParses(host) : isAsciiName(name)
}

/** Whether the text between an address's `//` and its path is valid: `user:password@host:port`. */
export const isAuthority = (authority: string): boolean => {
  const hostAndPort = authority.slice(authority.lastIndexOf('@') + 1)
  const [, host, port] = /^(\[.*\]|[^:]+)(?::(\d*))?$/.exec(hostAndPort) ?? []
  return host !== undefined && Number(port ?? 0) <= 65_535 && isHost(host)
}
