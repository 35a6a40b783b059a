import { readFileSync } from 'node:fs'
import { createRequire, type LoadFnOutput, type LoadHookContext } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { toolFor } from './tools.js'

// What lets Node load all that a bundler would: TypeScript, JSON, aliases, and imports with no
// extension. `out` is the URL of the file that the command writes. The module may import that file,
// before it exists too.

const spellingsOf = (specifier: string): string[] => [
  ...(/\.[cm]?js$/.test(specifier)
    ? [specifier.replace(/js$/, 'ts'), specifier.replace(/js$/, 'tsx')]
    : ['', '/index'].flatMap((name) =>
        ['.ts', '.tsx', '.js'].map((end) => specifier + name + end),
      )),
  specifier,
]

const findFile = (specifier: string, importer: string): string | undefined => {
  // `require` also finds a package's folders, such as "fp-ts/Either".
  const { resolve: find } = createRequire(importer)
  for (const spelling of spellingsOf(specifier)) {
    try {
      return find(spelling)
    } catch {
      // Try the next.
    }
  }
  return toolFor(importer)?.resolve?.(specifier, importer)
}

/** Gives the URL for an import that Node failed to resolve, if a bundler would find one. */
export const findModule = (
  specifier: string,
  parentURL: string | undefined,
  out: string,
): string | undefined => {
  if (!parentURL?.startsWith('file:')) return undefined
  const file = findFile(specifier, fileURLToPath(parentURL))
  if (file) return pathToFileURL(file).href
  return spellingsOf(specifier).some((one) => new URL(one, parentURL).href === out)
    ? out
    : undefined
}

const fromTypeScript = (file: string): string => {
  const tool = toolFor(file)
  if (tool) return tool.transpile(file)
  throw new Error(
    'to read TypeScript, install esbuild or typescript before version 7, or use Node 22.13 or later',
  )
}

/** As a bundler has it: the value is the default export, and an object's keys are named ones. */
const fromJson = (file: string): string => {
  const text = readFileSync(file, 'utf8').replace(/^\ufeff/, '')
  const names = Object.keys({ ...JSON.parse(text) })
    .filter((key) => key !== 'default')
    .map((key) => JSON.stringify(key))
  return [
    `const json = JSON.parse(${JSON.stringify(text)}); export default json;`,
    ...names.map((name, at) => `const v${at} = json[${name}]; export { v${at} as ${name} };`),
  ].join('\n')
}

const sourceOf = (url: string, hasType: boolean): string | undefined => {
  const file = url.startsWith('file:') ? fileURLToPath(url) : ''
  if (/\.[cm]?tsx?$/.test(file)) return fromTypeScript(file)
  return file.endsWith('.json') && !hasType ? fromJson(file) : undefined
}

/** Gives nothing for what Node loads well by itself. */
export const readModule = (
  url: string,
  { importAttributes }: LoadHookContext,
  out: string,
): LoadFnOutput | undefined => {
  const source = url === out ? '' : sourceOf(url, importAttributes?.type !== undefined)
  return source === undefined ? undefined : { format: 'module', source, shortCircuit: true }
}
