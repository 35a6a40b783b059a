import { isInherited } from '../core/properties.js'
import type { Decoder } from '../core/types.js'
import type { Literal } from '../core/values.js'
import { runtime, type Step } from './runtime.js'

/** Where a decoder's code goes. */
export interface Site {
  /** The variable that holds the input. */
  readonly input: string
  /** False under `is`, where nothing reads the value. */
  readonly builds: boolean
  /** Gives the statements that deal with a failure and leave the decoder's code. */
  readonly fail: (failure: string) => string
}

/** Statements, and an expression for the value after them, to be used at most once. */
export interface Code {
  readonly steps: string
  readonly value: string
}

export interface Options {
  /** False where only the verdict counts, so that the first failure ends it and builds no error. */
  readonly explains: boolean
  /** Generates the code of a decoder that has to wait for its first input. */
  readonly link: (decoder: Decoder<unknown>, builds: boolean) => Step
  /** The decoder whose wait is over. */
  readonly linked?: Decoder<unknown>
}

/** Some 5,000 fields. Beyond that, a function's variables and arguments could fill the stack. */
const MAX_SOURCE = 3_000_000

/** The only way that a definition's text enters the source. */
export const quote = (value: Literal): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : `${value}`

/** The source for one call of `Function`, and the values that it refers to. */
export class Unit {
  readonly #constants = new Map<unknown, string>()
  readonly #names = new Map<object, Partial<Record<'builds' | 'checks', string>>>()
  readonly #declarations: string[] = []
  readonly #keys = new Set<string>()
  #count = 0

  constructor(
    readonly options: Options,
    readonly emit: (unit: Unit, decoder: Decoder<unknown>, site: Site) => Code,
  ) {}

  /** How many decoders enclose the one being emitted. */
  depth = 0

  code(decoder: Decoder<unknown>, site: Site): Code {
    this.depth++
    const code = this.emit(this, decoder, site)
    this.depth--
    return code
  }

  fresh(prefix: string): string {
    return `${prefix}${this.#count++}`
  }

  constant(value: unknown): string {
    const name = this.#constants.get(value) ?? this.fresh('constant')
    this.#constants.set(value, name)
    return name
  }

  /** Reads a key of `input`. */
  read(key: string): string {
    if (isInherited(key)) return `read(input, ${quote(key)})`
    this.#keys.add(key)
    return `input[${quote(key)}]`
  }

  /**
   * Tests whether Object.prototype has since gained a key that the code so far reads. While it has
   * not changed, the engine optimises the test away.
   */
  isPolluted(): string {
    return (
      [...this.#keys].map((key) => `EMPTY[${quote(key)}] !== undefined`).join(' || ') || 'false'
    )
  }

  /** Names the function for a description, declaring it once however often it is used. */
  declare(
    description: { kind: string },
    builds: boolean,
    source: (name: string) => string,
  ): string {
    const names = this.#names.get(description) ?? {}
    const mode = builds ? 'builds' : 'checks'
    if (!names[mode]) {
      // Named first, since recursion refers to it.
      names[mode] = this.fresh(description.kind)
      this.#names.set(description, names)
      this.#declarations.push(source(names[mode]))
    }
    return names[mode]
  }

  /** How a function leaves its input to the plain decoder. */
  delegate(decoder: Decoder<unknown>): string {
    return `return delegate(${this.constant(decoder)}, input);`
  }

  /** How a function gives up. */
  readonly exit = (failure: string): string =>
    this.options.explains ? `return failed(${failure});` : 'return FAILED;'

  /** Gives the value of `result`, or undefined where generated code is forbidden or too large. */
  run<A>(result: string): A | undefined {
    const source = ['"use strict";', ...this.#declarations, `return ${result};`].join('\n')
    if (source.length > MAX_SOURCE) return undefined
    let make
    try {
      // eslint-disable-next-line no-new-func
      make = new Function(...Object.keys(runtime), ...this.#constants.values(), source)
    } catch (error) {
      if ((error as Error).name === 'EvalError') return undefined
      throw error
    }
    return make(...Object.values(runtime), ...this.#constants.keys()) as A
  }
}
