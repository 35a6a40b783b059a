import type { Decoder } from '../core/node/types.js'
import { stringFormat } from './format.js'
import { forLongText } from './long-text.js'
import { isAuthority } from './url-host.js'

// Refuses what the URL parser would quietly drop or repair, since the text is given as it is.
// eslint-disable-next-line no-control-regex
const HTTP_URL = /^[Hh][Tt][Tt][Pp][Ss]?:\/\/[^\s\x00-\x1f\\/?#]+(?:[/?#][^\s\x00-\x1f]*)?$/
const HTTP_URL_OF_ANY_LENGTH = /* @__PURE__ */ forLongText(HTTP_URL)

/** Converting an international host name takes quadratic time, and none in use is longer than this. */
const AUTHORITY = /^[^/]*\/\/([^/?#]{1,4095})(?![^/?#])/

/**
 * Most addresses match this, which is several times quicker than the whole rules, and those accept all that
 * do. So the pattern leaves out whatever the rules might refuse: two hyphens in a row (`xn--a` is bad
 * Punycode), a last label that starts with a digit (`a.1` and `a.0x1` are bad IPv4 addresses), a port from
 * 60000 up, and a host with any other character, such as `%` or `@`.
 */
const USUAL_URL =
  /^https?:\/\/(?:[a-z\d]{1,63}[.-]){0,16}[a-z][a-z\d]{0,62}(?::[1-5]?\d{1,4})?(?:[/?#][!-~]*)?$/

const parsesAsUrl = (text: string): boolean => {
  const authority = HTTP_URL_OF_ANY_LENGTH.test(text) && AUTHORITY.exec(text)?.[1]
  return !!authority && isAuthority(authority)
}

/**
 * Accepts an absolute http or https URL.
 *
 * @example
 * D.url('http://intranet') // => right('http://intranet')
 * D.url('javascript:0') // => left('expected an http or https URL, got "javascript:0"')
 */
export const url: Decoder<string, string> = /* @__PURE__ */ stringFormat(
  'url',
  'an http or https URL',
  (text) => USUAL_URL.test(text) || parsesAsUrl(text),
  {
    pattern: HTTP_URL,
    sample: /^https?:\/\/[a-z]+(?:\.[a-z]+){0,2}(?::\d{1,4})?(?:\/[\w.~-]*){0,3}(?:\?\w+=\w*)?$/,
  },
)
