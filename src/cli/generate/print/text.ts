import type { Literal, Notes, Pattern } from '../model.js'

// Every piece of a document's text goes through one of these functions, so that it stays text.

/** Control characters, line separators, lone surrogates, and marks that reorder what a reviewer sees. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufeff]/gu

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** The text on one line, with nothing in it that a terminal or an editor would act on. */
export const visible = (text: string): string => text.replace(UNSEEN, escaped)

export const quote = (text: string): string =>
  `'${visible(text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n'))}'`

export const literal = (value: Literal): string =>
  typeof value === 'string' ? quote(value) : String(value)

/** A key of a type. */
export const typeKey = (key: string): string =>
  /^([A-Za-z_$][\w$]*|0|[1-9]\d{0,8})$/.test(key) ? key : quote(key)

/** A key of a field. It is never a number, so that `pick('1')` finds it in the type. */
export const fieldKey = (key: string): string => (/^\d/.test(key) ? quote(key) : typeKey(key))

/** In an object literal, `__proto__: x` would set the prototype. */
export const valueKey = (key: string, written = fieldKey(key)): string =>
  key === '__proto__' ? `[${quote(key)}]` : written

/** `source` escapes slashes and line breaks. */
export const regexLiteral = ({ source }: Pattern): string =>
  `/${visible(new RegExp(source, 'u').source)}/u`

/** Text that can't end its comment, or be taken for a directive such as `@ts-ignore` or `@internal`. */
const inComment = (line: string): string =>
  visible(line.replaceAll('\t', '  '))
    .replaceAll('*/', '*\\/')
    .replace(/(?<!\w)@|@(?=internal|license|preserve|jsx|__)|#(?=__|\s*source)/g, '\\$&')
    .trimEnd()

/** A doc comment with a line break after it, or nothing. */
export const docComment = ({ description = '', format, isDeprecated, ...notes }: Notes): string => {
  const text = description.trim()
  const lines = [
    ...(text ? text.split(/\r\n?|\n/).map(inComment) : []),
    ...(format ? [`@format ${inComment(format)}`] : []),
    ...(notes.default === undefined
      ? []
      : [`@default ${inComment(JSON.stringify(notes.default))}`]),
    ...(isDeprecated ? ['@deprecated'] : []),
  ]
  if (lines.length <= 1) return lines.map((line) => `/** ${line} */\n`).join('')
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
}

export const warningComments = ({ warnings }: Notes): string =>
  warnings.map(({ at, message }) => `// Warning: ${inComment(`${message} (${at})`)}\n`).join('')
