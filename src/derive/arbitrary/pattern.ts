import { once } from '../../core/util/values.js'

// Reads a regular expression into a tree, in which each part knows how long its matches can be.
// Lookaround and word boundaries match the empty text here, and are left to the decoder's filter.

/** Bounds on a number of characters, or of repeats. */
export interface Range {
  readonly min: number
  readonly max: number
}

/** The characters that a class, an escape or a literal matches. */
export interface Characters {
  /** Those of ASCII, but for its controls. */
  readonly printable: readonly string[]
  readonly others: readonly string[]
}

export type Pattern = { readonly length: Range } & (
  | { readonly kind: 'character'; readonly characters: () => Characters }
  | { readonly kind: 'sequence'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'choice'; readonly options: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly item: Pattern; readonly count: Range }
  | { readonly kind: 'capture' | 'backreference'; readonly group: Pattern }
)

/** As `*`, but no repeats of an endless part, or endless repeats of an empty one, come to 0. */
export const times = (count: number, length: number): number => count && length && count * length

const sequence = (parts: readonly Pattern[]): Pattern => ({
  kind: 'sequence',
  parts,
  length: {
    min: parts.reduce((sum, { length }) => sum + length.min, 0),
    max: parts.reduce((sum, { length }) => sum + length.max, 0),
  },
})

const choice = (options: readonly Pattern[]): Pattern => ({
  kind: 'choice',
  options,
  length: {
    min: options.reduce((min, { length }) => Math.min(min, length.min), Infinity),
    max: options.reduce((max, { length }) => Math.max(max, length.max), 0),
  },
})

const repeat = (item: Pattern, { min, max }: Range): Pattern => ({
  kind: 'repeat',
  item,
  // The repeats of an item that may be empty needn't be written out.
  count: { min: item.length.min === 0 ? 0 : min, max },
  length: { min: times(min, item.length.min), max: times(max, item.length.max) },
})

const codePoints = (first: number, last: number): string =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at)).join('')

/** A text shrinks towards the first of these, so the letters lead. */
const printable = once(() => [...new Set(codePoints(0x61, 0x7a) + codePoints(0x20, 0x7e))].join(''))
const restOfPlane = once(
  () => codePoints(0, 0x1f) + codePoints(0x7f, 0xd7ff) + codePoints(0xe000, 0xffff),
)
const nextPlanes = once(() => codePoints(0x10000, 0x2ffff))

/** The engine says which characters an atom matches, so no class, property or flag is read here. */
const charactersOf = (atom: string, flags: string): Characters => {
  if (/^[^\\.[]/.test(atom) && !flags.includes('i')) return { printable: [], others: [atom] }
  const expression = new RegExp(atom, `g${flags.replace(/[^isuv]/g, '')}`)
  const among = (text: string): string[] => text.match(expression) ?? []
  const found = { printable: among(printable()), others: among(restOfPlane()) }
  return found.printable.length + found.others.length > 0
    ? found
    : { printable: [], others: among(nextPlanes()) }
}

const character = (atom: string, flags: string): Pattern => ({
  kind: 'character',
  characters: once(() => charactersOf(atom, flags)),
  length: { min: 1, max: 1 },
})

const ANY_NUMBER: Range = { min: 0, max: Infinity }
const EMPTY = sequence([])

/** What may come before or after a match. Letters alone often suit the text's other checks too. */
const PADDING = choice(['[a-z]', '[ -~]'].map((atom) => repeat(character(atom, ''), ANY_NUMBER)))

interface Assertion {
  readonly text: string
  /** It holds of the whole text. The `$` of `/^a(?:,|$)/` doesn't, nor does one under the flag `m`. */
  readonly isCertain: boolean
}

/** A pattern such as `/^#/` also accepts texts that go on after its match. */
const padded = (match: Pattern, assertions: readonly Assertion[]): Pattern => {
  const at = (anchor: string): Pattern =>
    assertions.some(({ text }) => text === anchor) ? EMPTY : PADDING
  return sequence([at('^'), match, at('$')])
}

const QUANTIFIER = /(?:[*+?]|\{(\d+)(,(\d*))?\})\??/y
const GROUP = /\((?:\?(?:(<?[=!])|<([^>]+)>|[a-z-]*:))?/y
const BACKREFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y
const ASSERTION = /[$^]|\\[bB]/y
const CLASS_PART = /\\[^]|[^]/y
const ATOM = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|[0-7]{1,3}|[^])|[^]/y
const UNICODE_ATOM = /\\[pPu]\{[^}]*\}|\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|[^\\]/uy

/** The source is known to be valid, since it comes from a RegExp. */
class Parser {
  #at = 0
  #captures = 0
  /** The groups that have closed, by number and by name. */
  readonly #groups = new Map<string, Pattern>()
  readonly #atoms = new Map<string, Pattern>()
  /** How many groups are open. */
  #depth = 0
  /** Those of the top-level alternative that is being read. */
  #assertions: Assertion[] = []

  constructor(
    readonly source: string,
    readonly flags: string,
  ) {}

  whole(): Pattern {
    return this.#choice(() => {
      this.#assertions = this.flags.includes('y') ? [{ text: '^', isCertain: true }] : []
      const match = this.#sequence()
      const certain = this.#assertions.filter(({ isCertain }) => isCertain)
      const anchored = padded(match, this.#assertions)
      return certain.length === this.#assertions.length
        ? anchored
        : choice([anchored, padded(match, certain)])
    })
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at
    const match = token.exec(this.source)
    if (match) this.#at = token.lastIndex
    return match
  }

  #choice(option: () => Pattern): Pattern {
    const options = [option()]
    // The last step passes the parenthesis that closes a group.
    while (this.source[this.#at++] === '|') options.push(option())
    return options.length > 1 ? choice(options) : options[0]!
  }

  #sequence(): Pattern {
    const parts: Pattern[] = []
    while (!'|)'.includes(this.source[this.#at] ?? ')')) parts.push(this.#repeated(this.#term()))
    return parts.length === 1 ? parts[0]! : sequence(parts)
  }

  #repeated(item: Pattern): Pattern {
    const quantifier = this.#take(QUANTIFIER)
    if (!quantifier) return item
    const [[sign], min, comma, max] = quantifier
    if (min) return repeat(item, { min: +min, max: comma ? +(max || Infinity) : +min })
    return repeat(item, { min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity })
  }

  #term(): Pattern {
    const opening = this.#take(GROUP)
    if (opening) return this.#group(opening)
    const reference = this.#take(BACKREFERENCE)
    if (reference) {
      const group = this.#groups.get(reference[1] ?? reference[2]!) ?? EMPTY
      return { kind: 'backreference', group, length: group.length }
    }
    const assertion = this.#take(ASSERTION)
    if (assertion) {
      const isCertain = this.#depth === 0 && !this.flags.includes('m')
      this.#assertions.push({ text: assertion[0], isCertain })
      return EMPTY
    }
    const atom = this.#atom()
    if (!this.#atoms.has(atom)) this.#atoms.set(atom, character(atom, this.flags))
    return this.#atoms.get(atom)!
  }

  #group([opening, lookaround, name]: RegExpExecArray): Pattern {
    const number = opening === '(' || name ? ++this.#captures : undefined
    this.#depth++
    const group = this.#choice(() => this.#sequence())
    this.#depth--
    if (lookaround) return EMPTY
    if (!number) return group
    this.#groups.set(String(number), group)
    if (name) this.#groups.set(name, group)
    return { kind: 'capture', group, length: group.length }
  }

  #atom(): string {
    if (this.source[this.#at] === '[') return this.#class()
    const unicode = /[uv]/.test(this.flags) && this.#take(UNICODE_ATOM)
    return (unicode || this.#take(ATOM)!)[0]
  }

  /** Classes nest only under the flag `v`. */
  #class(): string {
    const start = this.#at++
    for (let depth = 1; depth > 0;) {
      const [part] = this.#take(CLASS_PART)!
      if (part === ']') depth--
      if (part === '[' && this.flags.includes('v')) depth++
    }
    return this.source.slice(start, this.#at)
  }
}

const parsed = new WeakMap<RegExp, Pattern>()

export const parsePattern = (expression: RegExp): Pattern => {
  if (!parsed.has(expression)) {
    parsed.set(expression, new Parser(expression.source, expression.flags).whole())
  }
  return parsed.get(expression)!
}
