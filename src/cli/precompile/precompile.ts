import { basename } from 'node:path'
import { exportedNodes } from '../../codegen/precompiled/exported.js'
import { prepareOutput } from '../output.js'
import { load } from './load.js'
import { specifierOf } from './specifier.js'
import { HEADER, writeModule } from './write-module.js'

/** Gives a line for the user, or throws one. */
export const precompile = async (module: string, out: string, checks: boolean): Promise<string> => {
  if (out.endsWith('.cjs')) {
    throw new Error(`${out} would be an ES module: end its name in .mjs, or in .ts to compile it`)
  }
  const output = prepareOutput(out, HEADER)
  const nodes = exportedNodes(await load(module, out))
  if (nodes.length === 0) throw new Error(`${module} exports no decoders`)

  const text = writeModule(nodes, specifierOf(module, out), basename(out))
  const contents = `${nodes.length} ${nodes.length === 1 ? 'decoder' : 'decoders'}`
  return output.save(text, { source: module, checks, contents })
}
