import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { exportedNodes } from '../../codegen/precompiled/exported.js'
import { load } from './load.js'
import { specifierOf } from './specifier.js'
import { HEADER, writeModule } from './write-module.js'

/** Gives a line for the user, or throws one. The old file is replaced only by a whole new one. */
export const precompile = async (module: string, out: string, checks: boolean): Promise<string> => {
  if (out.endsWith('.cjs')) {
    throw new Error(`${out} would be an ES module: end its name in .mjs, or in .ts to compile it`)
  }
  if (statSync(out, { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`${out} is a folder: name a file`)
  }
  // Git may have changed the ends of its lines.
  const old = existsSync(out) ? readFileSync(out, 'utf8').replaceAll('\r\n', '\n') : undefined
  if (old && !old.startsWith(HEADER)) {
    throw new Error(`${out} was not written by this command: remove it, or name another file`)
  }

  const nodes = exportedNodes(await load(module, out))
  if (nodes.length === 0) throw new Error(`${module} exports no decoders`)
  const text = writeModule(nodes, specifierOf(module, out), basename(out))

  if (text === old) return `${out} is up to date`
  if (checks) {
    const problem = old === undefined ? 'does not exist' : `no longer matches ${module}`
    throw new Error(`${out} ${problem}: run this command without --check`)
  }
  const draft = `${out}.${process.pid}.tmp`
  mkdirSync(dirname(out), { recursive: true })
  writeFileSync(draft, text)
  renameSync(draft, out)
  return `Wrote ${out}, for ${nodes.length} ${nodes.length === 1 ? 'decoder' : 'decoders'}`
}
