import type { Node } from '../../../core/node/description.js'
import { getOrCreate } from '../../../core/util/cache.js'
import { namedKeys } from '../../definition/declared-keys.js'
import { fold } from '../headings.js'

/**
 * `E-mail`, `Unit price (€)` and `STRASSE` match `email`, `unitPrice` and `straße`. A heading such as `#` is
 * only punctuation, and keeps it.
 */
export const foldLoosely = (heading: string): string =>
  fold(heading)
    .replace(/[\s\p{P}\p{Sc}\p{Cf}]/gu, '')
    .replace(/ß/g, 'ss') || fold(heading)

const groupBy = <A>(items: Iterable<A>, nameOf: (item: A) => string): Map<string, A[]> => {
  const groups = new Map<string, A[]>()
  for (const item of items) getOrCreate(groups, nameOf(item), () => []).push(item)
  return groups
}

/** Which columns a decoder's keys stand for. */
export interface Matches {
  /** A key that has more than one column is in conflict, and one that has none is left out. */
  readonly columnsByKey: ReadonlyMap<string, readonly number[]>
  readonly keyByColumn: ReadonlyMap<number, string>
}

/** The row of a table's headings. A column is known by its index. */
export class Columns {
  readonly byHeading: ReadonlyMap<string, readonly number[]>
  private readonly byLooseHeading: ReadonlyMap<string, readonly number[]>
  private readonly known = new WeakMap<Node, Matches>()

  constructor(readonly headings: readonly string[]) {
    this.byHeading = groupBy(headings.keys(), (column) => fold(this.headingOf(column)))
    this.byLooseHeading = groupBy(headings.keys(), (column) => foldLoosely(this.headingOf(column)))
  }

  headingOf(column: number): string {
    return this.headings[column] ?? ''
  }

  /** The key that a column's cells go under. That is its heading, unless the decoder has a key for it. */
  keyOf(column: number, decoder: Node): string {
    return this.matchesFor(decoder).keyByColumn.get(column) ?? this.headingOf(column)
  }

  /** The first column for a key. A decoder that `flatMap` has chosen may have keys that `decoder` lacks. */
  columnOf(key: string, decoder: Node): number | undefined {
    const columns =
      this.matchesFor(decoder).columnsByKey.get(key) ??
      this.byHeading.get(fold(key)) ??
      this.byLooseHeading.get(foldLoosely(key))
    return columns?.[0]
  }

  matchesFor(decoder: Node): Matches {
    return getOrCreate(this.known, decoder, () => this.match(namedKeys(decoder)))
  }

  /** The closer match wins, so that `price` is read from `Price` where there is also a `Price %`. */
  private match(keys: ReadonlySet<string>): Matches {
    const [columnsByKey, keyByColumn] = [new Map<string, number[]>(), new Map<number, string>()]
    const take = (key: string, columns: readonly number[] = []): void => {
      for (const column of columns.filter((one) => !keyByColumn.has(one))) {
        keyByColumn.set(column, key)
        getOrCreate(columnsByKey, key, () => []).push(column)
      }
    }
    for (const [folded, alike] of groupBy(keys, fold)) {
      const columns = this.byHeading.get(folded)
      // A decoder that declares both `id` and `ID` gets each by its own spelling.
      for (const key of alike) {
        take(
          key,
          alike.length > 1 ? columns?.filter((one) => this.headingOf(one) === key) : columns,
        )
      }
    }
    const unmatched = [...keys].filter((key) => !columnsByKey.has(key))
    for (const [folded, [key = '', rival]] of groupBy(unmatched, foldLoosely)) {
      if (rival === undefined) take(key, this.byLooseHeading.get(folded))
    }
    return { columnsByKey, keyByColumn }
  }
}
