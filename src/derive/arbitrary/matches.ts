import * as fc from 'fast-check'
import { type Characters, type Pattern, type Range, times } from './pattern.js'

// Writes a text that matches a pattern and has a wanted length. fast-check's `stringMatching` can't
// aim at a length: it can only make every repeat longer, which nested repeats multiply.
//
// Each part is asked for a length that the parts after it can complete. That can miss, since not all
// lengths between a part's bounds are possible, as in `(ab)+`. The decoder's filter then tries again.

/** A repeat has up to this many more items than it needs. */
const SPARE_ITEMS = 10

/** All the repeats of a text have up to this many more between them. */
const SPARE_ITEMS_IN_ALL = 60

/** One character in this many is not printable ASCII, where the pattern allows both kinds. */
const OTHER_ODDS = 16

/** How many random numbers decide a text. A long text goes through them several times. */
const DECISIONS = 67

const overlaps = (a: Range, b: Range): boolean => Math.max(a.min, b.min) <= Math.min(a.max, b.max)

/** Writes one text. Smaller numbers give a simpler one, so the text shrinks as the numbers do. */
class Speller {
  #drawn = 0
  #spareItems = SPARE_ITEMS_IN_ALL
  readonly #captured = new Map<Pattern, string>()

  constructor(readonly numbers: readonly number[]) {}

  spell(pattern: Pattern, wanted: Range): string {
    switch (pattern.kind) {
      case 'character':
        return this.#character(pattern.characters())
      case 'sequence':
        return this.#sequence(pattern.parts, wanted)
      case 'choice': {
        const fitting = pattern.options.filter(({ length }) => overlaps(length, wanted))
        return this.spell(this.#pick(fitting.length > 0 ? fitting : pattern.options)!, wanted)
      }
      case 'repeat':
        return this.#repeat(pattern.item, pattern.count, wanted)
      case 'capture': {
        const text = this.spell(pattern.group, wanted)
        this.#captured.set(pattern.group, text)
        return text
      }
      case 'backreference':
        return this.#captured.get(pattern.group) ?? ''
    }
  }

  /** A whole number from 0 to `max`. */
  #draw(max: number): number {
    return max > 0 ? this.numbers[this.#drawn++ % this.numbers.length]! % (max + 1) : 0
  }

  #pick<A>(options: readonly A[]): A | undefined {
    return options[this.#draw(options.length - 1)]
  }

  #character({ printable, others }: Characters): string {
    const isOther =
      others.length > 0 && (printable.length === 0 || this.#draw(OTHER_ODDS - 1) === OTHER_ODDS - 1)
    return this.#pick(isOther ? others : printable) ?? ''
  }

  /** The part's share of `wanted`, where the parts that follow it have the length `rest`. */
  #share(part: Pattern, wanted: Range, rest: Range): string {
    if (part.kind === 'character') return this.#character(part.characters())
    // Without a random share of what is missing, the last endless part would always get it all.
    const share = this.#draw(Math.min(wanted.min - rest.min, part.length.max))
    return this.spell(part, {
      min: Math.max(share, wanted.min - rest.max),
      max: wanted.max - rest.min,
    })
  }

  /** Writes `count` parts in a row. `after(at)` is the length of those that follow the one at `at`. */
  #row(
    count: number,
    partAt: (at: number) => Pattern,
    after: (at: number) => Range,
    { min, max }: Range,
  ): string {
    const texts: string[] = []
    for (let at = 0, used = 0; at < count; at++) {
      const text = this.#share(partAt(at), { min: min - used, max: max - used }, after(at))
      texts.push(text)
      used += [...text].length
    }
    return texts.join('')
  }

  #sequence(parts: readonly Pattern[], wanted: Range): string {
    const rests: Range[] = []
    for (let at = parts.length - 1, min = 0, max = 0; at >= 0; at--) {
      rests[at] = { min, max }
      min += parts[at]!.length.min
      max += parts[at]!.length.max
    }
    return this.#row(
      parts.length,
      (at) => parts[at]!,
      (at) => rests[at]!,
      wanted,
    )
  }

  #repeat(item: Pattern, allowed: Range, wanted: Range): string {
    const { min, max } = item.length
    if (max === 0) return ''
    const needed = wanted.min > 0 ? Math.max(1, Math.ceil(wanted.min / max)) : 0
    const most = Math.min(allowed.max, min > 0 ? Math.floor(wanted.max / min) : Infinity)
    const fewest = Math.max(allowed.min, Math.min(needed, most))
    const spare = this.#draw(Math.min(most - fewest, SPARE_ITEMS, this.#spareItems))
    this.#spareItems -= spare
    const count = fewest + spare
    const after = (at: number): Range => ({
      min: times(count - at - 1, min),
      max: times(count - at - 1, max),
    })
    return this.#row(count, () => item, after, wanted)
  }
}

/** Texts that nearly all match and have the length, or nothing if no match has such a length. */
export const matches = (pattern: Pattern, wanted: Range): fc.Arbitrary<string> | undefined =>
  overlaps(pattern.length, wanted)
    ? fc
        .array(fc.nat(), { minLength: DECISIONS, maxLength: DECISIONS })
        .map((numbers) => new Speller(numbers).spell(pattern, wanted))
    : undefined
