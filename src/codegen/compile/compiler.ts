import type { Description, Evaluate, Lazy, Node, Run } from '../../core/node/description.js'
import { FactoryLevels } from '../../core/questions/factories.js'
import { isPure } from '../../core/questions/purity.js'
import { tryResolve } from '../../core/questions/wrappers.js'
import { once } from '../../core/util/values.js'
import { recursing } from '../../decoders/recursive/recursion.js'
import { alternativesOf } from '../../decoders/union/alternatives.js'
import { arrayBody } from './emit/array.js'
import { callCode } from './emit/call.js'
import { entries } from './emit/entries.js'
import { intersectionBody } from './emit/intersection.js'
import { leafCode } from './emit/leaf.js'
import { objectBody } from './emit/object.js'
import { quickObjectCode } from './emit/quick-object.js'
import { recordBody } from './emit/record.js'
import { unionBody } from './emit/union.js'
import { wrapperCode } from './emit/wrapper.js'
import { type Generated, interpreterOf } from '../runtime/install.js'
import { scratchContext } from '../runtime/helpers.js'
import { type Code, type Mode, type Site, Writer } from './source/writer.js'

/** Deeper than this, a definition stays plain: its source would be too deep to write or to parse. */
const MAX_NESTING = 100

/** Whether writing its code may resolve a lazy node, which only an input may do. */
const mustWait = (node: Node): boolean => {
  const { description } = node
  if (description.kind === 'intersection') return description.merges && !isPure(node)
  if (description.kind !== 'union') return description.kind === 'lazy'
  let found = false
  alternativesOf(node, () => !(found = true))
  return found
}

/**
 * Generates one function for each container, union, intersection and lazy node, in each mode that is
 * asked for, and once. Leaves and wrappers are written inside those.
 */
export class Compiler {
  private readonly functions = new WeakMap<Description, Map<string, Run>>()
  private readonly levels = new FactoryLevels()
  private nesting = 0

  /** `onDeferred` is told of the code that is put off until it is needed, and may ask for it. */
  constructor(
    private readonly evaluate: Evaluate,
    private readonly onDeferred?: (generate: () => unknown) => void,
  ) {}

  later<A extends object>(generate: () => A): () => A {
    const deferred = once(generate)
    this.onDeferred?.(deferred)
    return deferred
  }

  /** What takes the interpreter's place in a node. It is nothing where no code can be evaluated. */
  generate(node: Node): Generated | undefined {
    const writer = new Writer({ builds: true, explains: false }, this)
    const source = entries(writer, node, mustWait(node))
    const runner = writer.evaluate<Generated['runner']>(source, this.evaluate)
    if (!runner) return undefined

    const building = this.later(() => this.functionFor(node, { builds: true, explains: true }))
    // Under a parent's `is`, a pure node may as well build, which spares it a fourth kind of code.
    const checking = isPure(node)
      ? building
      : this.later(() => this.functionFor(node, { builds: false, explains: true }))
    const run: Run = (input, context, builds) =>
      (builds ? building : checking)()(input, context, builds)
    return { run, runner }
  }

  functionFor(node: Node, mode: Mode): Run {
    const functions = this.functions.get(node.description) ?? new Map<string, Run>()
    const id = `${mode.builds} ${mode.explains}`
    if (!functions.has(id))
      this.functions.set(node.description, functions.set(id, this.write(node, mode)))
    return functions.get(id)!
  }

  inline(writer: Writer, node: Node, site: Site): Code {
    const { description } = node
    const call = (generated: string, context = 'context'): Code =>
      callCode(writer, `${generated}(${site.input}, ${context}, ${site.builds})`, site.onFailure)
    if (description.kind === 'function' || this.nesting >= MAX_NESTING) {
      return call(writer.interpreted(node), writer.context)
    }
    this.nesting++
    try {
      switch (description.kind) {
        case 'string':
        case 'number':
        case 'boolean':
        case 'unknown':
        case 'literal':
          return leafCode(writer, node, description, site)
        default:
          if ('inner' in description) return wrapperCode(writer, node, description, site)
          if (
            description.kind === 'object' &&
            !writer.mode.explains &&
            writer.reserve(description)
          ) {
            return quickObjectCode(writer, node, description, site)
          }
          return call(writer.link(node, { ...writer.mode, builds: site.builds }, mustWait(node)))
      }
    } finally {
      this.nesting--
    }
  }

  private write(node: Node, mode: Mode): Run {
    const { description } = node
    const writer = new Writer(mode, this)
    const generated =
      description.kind === 'lazy'
        ? this.lazyFunction(description, mode)
        : writer.evaluate<Run>(
            `function run_${description.kind}(input, context) {\n${this.bodyOf(writer, node)}\n}`,
            this.evaluate,
          )
    const run = interpreterOf(node)
    return generated ?? ((input, context) => run(input, context ?? scratchContext(), mode.builds))
  }

  private bodyOf(writer: Writer, node: Node): string {
    const { description } = node
    const site = { input: 'input', builds: writer.mode.builds, onFailure: 'return FAILED;' }
    const returning = ({ statements, value }: Code): string => `${statements}\nreturn ${value};`
    switch (description.kind) {
      case 'array':
        return arrayBody(writer, node, description)
      case 'record':
        return recordBody(writer, node, description)
      case 'object':
        return writer.mode.explains
          ? objectBody(writer, node, description)
          : returning(quickObjectCode(writer, node, description, site))
      case 'union':
        return unionBody(writer, node, description)
      case 'intersection':
        return intersectionBody(writer, description)
      default:
        return returning(writer.code(node, site))
    }
  }

  /** A factory's levels never end, so the later ones stay plain. */
  private lazyFunction(lazy: Lazy, mode: Mode): Run | undefined {
    const resolved = tryResolve(lazy)
    if (!resolved || !this.levels.admits(resolved)) return undefined
    const { target } = resolved
    const waiting = this.later(() => this.functionFor(target, mode))
    const generated: Run = mustWait(target) ? (...given) => waiting()(...given) : waiting()
    return recursing(lazy, generated)
  }
}
