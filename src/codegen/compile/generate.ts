import type { Node } from '../../core/node/description.js'
import * as helpers from '../runtime/helpers.js'
import type { Generated } from '../runtime/install.js'
import { Linker, type Load } from '../runtime/linker.js'
import { sourceOf } from './compiler.js'
import { evaluate, isForbidden } from './evaluate.js'
import { helpersIn, runSource } from './source/unit.js'

const load: Load = (node, linker, mode) => {
  const source = sourceOf(node, mode)
  return source && runSource(source, { ...helpersIn(source, helpers), node, linker }, evaluate)
}

const linker = /* @__PURE__ */ new Linker(load)

/** Generates a node's code now, unless the platform forbids that. */
export const generate = (node: Node): Generated | undefined => {
  const code = isForbidden() ? undefined : linker.generate(node)
  if (code) code.runner.evaluate = evaluate
  return code
}
