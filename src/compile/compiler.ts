import type { Description, Evaluate, Family, Lazy, Node, Run } from '../core/description.js'
import { FACTORY_LEVELS, isPure, tryResolve } from '../core/walk.js'
import { recursing } from '../decoders/recursive/recursion.js'
import { alternativesOf } from '../decoders/union/alternatives.js'
import { once } from '../util/values.js'
import { arrayBody, recordBody } from './emit/record.js'
import { entries } from './emit/entries.js'
import { intersectionBody } from './emit/intersection.js'
import { objectBody, tupleBody } from './emit/object.js'
import { quickObjectCode } from './emit/quick-object.js'
import { unionBody } from './emit/union.js'
import { callCode, leafCode, wrapperCode } from './emit/wrapper.js'
import { type Generated, interpreterOf } from './install.js'
import { type Code, type Mode, type Site, Writer } from './source/writer.js'
import { scratchContext } from './source/runtime.js'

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
  private readonly steps = new WeakMap<Description, Map<string, Run>>()
  private readonly levels = new WeakMap<Family, Set<Description>>()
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

    const building = this.later(() => this.stepFor(node, { builds: true, explains: true }))
    // Under a parent's `is`, a pure node may as well build, which spares it a fourth kind of code.
    const checking = isPure(node)
      ? building
      : this.later(() => this.stepFor(node, { builds: false, explains: true }))
    const run: Run = (input, context, builds) =>
      (builds ? building : checking)()(input, context, builds)
    return { run, runner }
  }

  stepFor(node: Node, mode: Mode): Run {
    const steps = this.steps.get(node.description) ?? new Map<string, Run>()
    const id = `${mode.builds} ${mode.explains}`
    if (!steps.has(id)) this.steps.set(node.description, steps.set(id, this.write(node, mode)))
    return steps.get(id)!
  }

  inline(writer: Writer, node: Node, site: Site): Code {
    const { description } = node
    const call = (step: string, context = 'context'): Code =>
      callCode(writer, `${step}(${site.input}, ${context}, ${site.builds})`, site.onFailure)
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
    const step =
      description.kind === 'lazy'
        ? this.lazyStep(description, mode)
        : writer.evaluate<Run>(
            `function ${description.kind}Step(input, context) {\n${this.bodyOf(writer, node)}\n}`,
            this.evaluate,
          )
    const run = interpreterOf(node)
    return step ?? ((input, context) => run(input, context ?? scratchContext(), mode.builds))
  }

  private bodyOf(writer: Writer, node: Node): string {
    const { description } = node
    const site = { input: 'input', builds: writer.mode.builds, onFailure: 'return FAILED;' }
    const returning = ({ statements, value }: Code): string => `${statements}\nreturn ${value};`
    switch (description.kind) {
      case 'array':
        return arrayBody(writer, node, description)
      case 'tuple':
        return tupleBody(writer, node, description)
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
  private lazyStep(lazy: Lazy, mode: Mode): Run | undefined {
    const resolved = tryResolve(lazy)
    if (!resolved) return undefined
    const { target, family } = resolved
    const levels = this.levels.get(family) ?? new Set()
    if (!levels.has(target.description) && levels.size >= FACTORY_LEVELS) return undefined
    this.levels.set(family, levels.add(target.description))

    const waiting = this.later(() => this.stepFor(target, mode))
    const step: Run = mustWait(target) ? (...given) => waiting()(...given) : waiting()
    return recursing(lazy, step)
  }
}
