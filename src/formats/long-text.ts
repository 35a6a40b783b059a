/** An escape or a class, and the `+` after it, if there is one. */
const ATOM = /(\\u\w{4}|\\.|\[(?:\\.|[^\]\\])*\])(\+?)/g

/**
 * The same pattern, with `\d+` spelled `\d\d*`, which takes no stack however long the text. V8 does
 * this itself, but not once a program has compiled many patterns. A few megabytes then overflow.
 */
export const forLongText = ({ source, flags }: RegExp): RegExp =>
  new RegExp(
    source.replace(ATOM, (_, atom: string, plus: string) => (plus ? `${atom}${atom}*` : atom)),
    flags,
  )
