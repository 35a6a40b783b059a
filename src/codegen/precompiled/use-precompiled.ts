import type { Evaluate, Node } from '../../core/node/description.js'
import { Compiler } from '../compile/compiler.js'
import { install } from '../runtime/install.js'
import { exportedNodes } from './exported.js'
import { hashOf } from './hash.js'

// The compiler runs here as it did for the command, and writes the source that each live decoder
// needs. Where it would evaluate that, it takes the function that the file has for the same source.
// So a file that is out of date can't give a wrong result: it only lacks some functions.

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
): void => {
  const taken = new Map<string, number>()
  let isStale = false
  const lookUp: Evaluate = (source) => {
    const hash = hashOf(source)
    const copies = functions[hash]
    if (!copies && !isStale) {
      isStale = true
      console.warn(
        `fp-decode: ${file} no longer matches its decoders, so some run plain: run fp-decode precompile again`,
      )
    }
    // Each use has a copy of its own, since an engine keeps one profile for each function.
    const count = taken.get(hash) ?? 0
    taken.set(hash, count + 1)
    return copies?.[count % copies.length] as ReturnType<Evaluate>
  }

  const compiler = new Compiler(lookUp)
  const seen = new Set<Node>()
  const installAll = (): void => {
    for (const node of exportedNodes(exported)) {
      if (!seen.has(node)) install(node, compiler.generate(node) ?? {})
      seen.add(node)
    }
  }
  installAll()
  // If the module itself imports the file, it defines its decoders only after this has run.
  void Promise.resolve().then(installAll)
}
