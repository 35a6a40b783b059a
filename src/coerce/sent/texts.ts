import { type Reason, stating } from '../../core/failure/reason.js'
import { fromEntries, write } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { toText } from '../steps/scalars.js'
import { withEnding } from './commas.js'
import { EMPTY_TEXT, type Notes, noting } from './notes.js'

// What the environment, headers and a sheet's row have in common: one text for each name.

export const NOT_UTF_8: Reason = /* @__PURE__ */ stating(
  'format',
  'has bytes that are not UTF-8: save its file as UTF-8',
  { expected: 'utf-8' },
)

/** Bytes that are not UTF-8 become replacement characters, and what they stood for is lost. */
export const isGarbled = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('\ufffd')

/** When UTF-16 is read as UTF-8, its byte-order mark is two replacement characters, and every other byte is NUL. */
export const isFromUtf16 = (name: string): boolean =>
  name.startsWith('\ufffd\ufffd') || name.includes('\0')

/** The texts that are not empty, with a note of the others. */
export const groupOfTexts = (
  texts: ReadonlyMap<string, unknown>,
  readAgain: Notes['readAgain'],
): Struct => {
  const entries = [...texts]
  const empties = new Map(
    entries.flatMap(([name, text]) => (text === '' ? [[name, EMPTY_TEXT]] : [])),
  )
  return noting(fromEntries(entries.filter(([, text]) => text !== '')), { empties, readAgain })
}

/** An empty text would be a missing variable, so the empty list is a comma. */
const writeText = (value: unknown, ending: string): string =>
  Array.isArray(value) ? withEnding(value.map(toText).join(','), ending) || ',' : toText(value)

/** Gives a record of texts. `ending` comes from `forEachEnding`. */
export const writeTexts = (input: unknown, ending: string): Record<string, string> => {
  const texts: Record<string, string> = {}
  for (const [name, value] of Object.entries(input ?? {})) {
    if (value !== undefined && value !== null) write(texts, name, writeText(value, ending))
  }
  return texts
}
