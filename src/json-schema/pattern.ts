// A JSON Schema pattern has no flags, and matches code points. A regular expression without `u`
// matches UTF-16 units, and has a laxer syntax.

const compilesAsUnicode = (source: string): boolean => {
  try {
    return Boolean(new RegExp(source, 'u'))
  } catch {
    return false
  }
}

/** Whether it counts characters that could be halves of one code point, as `^..$` does. */
const countsUnits = (source: string): boolean => {
  const outline = source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, (atom) =>
    /^\[\^|\\[SWD]/.test(atom) ? '.' : 'x',
  )
  return /\.(?![*+])|\.\+\./.test(outline) || /[\ud800-\udfff]|\\u[d-f]/i.test(source)
}

/** The pattern that accepts all that the regular expression does, or undefined if there is none. */
export const toPattern = ({ source, flags }: RegExp): string | undefined => {
  if (/[imsv]/.test(flags)) return undefined
  const pattern = flags.includes('y') ? `^(?:${source})` : source
  if (flags.includes('u')) return pattern
  if (!compilesAsUnicode(source) || /\\[pPu]\{/.test(source)) return undefined
  return countsUnits(source) ? `${pattern}|[^\\u0000-\\uffff]` : pattern
}
