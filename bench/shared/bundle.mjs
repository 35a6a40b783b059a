import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** The bytes of a program that esbuild has bundled at ES2020 and minified, once gzipped. */
export const bundledSize = (contents, { resolveDir = root, external = [] } = {}) => {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    ...{ bundle: true, minify: true, format: 'esm', target: 'es2020', write: false },
    external,
  })
  return gzipSync(outputFiles[0].contents).length
}
