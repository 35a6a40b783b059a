import { stateOf } from '../../core/util/equal.js'
import { classOf, isPlain, type Struct } from '../../core/util/values.js'

// Gives each value a number, so that two values have the same number if they are `equal`. Comparing
// every pair of a long list would take quadratic time.
//
// A value is spelled with the numbers of its parts, and each new spelling gets the next number:
//
//   'a'          "string a"    0
//   ['a', 'a']   "Array 0,0"   1
//   [['a', 'a']] "Array 1"     2
//
// Every spelling is a text, because an engine seeds the hashes of texts. A sender could choose numbers
// or bigints that all have the same hash.

/** V8 hashes a text of over 16,383 characters by its length alone, so a long one goes in pieces. */
const PIECE = 16_000

/** An object that is being numbered. `numbers` are those of its first parts. */
interface Open {
  readonly object: object
  readonly kind: string
  readonly parts: readonly unknown[]
  readonly numbers: number[]
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null

const sortedEntries = (struct: Struct): unknown[] => {
  const parts: unknown[] = []
  for (const key of Object.keys(struct).sort()) parts.push(key, struct[key])
  return parts
}

export class Contents {
  private count = 0
  private readonly bySpelling = new Map<string, number>()
  private readonly byIdentity = new Map<unknown, number>()
  /** The objects that `numberEach` has numbered. Where one is a part of a later value, it isn't read again. */
  private readonly earlier = new Map<object, number>()

  /** Gives a function that numbers the items of one list. It reads an object that they share once. */
  numberEach(): (value: unknown) => number {
    const seen = new Map<object, number | 'open'>()
    return (value) => {
      if (!isObject(value)) return this.ofPrimitive(value)
      const number = this.ofObject(value, seen)
      this.earlier.set(value, number)
      return number
    }
  }

  /** It is a loop, since a value may be deeper than the call stack. */
  private ofObject(root: object, seen: Map<object, number | 'open'>): number {
    const before = seen.get(root)
    if (typeof before === 'number') return before
    const outer: Open[] = []
    let current = this.open(root, seen)
    for (;;) {
      const { object, kind, parts, numbers } = current
      if (numbers.length < parts.length) {
        const part = parts[numbers.length]
        if (!isObject(part)) {
          numbers.push(this.ofPrimitive(part))
          continue
        }
        const known = seen.get(part) ?? this.earlier.get(part)
        if (known === undefined) {
          outer.push(current)
          current = this.open(part, seen)
        } else {
          // An object that contains itself has no number yet, so there it counts by its identity.
          numbers.push(known === 'open' ? this.numberIn(this.byIdentity, part) : known)
        }
        continue
      }
      if (kind === 'Set' || kind === 'Map') numbers.sort((a, b) => a - b)
      const number = this.ofSpelling(`${kind} ${numbers.join()}`)
      seen.set(object, number)
      const parent = outer.pop()
      if (!parent) return number
      parent.numbers.push(number)
      current = parent
    }
  }

  private open(object: object, seen: Map<object, number | 'open'>): Open {
    seen.set(object, 'open')
    const [kind, parts] = this.outline(object)
    return { object, kind, parts, numbers: [] }
  }

  private outline(object: object): [kind: string, parts: readonly unknown[]] {
    if (Array.isArray(object)) return ['Array', object]
    if (isPlain(object)) return ['Object', sortedEntries(object)]
    const kind = classOf(object)
    if (kind === 'Date') return [kind, [(object as Date).getTime()]]
    if (kind === 'Set' || kind === 'Map') return [kind, [...(object as Iterable<unknown>)]]
    const state = stateOf(object as Struct)
    return state
      ? [`instance of ${this.numberIn(this.byIdentity, Object.getPrototypeOf(object))}`, state]
      : [`opaque ${this.numberIn(this.byIdentity, object)}`, []]
  }

  private ofPrimitive(value: unknown): number {
    const type = typeof value
    if (type === 'symbol' || type === 'function') return this.numberIn(this.byIdentity, value)
    // Writing a bigint in decimal takes more than linear time.
    return this.ofSpelling(`${type} ${typeof value === 'bigint' ? value.toString(16) : value}`)
  }

  private ofSpelling(text: string): number {
    if (text.length <= PIECE) return this.numberIn(this.bySpelling, text)
    const pieces: number[] = []
    for (let at = 0; at < text.length; at += PIECE)
      pieces.push(this.numberIn(this.bySpelling, text.slice(at, at + PIECE)))
    return this.ofSpelling(`pieces ${pieces.join()}`)
  }

  private numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
    const known = numbers.get(key)
    if (known !== undefined) return known
    numbers.set(key, this.count)
    return this.count++
  }
}
