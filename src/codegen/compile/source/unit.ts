import type { Evaluate } from '../../../core/node/description.js'
import type { Literal } from '../../../core/util/values.js'

/** The only way that a definition's text enters the source. */
export const quote = (value: Literal): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : `${value}`

/** It needs `isArray` among the unit's helpers. */
export const isObject = (input: string): string =>
  `typeof ${input} === "object" && ${input} !== null && !isArray(${input})`

/** Some 5,000 fields. Beyond that, a function's variables and arguments could fill the stack. */
const MAX_SOURCE = 3_000_000

/**
 * The source of one generated function. All that it needs of the running program, callbacks too,
 * comes in as arguments, so the same source can be evaluated now or be written to a file.
 */
export class Unit {
  private readonly constants = new Map<string, unknown>()
  protected readonly declarations: string[] = []
  private count = 0

  /** The source may use the `helpers` by their names. */
  constructor(private readonly helpers: Readonly<Record<string, unknown>>) {}

  fresh(prefix: string): string {
    return `${prefix}${this.count++}`
  }

  /**
   * Gives a name that stands for a value. It is a new one each time, so that the source doesn't depend
   * on which values are identical: that can differ between a program and its `precompile` run.
   */
  constant(value: unknown, prefix = 'constant'): string {
    const name = this.fresh(prefix)
    this.constants.set(name, value)
    return name
  }

  /** Adds a variable beside the function, and gives its name. */
  declare(prefix: string, value: string): string {
    const name = this.fresh(prefix)
    this.declarations.push(`var ${name} = ${value};`)
    return name
  }

  /** Gives the value of the expression, or nothing where it is too large or can't be evaluated. */
  evaluate<A>(expression: string, evaluate: Evaluate): A | undefined {
    const body = [...this.declarations, `return ${expression};`].join('\n')
    if (body.length > MAX_SOURCE) return undefined
    const helpers = Object.keys(this.helpers).filter((name) => body.includes(name))
    const parameters = [...helpers, ...this.constants.keys()].join(', ')
    const make = evaluate(`function (${parameters}) {\n"use strict";\n${body}\n}`)
    return make?.(...helpers.map((name) => this.helpers[name]), ...this.constants.values()) as A
  }
}
