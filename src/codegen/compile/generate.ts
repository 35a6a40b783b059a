import type { Node } from '../../core/node/description.js'
import { Compiler } from './compiler.js'
import { evaluate, isForbidden } from './evaluate.js'
import type { Generated } from '../runtime/install.js'

const compiler = /* @__PURE__ */ new Compiler(evaluate)

/** Generates a node's code now, unless the platform forbids that. */
export const generate = (node: Node): Generated | undefined => {
  const code = isForbidden() ? undefined : compiler.generate(node)
  if (code) code.runner.evaluate = evaluate
  return code
}
