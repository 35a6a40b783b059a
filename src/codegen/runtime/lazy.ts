import type { Lazy, Node, Run } from '../../core/node/description.js'
import { FactoryLevels } from '../../core/questions/factories.js'
import { isPure } from '../../core/questions/purity.js'
import { tryResolve } from '../../core/questions/wrappers.js'
import { memoised } from '../../core/util/cache.js'
import { recursing } from '../../decoders/recursive/recursion.js'
import { alternativesOf } from '../../decoders/union/alternatives.js'
import type { Linker, Mode } from './linker.js'

/** Whether linking a node may resolve a lazy one, which only an input may do. */
export const mustWait = (node: Node): boolean => {
  const { description } = node
  if (description.kind === 'intersection') return description.merges && !isPure(node)
  if (description.kind !== 'union') return description.kind === 'lazy'
  let found = false
  alternativesOf(node, () => !(found = true))
  return found
}

const levelsOf = /* @__PURE__ */ memoised((_: Linker) => new FactoryLevels())

/** The function of a lazy node. A factory's levels never end, so the later ones have none, and stay plain. */
export const linkLazy = (lazy: Lazy, linker: Linker, mode: Mode): Run | undefined => {
  const resolved = tryResolve(lazy)
  if (!resolved || !levelsOf(linker).admits(resolved)) return undefined
  const { target } = resolved
  const waiting = linker.later(target, mode)
  return recursing(lazy, mustWait(target) ? (...given) => waiting()(...given) : waiting())
}
