import { readFile } from 'node:fs/promises'
import { createRequire, type InitializeHook, type LoadHook, type ResolveHook } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { toolFor } from './tools.js'

// Node's module hooks. They let it load what a bundler would: TypeScript, JSON, aliases, and imports
// with no extension.

/** The URL of the file that the command writes. The module may import it, before it exists too. */
let out: string

export const initialize: InitializeHook<string> = (url) => void (out = url)

const spellingsOf = (specifier: string): string[] => [
  ...(/\.[cm]?js$/.test(specifier)
    ? [specifier.replace(/js$/, 'ts'), specifier.replace(/js$/, 'tsx')]
    : ['', '/index'].flatMap((name) =>
        ['.ts', '.tsx', '.js'].map((end) => specifier + name + end),
      )),
  specifier,
]

const findFile = async (specifier: string, importer: string): Promise<string | undefined> => {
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

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context)
  } catch (error) {
    const { parentURL } = context
    if (!parentURL?.startsWith('file:')) throw error
    const file = await findFile(specifier, fileURLToPath(parentURL))
    if (file) return next(pathToFileURL(file).href, context)
    const isOut = spellingsOf(specifier).some((one) => new URL(one, parentURL).href === out)
    if (isOut) return { url: out, shortCircuit: true }
    throw error
  }
}

const fromTypeScript = async (file: string): Promise<string> => {
  const tool = toolFor(file)
  if (tool) return tool.transpile(file)
  throw new Error(
    'to read TypeScript, install esbuild or typescript before version 7, or use Node 22.13 or later',
  )
}

/** As a bundler has it: the value is the default export, and an object's keys are named ones. */
const fromJson = async (file: string): Promise<string> => {
  const text = (await readFile(file, 'utf8')).replace(/^\ufeff/, '')
  const names = Object.keys({ ...JSON.parse(text) })
    .filter((key) => key !== 'default')
    .map((key) => JSON.stringify(key))
  return [
    `const json = JSON.parse(${JSON.stringify(text)}); export default json;`,
    ...names.map((name, at) => `const v${at} = json[${name}]; export { v${at} as ${name} };`),
  ].join('\n')
}

/** Gives nothing for what Node loads well by itself. */
const sourceOf = async (url: string, hasType: boolean): Promise<string | undefined> => {
  if (url === out) return ''
  const file = url.startsWith('file:') ? fileURLToPath(url) : ''
  if (/\.[cm]?tsx?$/.test(file)) return fromTypeScript(file)
  return file.endsWith('.json') && !hasType ? fromJson(file) : undefined
}

export const load: LoadHook = async (url, context, next) => {
  const source = await sourceOf(url, context.importAttributes?.type !== undefined)
  return source === undefined
    ? next(url, context)
    : { format: 'module', source, shortCircuit: true }
}
