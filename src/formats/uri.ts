import type { Decoder } from '../core/node/types.js'
import { stringFormat } from './format.js'
import { forLongText } from './long-text.js'
import { ipv6Source } from './network.js'

/**
 * The grammar of RFC 3986, appendix A. Here `%` is a character like any other, and `BAD_ESCAPE` checks
 * what follows it: repeating a group for "a character or an escape" would take stack for each.
 */
const uriPattern = (): RegExp => {
  const plain = "\\w.~!$&'()*+,;="
  const nameOr = (others: string): string => `[${plain}%${others}-]`
  const scheme = '[A-Za-z][A-Za-z\\d+.-]*'
  const ipLiteral = `\\[(?:${ipv6Source()}|[Vv][\\dA-Fa-f]+\\.[${plain}:-]+)\\]`
  const authority = `(?:${nameOr(':')}*@)?(?:${ipLiteral}|${nameOr('')}*)(?::\\d*)?`
  const segments = `${nameOr(':@/')}*`
  const hierarchy = `//${authority}(?:/${segments})?|/?(?:${nameOr(':@')}${segments})?`
  const tail = `${nameOr(':@/?')}*`
  return new RegExp(`^${scheme}:(?:${hierarchy})(?:\\?${tail})?(?:#${tail})?$`)
}

const BAD_ESCAPE = /%(?![\dA-Fa-f]{2})/

const uriFormat = (): Decoder<string, string> => {
  const pattern = uriPattern()
  const ofAnyLength = forLongText(pattern)
  return stringFormat(
    'uri',
    'an absolute URI',
    (text) => ofAnyLength.test(text) && !(text.includes('%') && BAD_ESCAPE.test(text)),
    {
      format: 'uri',
      pattern,
      sample:
        /^[a-z]{2,8}:(?:\/\/(?:\w+:\w+@)?[a-z]+(?:\.[a-z]+)?(?::\d{1,4})?|\w+)(?:\/[\w.~-]*){0,3}(?:\?\w+=\w*)?$/,
    },
  )
}

/**
 * Accepts an absolute URI of any scheme by RFC 3986, such as a database's address. For a link that a
 * page will show, use `url`: `javascript:0` is a URI too. A list of hosts, as in `mongodb://a:1,b:2`,
 * is not one.
 *
 * @example
 * D.uri.is('postgres://app:secret@db:5432/shop') // => true
 * D.uri('/shop') // => left('expected an absolute URI, got "/shop"')
 */
export const uri: Decoder<string, string> = /* @__PURE__ */ uriFormat()
