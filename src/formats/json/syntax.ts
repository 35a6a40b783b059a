import { forLongText } from '../long-text.js'

// Says where and why a text is not JSON. The engines' own messages differ, often give no position,
// and quote the text, which may hold a secret.

interface Mistake {
  readonly at: number
  readonly why: string
}

const SPACE = /[ \t\r\n]*/y
const SCALAR = /* @__PURE__ */ forLongText(
  /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y,
)
// eslint-disable-next-line no-control-regex
const UNESCAPED = /[^"\\\x00-\x1f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y

const INVISIBLE = /[\s\xad\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufff9-\ufffb]/

const last = (list: readonly string[]): string | undefined => list[list.length - 1]

const causeOf = (rest: string): string | undefined => {
  const character = rest[0]
  if (character === undefined) return 'the text ends too early'
  if (rest.startsWith('```')) return 'a Markdown code fence: remove it'
  if (/^-?(?:NaN|Infinity|undefined)/.test(rest)) return 'JSON has no NaN, Infinity or undefined'
  if ('/#'.includes(character)) return 'JSON has no comments'
  if ("'‘’“”".includes(character)) return 'strings need straight double quotes'
  if ('\0\ufffd'.includes(character))
    return 'the text was read in the wrong encoding: pass its bytes'
  return INVISIBLE.test(character) ? 'an invisible character that is no JSON space' : undefined
}

/** A loop with a stack of its own, since the text may nest deeper than calls can. */
const findMistake = (text: string): Mistake => {
  const closers: string[] = []
  let at = 0

  const skip = (token: RegExp): boolean => {
    token.lastIndex = at
    const found = token.test(text)
    if (found) at = token.lastIndex
    return found
  }
  const take = (character: string | undefined): boolean => {
    // Most text has no space here, and a comparison is quicker than a match.
    if (text.charCodeAt(at) <= 32) skip(SPACE)
    const found = character !== undefined && text[at] === character
    if (found) at++
    return found
  }
  const expected = (what: string): Mistake => ({
    at,
    why: causeOf(text.slice(at, at + 10)) ?? `expected ${what}`,
  })

  const restOfString = (): Mistake | undefined => {
    do skip(UNESCAPED)
    while (skip(ESCAPE))
    if (text[at] === '\\') return { at, why: 'a backslash that begins no escape: double it' }
    if (at === text.length) return expected('"')
    return text[at++] === '"' ? undefined : { at: at - 1, why: 'a line break or tab in a string' }
  }
  const key = (): Mistake | undefined => {
    if (!take('"')) return expected('a key in double quotes')
    return restOfString() ?? (take(':') ? undefined : expected('a colon'))
  }

  for (;;) {
    const inKey = last(closers) === '}' && key()
    if (inKey) return inKey

    if (take('{') || take('[')) {
      const closer = text[at - 1] === '{' ? '}' : ']'
      if (!take(closer)) {
        closers.push(closer)
        continue
      }
    } else {
      const inValue = take('"') ? restOfString() : !skip(SCALAR) && expected('a value')
      if (inValue) return inValue
    }

    while (take(last(closers))) closers.pop()
    if (closers.length === 0) return expected('the end of the text after one value')
    if (!take(',')) return expected(`a comma or ${last(closers)}`)
    const comma = at - 1
    if (take(last(closers))) return { at: comma, why: 'a trailing comma' }
  }
}

export const explainBadJson = (text: string): string => {
  if (text.trim() === '') return 'invalid JSON: the text is empty'
  const { at, why } = findMistake(text)
  const lines = text.slice(0, at).split(/\r\n?|\n/)
  return `invalid JSON at line ${lines.length}, column ${last(lines)!.length + 1}: ${why}`
}
