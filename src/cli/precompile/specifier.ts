import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'

/** Whether the nearest package.json says `"type": "module"`. */
const isInModulePackage = (path: string): boolean => {
  const folder = dirname(path)
  const manifest = join(folder, 'package.json')
  if (!existsSync(manifest)) return folder !== path && isInModulePackage(folder)
  // Unlike `JSON.parse`, npm and Node allow a byte-order mark. `trim` takes that off.
  return JSON.parse(readFileSync(manifest, 'utf8').trim()).type === 'module'
}

const isCommonJs = (file: string): boolean =>
  /\.[cm]ts$/.test(file) ? file.endsWith('.cts') : !isInModulePackage(resolve(file))

/**
 * An ES module names `decoders.ts` by what it compiles to, `decoders.js`. CommonJS needs no extension,
 * and gets none: jest runs the TypeScript in place, where there is no `decoders.js`.
 */
const inTypeScript = (path: string, out: string): string =>
  isCommonJs(out) && /\.tsx?$/.test(path)
    ? path.replace(/\.tsx?$/, '')
    : path.replace(/\.([cm]?)tsx?$/, '.$1js')

/** How the file `out` imports the module. A JavaScript file names it as it is. */
export const specifierOf = (module: string, out: string): string => {
  const path = relative(dirname(resolve(out)), resolve(module))
    .split(sep)
    .join('/')
  // Node reads an import as a URL and some bundlers as a path, so no spelling of these suits all.
  if (/[#?%]/.test(path)) {
    throw new Error(`${out} would import "${path}": keep #, ? and % out of that path`)
  }
  const name = /\.[cm]?tsx?$/.test(out) ? inTypeScript(path, out) : path
  return name.startsWith('../') ? name : `./${name}`
}
