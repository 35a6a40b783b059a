import type { Context } from '../core/description.js'
import { fail, type Failed } from '../core/failure.js'

export const notJson = (context: Context, message: string): Failed =>
  fail(context, { code: 'format', message, details: { expected: 'json' }, isFixed: true })

/** JSON begins with an ASCII character, so where it has no byte-order mark its zero bytes tell. */
const encodingOf = ([a, b, c, d]: Uint8Array): string => {
  const isMarkLE = a === 0xff && b === 0xfe
  if ((a === 0 && b === 0) || ((isMarkLE || b === 0) && c === 0 && d === 0)) return 'UTF-32'
  if (isMarkLE || b === 0) return 'UTF-16LE'
  return (a === 0xfe && b === 0xff) || a === 0 ? 'UTF-16BE' : 'UTF-8'
}

/** The line of the first byte that isn't UTF-8: where reading leniently and writing back differ. */
const lineOfBadByte = (bytes: Uint8Array): number => {
  const repaired = new TextEncoder().encode(
    new TextDecoder('UTF-8', { ignoreBOM: true }).decode(bytes),
  )
  let line = 1
  for (let at = 0; at < bytes.length && bytes[at] === repaired[at]; at++) {
    if (bytes[at] === 0x0a) line++
  }
  return line
}

/** Reads the bytes of JSON text as editors and shells save them. It never guesses a code page. */
export const readJsonBytes = (bytes: Uint8Array, context: Context): string | Failed => {
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-32') {
    return notJson(context, 'the bytes are UTF-32, or not text: save them as UTF-8')
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    if ((cause as Error).name !== 'TypeError') throw cause
    return notJson(
      context,
      encoding === 'UTF-8'
        ? `invalid UTF-8 on line ${lineOfBadByte(bytes)}: if the file is in a code page such as Windows-1252, save it as UTF-8`
        : `invalid ${encoding}: the text is damaged or cut short`,
    )
  }
}
