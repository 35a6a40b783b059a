import type { Node } from '../../core/node/description.js'
import { install } from '../runtime/install.js'
import { Linker, type Load } from '../runtime/linker.js'
import { exportedNodes } from './exported.js'
import { fingerprintOf, type PlanOf } from './fingerprint.js'

/**
 * What the file that `npx fp-decode precompile` writes calls, and nothing else needs to. It makes the
 * decoders that a module exports run the file's functions.
 *
 * @example
 * import { usePrecompiled } from 'fp-decode/precompiled'
 * usePrecompiled({}, 'decoders.generated.js', {})
 */
export const usePrecompiled = (
  exported: object,
  file: string,
  functions: Readonly<Record<string, readonly ((...values: never) => unknown)[]>>,
  planOf?: (union: never) => unknown,
): void => {
  const taken = new Map<string, number>()
  let isStale = false
  const load: Load = (node, linker, mode) => {
    const fingerprint = fingerprintOf(node, mode, planOf as PlanOf | undefined)
    const copies = functions[fingerprint] as readonly Load[] | undefined
    if (!copies && !isStale) {
      isStale = true
      console.warn(
        `fp-decode: ${file} no longer matches its decoders, so some run plain: run fp-decode precompile again`,
      )
    }
    // Each use has a copy of its own, since an engine keeps one profile for each function.
    const count = taken.get(fingerprint) ?? 0
    taken.set(fingerprint, count + 1)
    return copies?.[count % copies.length]?.(node, linker)
  }

  const linker = new Linker(load)
  const seen = new Set<Node>()
  const installAll = (): void => {
    for (const node of exportedNodes(exported)) {
      if (!seen.has(node)) install(node, linker.generate(node) ?? {})
      seen.add(node)
    }
  }
  installAll()
  // If the module itself imports the file, it defines its decoders only after this has run.
  void Promise.resolve().then(installAll)
}
