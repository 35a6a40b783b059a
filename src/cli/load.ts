import { statSync } from 'node:fs'
import { register } from 'node:module'
import { pathToFileURL } from 'node:url'

/** Runs the user's module, with `out` as an empty one, and gives its exports. */
export const load = async (path: string, out: string): Promise<unknown> => {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`there is no file ${path}`)
  }
  try {
    // Bun and Deno need no help.
    if (!process.versions.bun && !process.versions.deno) {
      register('./hooks.mjs', import.meta.url, { data: pathToFileURL(out).href })
    }
    return await import(pathToFileURL(path).href)
  } catch (cause) {
    throw new Error(`${path} failed to load: ${(cause as Error)?.message ?? cause}`, { cause })
  }
}
