import { statSync } from 'node:fs'
import * as nodeModule from 'node:module'
import { pathToFileURL } from 'node:url'
import { watchReads } from './import-meta.js'
import { type SyncHooks, syncHooks } from './sync-hooks.js'

/** Which of these Node has depends on its version. */
interface Registrars {
  readonly register?: typeof nodeModule.register
  readonly registerHooks?: (hooks: SyncHooks) => void
}

const addHooks = (out: string): void => {
  // Bun and Deno need no help.
  if (process.versions.bun || process.versions.deno) return
  // Node 26 warns that `register` is deprecated. Node 20 has nothing else.
  const { register, registerHooks }: Registrars = nodeModule
  if (registerHooks && parseInt(process.versions.node) >= 26) registerHooks(syncHooks(out))
  else if (register) register('./hooks.mjs', import.meta.url, { data: out })
  else throw new Error(`precompile needs Node 20.6 or later, and this is ${process.versions.node}`)
}

/** Runs the user's module, with `out` as an empty one, and gives its exports. */
export const load = async (path: string, out: string): Promise<unknown> => {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`there is no file ${path}`)
  }
  const advice = watchReads()
  addHooks(pathToFileURL(out).href)
  try {
    return await import(pathToFileURL(path).href)
  } catch (cause) {
    const problem = `${path} failed to load: ${(cause as Error)?.message ?? cause}`
    throw new Error([problem, advice()].filter(Boolean).join('\n'), { cause })
  }
}
