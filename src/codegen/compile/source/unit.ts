import type { Evaluate } from '../../../core/node/description.js'
import type { Literal } from '../../../core/util/values.js'

/** The only way that a definition's text enters the source. */
export const quote = (value: Literal): string =>
  typeof value === 'string'
    ? JSON.stringify(value)
    : typeof value === 'bigint'
      ? `${value}n`
      : `${value}`

/** The source has to be given `isArray`. */
export const isObject = (input: string): string =>
  `typeof ${input} === "object" && ${input} !== null && !isArray(${input})`

/** Some 5,000 fields. Beyond that, a function's variables could fill the stack. */
const MAX_SOURCE = 3_000_000

/** Statements that declare some variables, and then return a generated function. */
export class Source {
  protected readonly declarations: string[] = []
  private count = 0

  fresh(prefix: string): string {
    return `${prefix}${this.count++}`
  }

  /** Adds a variable beside the function, and gives its name. */
  declare(prefix: string, value: string): string {
    const name = this.fresh(prefix)
    this.declarations.push(`var ${name} = ${value};`)
    return name
  }

  /** The statements that return the expression, or nothing where they are too large. */
  returning(expression: string): string | undefined {
    const source = [...this.declarations, `return ${expression};`].join('\n')
    return source.length > MAX_SOURCE ? undefined : source
  }
}

/** Runs a source that may use the `values` by their names. It gives nothing where the platform forbids that. */
export const runSource = (source: string, values: object, evaluate: Evaluate): unknown => {
  const given = Object.entries(values)
  const parameters = given.map(([name]) => name).join(', ')
  const run = evaluate(`function (${parameters}) {\n"use strict";\n${source}\n}`)
  return run?.(...given.map(([, value]) => value))
}

/** The `helpers` whose names are in a source. */
export const helpersIn = (source: string, helpers: object): object =>
  Object.fromEntries(Object.entries(helpers).filter(([name]) => source.includes(name)))

/** A source that is evaluated at once, and so can be handed any value. Encoders and guards are written so. */
export class Unit extends Source {
  private readonly constants: Record<string, unknown> = {}

  /** The source may use the `helpers` by their names. */
  constructor(private readonly helpers: object) {
    super()
  }

  /** Gives a name that stands for a value. */
  constant(value: unknown, prefix = 'constant'): string {
    const name = this.fresh(prefix)
    this.constants[name] = value
    return name
  }

  /** Gives the value of the expression, or nothing where it is too large or can't be evaluated. */
  evaluate<A>(expression: string, evaluate: Evaluate): A | undefined {
    const source = this.returning(expression)
    if (!source) return undefined
    const values = { ...helpersIn(source, this.helpers), ...this.constants }
    return runSource(source, values, evaluate) as A | undefined
  }
}
