import { stating } from '../../core/failure/reason.js'
import { fail, type Failed } from '../../core/failure/signal.js'
import type { Context } from '../../core/node/description.js'
import { classOf } from '../../core/util/values.js'

export const notJson = (context: Context, message: string): Failed =>
  fail(context, stating('format', message, { expected: 'json' }))

export type Bytes = ArrayBufferLike | ArrayBufferView

/** A buffer or any view of one, from any realm. */
export const isBytes = (input: unknown): input is Bytes =>
  ArrayBuffer.isView(input) || /^(Shared)?ArrayBuffer$/.test(classOf(input))

export const toUint8Array = (source: Bytes): Uint8Array => {
  // Unlike a typed array, a DataView isn't fooled by an object that only claims to be a buffer.
  const { buffer, byteOffset, byteLength } = ArrayBuffer.isView(source)
    ? source
    : new DataView(source)
  return new Uint8Array(buffer, byteOffset, byteLength)
}

/** JSON begins with an ASCII character, so where it has no byte-order mark its zero bytes tell. */
const encodingOf = ([a, b, c, d]: Uint8Array): 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32' => {
  const isMarkLE = a === 0xff && b === 0xfe
  if ((a === 0 && b === 0) || ((isMarkLE || b === 0) && c === 0 && d === 0)) return 'UTF-32'
  if (isMarkLE || b === 0) return 'UTF-16LE'
  return (a === 0xfe && b === 0xff) || a === 0 ? 'UTF-16BE' : 'UTF-8'
}

const percentEncode = (byte: number): string => `%${byte.toString(16).padStart(2, '0')}`

/** Hermes has no TextDecoder. `decodeURIComponent` is slower, and just as strict. */
const readUtf8 = (bytes: Uint8Array): string | undefined => {
  try {
    return typeof TextDecoder === 'undefined'
      ? decodeURIComponent(Array.from(bytes, percentEncode).join(''))
      : new TextDecoder('UTF-8', { fatal: true }).decode(bytes)
  } catch (cause) {
    const { name } = cause as Error
    if (name === 'TypeError' || name === 'URIError') return undefined
    throw cause
  }
}

const LONE_SURROGATE = /[\ud800-\udfff]/u

/** By hand, since a TextDecoder, where there is one, may know only UTF-8. */
const readUtf16 = (bytes: Uint8Array, isLittleEndian: boolean): string | undefined => {
  if (bytes.length % 2) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset)
  const text = Array.from({ length: bytes.length / 2 }, (_, index) =>
    String.fromCharCode(view.getUint16(2 * index, isLittleEndian)),
  ).join('')
  return LONE_SURROGATE.test(text) ? undefined : text
}

/** A line feed is never part of another character, so each line can be read alone. */
const firstBadLine = (bytes: Uint8Array): number => {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(0x0a, start)
    if (end < 0 || readUtf8(bytes.subarray(start, end)) === undefined) return line
    start = end + 1
  }
}

/** Reads the bytes of JSON text as editors and shells save them. It never guesses a code page. */
export const readJsonBytes = (source: Bytes, context: Context): string | Failed => {
  const bytes = toUint8Array(source)
  const encoding = encodingOf(bytes)
  switch (encoding) {
    case 'UTF-32':
      return notJson(context, 'the bytes are UTF-32, or not text: save them as UTF-8')
    case 'UTF-8':
      return (
        readUtf8(bytes) ??
        notJson(
          context,
          `invalid UTF-8 on line ${firstBadLine(bytes)}: if the file is in a code page such as Windows-1252, save it as UTF-8`,
        )
      )
    default:
      return (
        readUtf16(bytes, encoding === 'UTF-16LE') ??
        notJson(context, `invalid ${encoding}: the text is damaged or cut short`)
      )
  }
}
