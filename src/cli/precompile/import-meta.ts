import type { LoadFnOutput } from 'node:module'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'

// Only a bundler provides `import.meta.env` and `import.meta.glob`. Under Node they are undefined, and
// the TypeError that follows names neither, and may come from another file. So a module reports each
// read. The value stays undefined, since `import.meta.env?.MODE` is written for that.

const EVENT = 'fp-decode:import-meta'

/** It has no line break, so the module's lines keep their numbers. */
const PRELUDE = ['env', 'glob']
  .map(
    (name) => `globalThis.Object.defineProperty(import.meta, "${name}", {
      get() { globalThis.process.emit("${EVENT}", "${name}", import.meta.url) },
      set(value) { globalThis.Object.defineProperty(this, "${name}", { value, writable: true }) },
      configurable: true,
    });`,
  )
  .join('')
  .replaceAll('\n', '')

/** Makes a module of the user's own report its reads. */
export const reportingReads = (url: string, loaded: LoadFnOutput): LoadFnOutput => {
  const { format, source } = loaded
  if (format !== 'module' || !url.startsWith('file:') || url.includes('/node_modules/'))
    return loaded
  const text = typeof source === 'string' ? source : new TextDecoder().decode(source)
  if (!text.includes('import.meta')) return loaded
  // `#!` is a comment only at the very start.
  return { ...loaded, source: PRELUDE + text.replace(/^#!.*/, '') }
}

/** Starts to listen. The function that it gives has advice about the latest read, if there was one. */
export const watchReads = (): (() => string | undefined) => {
  let advice: string | undefined
  process.on(EVENT, (name: string, url: string) => {
    advice =
      `${relative('.', fileURLToPath(url))} read import.meta.${name}, which only a bundler provides. ` +
      'Export the decoders from a module that neither reads it nor imports a file that does.'
  })
  return () => advice
}
