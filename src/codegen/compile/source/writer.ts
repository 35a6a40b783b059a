import type { ObjectOf } from '../../../core/node/description.js'
import { getOrCreate } from '../../../core/util/cache.js'
import type { Mode } from '../../runtime/linker.js'
import type { Place } from './place.js'
import { Source } from './unit.js'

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

/** Writes a part's code. That is inside the code of `nesting` other nodes. */
export type Inline = (writer: Writer, place: Place, site: Site, nesting: number) => Code

export const modeCode = ({ builds, explains }: Mode): string =>
  `{ builds: ${builds}, explains: ${explains} }`

/** An engine doesn't optimise a function that is much larger than this many fields make it. */
const INLINED_FIELDS = 200

/** Writes the function of one node, whose parameters are `input` and `context`. */
export class Writer extends Source {
  private readonly names = new Map<string, string>()
  private room = INLINED_FIELDS
  private locals = 0
  private nesting = 0

  constructor(
    readonly mode: Mode,
    private readonly inline: Inline,
  ) {
    super()
  }

  /** A part's code: a leaf or a wrapper itself, and a call for anything else. */
  code(place: Place, site: Site): Code {
    const code = this.inline(this, place, site, this.nesting++)
    this.nesting--
    return code
  }

  /** Names a value that is worked out once, when the function is linked. */
  constant(prefix: string, expression: string): string {
    return getOrCreate(this.names, expression, () => this.declare(prefix, expression))
  }

  /** Names a node's description. */
  description({ node, path }: Place): string {
    return this.constant(node.description.kind, `${path}.description`)
  }

  /** Names a function in a node's description. */
  callback({ path }: Place, name: 'test' | 'to' | 'make' | 'thinning'): string {
    return this.constant(name, `${path}.description.${name}`)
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

  /** Names the function of another node. One that `waits` is linked when an input reaches it. */
  link({ node, path }: Place, mode: Mode, waits = false): string {
    const { kind } = node.description
    if (!waits) return this.constant(kind, `linker.link(${path}, ${modeCode(mode)})`)
    const link = this.constant('link', `linker.later(${path}, ${modeCode(mode)})`)
    return `(${this.declare(kind, 'undefined')} ??= ${link}())`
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
  interpreted({ path }: Place): string {
    return this.constant('interpret', `interpreterOf(${path})`)
  }

  /** Leaves a rare case to the interpreter. It must come before any callback has run. */
  delegate(place: Place): string {
    return `return ${this.interpreted(place)}(input, ${this.context}, ${this.mode.builds});`
  }

  /** Returns for an input that the node is sure to refuse. */
  refuse(place: Place): string {
    return this.mode.explains ? this.delegate(place) : 'return FAILED;'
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
