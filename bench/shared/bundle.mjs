import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** A program that esbuild has bundled at ES2020, and minified. */
export const bundle = (contents, { resolveDir = root, external = [] } = {}) => {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    ...{ bundle: true, minify: true, format: 'esm', target: 'es2020', write: false },
    external,
  })
  return outputFiles[0].text
}

/** Its bytes, once gzipped. */
export const bundledSize = (contents, options) => gzipSync(bundle(contents, options)).length
