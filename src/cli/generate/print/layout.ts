// Line breaks and indentation, much as Prettier would make them.

/** The most that one part of a line may take. The rest of the line is for its indentation and key. */
const WIDTH = 72

const fits = (text: string): boolean => text.length <= WIDTH && !text.includes('\n')

export const indent = (text: string): string => `  ${text.replaceAll('\n', '\n  ')}`

const broken = (open: string, items: readonly string[], end: string, close: string): string =>
  `${open}\n${indent(items.map((item) => `${item}${end}`).join('\n'))}\n${close}`

/** A lone argument that already has several lines stays beside its bracket. */
export const call = (name: string, ...args: readonly string[]): string => {
  const line = `${name}(${args.join(', ')})`
  const hugs =
    args.length === 1 && (line.includes('\n') || !line.includes(', ') || line.endsWith('})'))
  return hugs || fits(line) ? line : broken(`${name}(`, args, ',', ')')
}

/** As `call`, for a list that may be too long to spread. */
export const callWith = (name: string, args: readonly string[]): string => {
  const line = `${name}(${args.join(', ')})`
  return fits(line) ? line : broken(`${name}(`, args, ',', ')')
}

export const objectValue = (entries: readonly string[]): string => {
  const line = entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`
  return fits(line) ? line : broken('{', entries, ',', '}')
}

export const objectType = (members: readonly string[], mayBeOneLine = true): string => {
  const line = members.length === 0 ? '{}' : `{ ${members.join('; ')} }`
  return mayBeOneLine && fits(line) ? line : broken('{', members, '', '}')
}

/** A long union starts on a line of its own. */
export const unionType = (members: readonly string[]): string => {
  const distinct = [...new Set(members)]
  const line = distinct.join(' | ')
  if (distinct.length <= 1 || fits(line)) return line || 'never'
  return `\n${indent(distinct.map((member) => `| ${indent(member).slice(2)}`).join('\n'))}`
}

/** A type after `=` or `:`, where a long union needs no space. */
export const spaced = (type: string): string => (type.startsWith('\n') ? type : ` ${type}`)

/** A type between brackets, which a long union closes on a line of their own. */
export const enclosed = (open: string, type: string, close: string): string =>
  `${open}${type}${type.startsWith('\n') ? '\n' : ''}${close}`
