import type { Dialect } from './dialect.js'

// A JSON Schema pattern has no flags, and validators read it with their own engines: by code points
// or by UTF-16 units, and often with RE2, which refuses a whole schema for one `\u` or lookahead.
// So a pattern is written in the syntax that they share, or left out.

const TOKEN =
  /\\u\{\w+\}|\\u\w{4}|\\[pP]\{[^}]*\}|\\[^]|\(\?<[^=!][^>]*>|\(\?[^]|\{\d+(?:,\d*)?\}|\[\^?\]|[^]/

/** Lookaround, modifiers, backreferences, an empty class, and escapes that only JavaScript has. */
const UNSHARED = /^(?:\(\?[^:]|\\[1-9kc]|\[\^?\]|\\[pP]\{(?![A-Z][a-z]?\}))/

/** RE2 repeats no more often than this. */
const MAX_REPEATS = 1000

/** Any character beyond U+FFFF, whether the engine sees it whole or in halves. */
const ASTRAL = '[^\\x00-\ud7ff\ue000-\uffff]'

const character = (code: number): string | undefined => {
  if (code >= 0xd800 && code <= 0xdfff) return undefined
  return code <= 0xff ? `\\x${code.toString(16).padStart(2, '0')}` : String.fromCodePoint(code)
}

const respell = (token: string, isInClass: boolean): string | undefined => {
  if (token.startsWith('\\u')) return character(parseInt(token.replace(/[\\u{}]/g, ''), 16))
  if (token === '\\0') return character(0)
  if (isInClass && token === '\\b') return character(8)
  if (isInClass && token === '[') return '\\['
  if (!isInClass && /^\(\?<.*>$/.test(token)) return '(?:'
  const repeats = token.startsWith('{') ? (token.match(/\d+/g) ?? []) : []
  return UNSHARED.test(token) || repeats.some((count) => +count > MAX_REPEATS) ? undefined : token
}

const toSharedSyntax = (source: string): string | undefined => {
  let [shared, isInClass] = ['', false]
  for (let rest = source; rest;) {
    // In a class, only an escape is longer than one character.
    const token: string = isInClass && rest[0] !== '\\' ? rest.charAt(0) : TOKEN.exec(rest)![0]
    const spelled = respell(token, isInClass)
    if (spelled === undefined) return undefined
    shared += spelled
    rest = rest.slice(token.length)
    isInClass = isInClass ? token !== ']' : token === '['
  }
  return shared
}

const compilesAsUnicode = (source: string): boolean => {
  try {
    return Boolean(new RegExp(source, 'u'))
  } catch {
    return false
  }
}

/** Whether it tells one code point from its two halves, as `^..$` does. */
const countsUnits = (source: string): boolean => {
  const outline = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, (atom) =>
    /^\[\^|\\[SWD]/.test(atom) ? '.' : 'x',
  )
  return /\.(?![*+])|\.\+\./.test(outline) || /[\ud800-\uffff]/.test(source)
}

/** The pattern that accepts all that the regular expression does, or undefined if there is none. */
export const toPattern = ({ source, flags }: RegExp, dialect: Dialect): string | undefined => {
  const isUnicode = flags.includes('u')
  if (/[imsv]/.test(flags) || !compilesAsUnicode(source)) return undefined
  if (!isUnicode && /\\[pPu]\{/.test(source)) return undefined
  const shared = toSharedSyntax(flags.includes('y') ? `^(?:${source})` : source)
  if (shared === undefined || (isUnicode && !dialect.isOpenApi30)) return shared
  if (isUnicode && /\\[pP]\{|[\ud800-\udfff]/.test(shared)) return undefined
  return countsUnits(shared) ? `${shared}|${ASTRAL}` : shared
}
