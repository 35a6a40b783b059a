import type { Node, ObjectOf, Run } from '../../../core/node/description.js'
import { interpreterOf } from '../../runtime/install.js'
import { runtime } from '../../runtime/helpers.js'
import { Unit } from './unit.js'

export interface Mode {
  /** False under `is`, where nothing reads the value. */
  readonly builds: boolean
  /**
   * False for a first try at a pure node, which no one can observe. Such code is short: it stops at
   * the first failure, records nothing, needs no context, and lets a getter throw.
   */
  readonly explains: boolean
}

/** Where a node's code goes. */
export interface Site {
  /** The variable that holds the input. */
  readonly input: string
  readonly builds: boolean
  /** The statements that leave the node's code once its failure is in the context. */
  readonly onFailure: string
}

/** Statements, and an expression for the value after them, to be used at most once. */
export interface Code {
  readonly statements: string
  readonly value: string
}

/** What a writer needs of the compiler. */
export interface Linker {
  readonly functionFor: (node: Node, mode: Mode) => Run
  readonly later: <A extends object>(generate: () => A) => () => A
  readonly inline: (writer: Writer, node: Node, site: Site) => Code
}

/** An engine doesn't optimise a function that is much larger than this many fields make it. */
const INLINED_FIELDS = 200

/** Writes the function of one node, whose parameters are `input` and `context`. */
export class Writer extends Unit {
  private room = INLINED_FIELDS
  private locals = 0

  constructor(
    readonly mode: Mode,
    private readonly linker: Linker,
  ) {
    super(runtime)
  }

  /** A part's code: a leaf or a wrapper itself, and a call for anything else. */
  code(node: Node, site: Site): Code {
    return this.linker.inline(this, node, site)
  }

  /** Names a variable of the function. Declare it with `var`, since the name may come again. */
  local(prefix: string): string {
    return `${prefix}_${this.locals++}`
  }

  /**
   * Writes a part whose variables are of no use after it, and leaves them to the next part. Each
   * variable has a place on the stack, and a recursion needs them all at every level.
   */
  reusingLocals(write: () => string): string {
    const before = this.locals
    const code = write()
    this.locals = before
    return code
  }

  /** Takes the room for an object's code in this function, if there is enough. */
  reserve({ fields }: ObjectOf): boolean {
    if (fields.length >= this.room) return false
    this.room -= fields.length + 1
    return true
  }

  /** Names the function of another node. One that `waits` is generated when an input reaches it. */
  link(node: Node, mode: Mode, waits = false): string {
    const { kind } = node.description
    const generate = (): Run => this.linker.functionFor(node, mode)
    if (!waits) return this.constant(generate(), kind)
    return `(${this.declare(kind, 'undefined')} ??= ${this.constant(this.linker.later(generate), 'link')}())`
  }

  /** Statements that are only needed where failures are explained. */
  explaining(statements: string): string {
    return this.mode.explains ? statements : ''
  }

  /** Deals with a throw, where failures are explained. */
  catching(statements: string, handler: string): string {
    return this.mode.explains ? `try { ${statements} } catch (cause) { ${handler} }` : statements
  }

  /** The context, for a function that may leave a failure in it. */
  get context(): string {
    return this.mode.explains ? 'context' : '(context ??= scratchContext())'
  }

  /** Names the interpreter's `Run` for a node. */
  interpreted(node: Node): string {
    return this.constant(interpreterOf(node), 'interpret')
  }

  /** Leaves a rare case to the interpreter. It must come before any callback has run. */
  delegate(node: Node): string {
    return `return ${this.interpreted(node)}(input, ${this.context}, ${this.mode.builds});`
  }

  /** Returns for an input that the node is sure to refuse. */
  refuse(node: Node): string {
    return this.mode.explains ? this.delegate(node) : 'return FAILED;'
  }

  /** Gathers a part's failure, then goes on to the `next` part or leaves the block called `parts`. */
  gathering(gather: string, next: string): string {
    return this.mode.explains
      ? `if (isFull(failure = ${gather})) break parts; ${next};`
      : 'return FAILED;'
  }

  get returnFailure(): string {
    return this.explaining('if (failure) return failWith(context, failure);')
  }

  /** Runs `otherwise` unless the test holds. One that throws, as on a revoked Proxy, does not. */
  unless(test: string, otherwise: string): string {
    if (!this.mode.explains) return `if (!(${test})) { ${otherwise} }`
    const label = this.fresh('test')
    return `${label}: { try { if (${test}) break ${label}; } catch {} ${otherwise} }`
  }
}
