import type { Pattern } from '../model.js'

const compiles = (source: string, flags: string): boolean => {
  try {
    new RegExp(source, flags)
    return true
  } catch {
    return false
  }
}

/** The flag `u` refuses a needless escape, as in `\_` or `\:`, but takes the character's code. */
const withoutNeedlessEscapes = (source: string): string =>
  source.replace(/\\([^])/g, (escape, character: string) => {
    if (/[_'"!#%&,:;<=>@`~ ]/.test(character)) return character
    return character === '-' ? '\\x2d' : escape
  })

/** Without `u`, JavaScript takes another language's `\A`, `\p{Alpha}` or `[[:alpha:]]` for letters. */
const isForeign = (source: string): boolean =>
  /\[:[a-z]+:\]/.test(source) ||
  [...source.matchAll(/\\([ux]\{|[^])/g)].some(([, escaped = '']) =>
    /^[ux]\{$|^[aeghlpzAEGHKLNPQRUVXZ]$/.test(escaped),
  )

/** The pattern as JavaScript's, or nothing if JavaScript would refuse or misread it. */
export const toPattern = (written: string): Pattern | undefined => {
  const source = [written, withoutNeedlessEscapes(written)].find((one) => compiles(one, 'u'))
  if (source !== undefined) return { source, isUnicode: true }
  if (isForeign(written) || !compiles(written, '')) return undefined
  return { source: written, isUnicode: false }
}
