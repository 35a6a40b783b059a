import { runInThisContext } from 'node:vm'
import { sourceOf } from '../../codegen/compile/compiler.js'
import { helpersIn, runSource } from '../../codegen/compile/source/unit.js'
import { fingerprintOf } from '../../codegen/precompiled/fingerprint.js'
import * as helpers from '../../codegen/runtime/helpers.js'
import { Linker, type Load, type Mode } from '../../codegen/runtime/linker.js'
import type { Evaluate, Node, Run } from '../../core/node/description.js'
import { getOrCreate } from '../../core/util/cache.js'

export interface Needed {
  readonly fingerprint: string
  readonly isOfUnion: boolean
  /** A node that is too large has none. */
  readonly source: string | undefined
  uses: number
}

/** Unlike `new Function`, this also works under `--disallow-code-generation-from-strings`. */
const evaluate: Evaluate = (source) => runInThisContext(`(${source})`)

/** Keeps what a program would link only once an input needs it. */
class NotingLinker extends Linker {
  readonly deferred: (() => Run)[] = []

  override later(node: Node, mode: Mode): () => Run {
    const link = super.later(node, mode)
    this.deferred.push(link)
    return link
  }
}

/** Every source that the nodes may come to need. It links them all, as a program does, but decodes nothing. */
export const sourcesOf = (nodes: readonly Node[]): Needed[] => {
  const all = new Map<string, Needed>()
  const load: Load = (node, linker, mode) => {
    const fingerprint = fingerprintOf(node, mode, helpers.planOf)
    const source = sourceOf(node, mode)
    const isOfUnion = node.description.kind === 'union'
    const needed = getOrCreate(all, fingerprint, () => ({
      fingerprint,
      isOfUnion,
      source,
      uses: 0,
    }))
    if (needed.source !== source) {
      throw new Error('two different decoders have one fingerprint, which is a bug in fp-decode')
    }
    needed.uses++
    return source && runSource(source, { ...helpersIn(source, helpers), node, linker }, evaluate)
  }

  const linker = new NotingLinker(load)
  for (const node of nodes) linker.generate(node)
  // An array's iterator also visits what is added on the way.
  for (const link of linker.deferred) link()
  return [...all.values()]
}
