import { type Reason, stating } from '../../core/failure/reason.js'
import { fromEntries } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { toText } from '../steps/scalars.js'
import { withEnding } from './commas.js'
import { EMPTY_TEXT, type Notes, noting } from './notes.js'

// What the environment and a table's row have in common: one text for each name, often from a file.

export const NOT_UTF_8: Reason = /* @__PURE__ */ stating(
  'format',
  'has bytes that are not UTF-8: save its file as UTF-8',
  { expected: 'utf-8' },
)

/** Such bytes become replacement characters, and what they stood for is lost. */
export const isGarbled = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('\ufffd')

/** Read as UTF-8, its byte-order mark is two replacement characters, and every other byte is NUL. */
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

/** Gives a record of texts. `ending` is one of `LIST_ENDINGS`. */
export const writeTexts = (input: unknown, ending: string): Struct =>
  fromEntries(
    Object.entries(input ?? {}).flatMap(([name, value]) =>
      value === undefined || value === null ? [] : [[name, writeText(value, ending)]],
    ),
  )
