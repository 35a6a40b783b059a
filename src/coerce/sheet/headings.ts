import { type Reason, stating } from '../../core/failure/reason.js'

// What a row and a table both ask of their headings. No issue here quotes its input: a whole row may have
// a secret in it, and a file with no headings has a row in their place.

export const SAME_HEADING: Reason = /* @__PURE__ */ stating(
  'conflict',
  'two columns have this heading, apart from letter case and spaces',
)

export const UTF_16: Reason = /* @__PURE__ */ stating(
  'format',
  'the file is in UTF-16: save it as UTF-8',
  { expected: 'utf-8' },
)

/** `trim` takes a byte-order mark for a space. A Mac may write `é` as two characters. */
export const fold = (heading: string): string => heading.trim().normalize().toLowerCase()

const DELIMITERS = { ';': 'semicolons', '\t': 'tabs', '|': 'vertical bars', ',': 'commas' }

/** A parser that splits at the wrong character makes one heading of several, such as `sku;price`. */
export const wrongDelimiter = (
  headings: readonly string[],
  isKey: (heading: string) => boolean,
): Reason | undefined => {
  for (const [delimiter, name] of Object.entries(DELIMITERS)) {
    const joined = headings.filter((heading) => heading.trim().includes(delimiter))
    const pieces = joined.flatMap((heading) => heading.replace(/"/g, '').split(delimiter))
    const isOnlyColumn = headings.length === 1 && joined.length === 1
    if (!isOnlyColumn && !pieces.some(isKey)) continue
    const message = `the file's columns are separated by ${name}: set the parser's delimiter to ${JSON.stringify(delimiter)}`
    return stating('format', message, { expected: 'delimiter' })
  }
  return undefined
}
