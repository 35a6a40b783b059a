import type { Phrases } from './phrases.js'

// Some runtimes, such as QuickJS, have no `Intl`, and Hermes has only a part of it.

interface PartOfIntl {
  readonly ListFormat?: new (
    tag: string,
    options: { type: 'disjunction' },
  ) => { format(items: readonly string[]): string }
  readonly PluralRules?: typeof Intl.PluralRules
}

export interface Grammar {
  /** "a, b or c" */
  readonly anyOf: (options: readonly string[]) => string
  readonly isOne: (count: number) => boolean
}

const joining = (or: string, options: readonly string[]): string =>
  [options.slice(0, -1).join(', '), ...options.slice(-1)].filter(Boolean).join(or)

export const grammarOf = ({ tag, or }: Phrases): Grammar => {
  const { ListFormat, PluralRules }: PartOfIntl = typeof Intl === 'undefined' ? {} : Intl
  const lists = ListFormat && new ListFormat(tag, { type: 'disjunction' })
  const plurals = PluralRules && new PluralRules(tag)
  return {
    anyOf: (options) => (lists ? lists.format(options) : joining(or, options)),
    isOne: (count) => (plurals ? plurals.select(count) === 'one' : count === 1),
  }
}
