import * as fc from 'fast-check'
import { type Place, Refusal } from '../shared/place.js'
import { refusingTooDeep } from '../shared/too-deep.js'

// Sizes multiply. Twenty nested arrays of three items each would fill any heap, and so would three
// that each have `minLength(1000)`. So each input is measured as it is generated, in values.

/** Once an input has this many values, its lists and recursions are as small as they may be. */
const USUAL_SIZE = 3000

/** Each outermost list or recursion still gets this many values. Otherwise a list that follows a large field would always be empty. */
const LEAST_SHARE = 30

/** An input that is larger all the same is refused. */
const MAX_SIZE = 250_000

/** The filters of one input may drop this much between them, since nested ones multiply their tries. */
const MAX_DROPPED = 4 * MAX_SIZE

/** A character takes fast-check about a quarter of the memory that a number does. */
export const sizeOfText = (length: number): number => length / 4

type Inputs = fc.Arbitrary<unknown>
type Generated = fc.Value<unknown>

/** The same inputs as its source, each generated inside `around`. */
class Watched<A> extends fc.Arbitrary<A> {
  constructor(
    readonly source: fc.Arbitrary<A>,
    readonly around: (generate: () => fc.Value<A>) => fc.Value<A>,
  ) {
    super()
  }

  generate(random: fc.Random, biasFactor: number | undefined): fc.Value<A> {
    return this.around(() => this.source.generate(random, biasFactor))
  }

  canShrinkWithoutContext(value: unknown): value is A {
    return this.source.canShrinkWithoutContext(value)
  }

  shrink(value: A, context: unknown): ReturnType<fc.Arbitrary<A>['shrink']> {
    return this.source.shrink(value, context)
  }
}

/** Measures the input that one generator is making. */
export class Budget {
  #isOpen = false
  #size = 0
  #dropped = 0
  /** The size at which the outermost open list or recursion has had its usual share. */
  #usualEnd: number | undefined

  /** The outermost call starts a new input. It isn't always the root's: shrinking generates parts anew. */
  open<A>(generate: () => A): A {
    if (this.#isOpen) return generate()
    this.#isOpen = true
    this.#size = this.#dropped = 0
    this.#usualEnd = undefined
    try {
      return refusingTooDeep('toArbitrary', 'use withArbitrary', generate)
    } finally {
      this.#isOpen = false
    }
  }

  /** Inputs that each add `size` to what their parts add. */
  counting(inputs: Inputs, size: number, place: Place): Inputs {
    return new Watched(inputs, (generate) =>
      this.open(() => {
        this.#size += size
        if (this.#size <= MAX_SIZE) return generate()
        const problem = `an input grows past ${MAX_SIZE} values, or ${MAX_SIZE / sizeOfText(1)} characters`
        throw new Refusal('toArbitrary', place, problem, 'use withArbitrary')
      }),
    )
  }

  /** For a list or a recursion: the usual inputs while there is room, and then the smallest. */
  limiting<A>(usual: fc.Arbitrary<A>, smallest: () => fc.Arbitrary<A>): fc.Arbitrary<A> {
    const chosen = fc.constant(undefined).chain(() => (this.#hasRoom() ? usual : smallest()))
    return new Watched(chosen, (generate) =>
      this.open(() => {
        const outer = this.#usualEnd
        this.#usualEnd ??= Math.max(USUAL_SIZE, this.#size + LEAST_SHARE)
        const generated = generate()
        this.#usualEnd = outer
        return generated
      }),
    )
  }

  #hasRoom(): boolean {
    return this.#size < (this.#usualEnd ?? Infinity)
  }

  /** One try of a filter. What doesn't pass is dropped, and leaves its room to the next try. */
  attempt(generate: () => Generated, passes: (input: unknown) => boolean): Generated | undefined {
    const before = this.#size
    const generated = generate()
    if (passes(generated.value)) return generated
    this.#dropped += this.#size - before
    this.#size = before
    return undefined
  }

  get mayDropMore(): boolean {
    return this.#dropped < MAX_DROPPED
  }
}
