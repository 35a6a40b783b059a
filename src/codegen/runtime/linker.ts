import { createContext } from '../../core/node/context.js'
import { toNode } from '../../core/node/decoder.js'
import type { Context, Description, Node, Run } from '../../core/node/description.js'
import { getOrCreate } from '../../core/util/cache.js'
import { once } from '../../core/util/values.js'
import { unknown } from '../../decoders/primitives.js'
import { type Generated, interpreterOf } from './install.js'

// Generated code comes in small sources, each for one node. A source holds nothing of the running
// program. It is given its node, in which it finds its callbacks and bounds, and a linker, which it asks
// for the functions of the node's parts. So `compile` can evaluate it now, and `precompile` write it to a file.

/** Which of a node's functions is meant. */
export interface Mode {
  /** False under `is`, where nothing reads the value. */
  readonly builds: boolean
  /**
   * False for a first try at a pure node, which no one can observe. Such code is short: it stops at
   * the first failure, records nothing, needs no context, and lets a getter throw.
   */
  readonly explains: boolean
}

/**
 * Runs a node's source, and gives what that returns: its `Run` for a mode, and with no mode its `Generated`.
 * It gives nothing for a node that has to stay plain.
 */
export type Load = (node: Node, linker: Linker, mode?: Mode) => unknown

/** Deeper than this, a definition stays plain: it could be too deep to write, to parse or to link. */
export const MAX_NESTING = 100

/** For a first try, which needs a context only for a function that leaves a failure that no one reads. */
export const scratchContext = (): Context => createContext(toNode(unknown), undefined)

const interpreting = (node: Node, { builds }: Mode): Run => {
  const run = interpreterOf(node)
  return (input, context) => run(input, context ?? scratchContext(), builds)
}

/** Loads a node's function once for each mode that is asked for. */
export class Linker {
  private readonly functions = new WeakMap<Description, Map<string, Run>>()
  private nesting = 0

  constructor(private readonly load: Load) {}

  /** What takes the interpreter's place in a node. */
  generate(node: Node): Generated | undefined {
    return this.load(node, this) as Generated | undefined
  }

  link(node: Node, mode: Mode): Run {
    if (this.nesting >= MAX_NESTING) return interpreting(node, mode)
    const functions = getOrCreate(this.functions, node.description, () => new Map())
    this.nesting++
    try {
      const load = (): Run => (this.load(node, this, mode) as Run) ?? interpreting(node, mode)
      return getOrCreate(functions, `${mode.builds} ${mode.explains}`, load)
    } finally {
      this.nesting--
    }
  }

  /** Puts `link` off until the function is needed. */
  later(node: Node, mode: Mode): () => Run {
    return once(() => this.link(node, mode))
  }
}
