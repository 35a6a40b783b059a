import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type * as Yaml from 'yaml'
import { Refusal } from '../model.js'

const MAX_DEPTH = 256

/** Aliases may repeat this many values, and ten more for each character of the file. */
const ALIASED_VALUES = 100_000

/** Windows tools save UTF-16, with a byte-order mark. `TextDecoder` drops the mark. */
const textOf = (bytes: Uint8Array): string => {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8'
  return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n')
}

type Refuse = (offset: number, problem: string) => Refusal

/** Whether more text could make JSON of this. */
const mayStartJson = (text: string): boolean => {
  try {
    JSON.parse(text)
    return true
  } catch (error) {
    const { message } = error as Error
    return message.startsWith('Unexpected end') || message.includes(`at position ${text.length}`)
  }
}

const parseJson = (text: string, refuse: Refuse): unknown => {
  try {
    return JSON.parse(text)
  } catch {
    // Node doesn't give the position of every error, so search for the longest start that has none.
    let [good, bad] = [0, text.length + 1]
    while (bad - good > 1) {
      const middle = Math.floor((good + bad) / 2)
      if (mayStartJson(text.slice(0, middle))) good = middle
      else bad = middle
    }
    const found = good < text.length ? JSON.stringify(text[good]) : 'end of the file'
    throw refuse(good, `not valid JSON: unexpected ${found}`)
  }
}

/** The package may be beside this one, or only in the project, if `npx` fetched this one. */
const loadYaml = (file: string): typeof Yaml => {
  for (const from of [process.argv[1] ?? file, file, 'package.json']) {
    try {
      const yaml = createRequire(resolve(from))('yaml')
      // Version 1, which another package may have brought along, has no `isPair`.
      if ('isPair' in yaml) return yaml
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  throw new Refusal(
    `${file} is YAML, which needs the package yaml 2: run npm install --save-dev yaml`,
  )
}

/** Measures what the aliases would expand to, without expanding them. */
const checkAliases = (yaml: typeof Yaml, root: unknown, limit: number, refuse: Refuse): void => {
  const sizes = new Map<string, number>()
  let total = 0
  const visit = (node: unknown): void => {
    if (yaml.isPair(node)) return [node.key, node.value].forEach(visit)
    if (!yaml.isNode(node)) return
    if (yaml.isAlias(node)) {
      const [offset = 0] = node.range ?? []
      const size = sizes.get(node.source)
      if (size === undefined) throw refuse(offset, `the alias *${node.source} has no anchor`)
      if (size === Infinity) throw refuse(offset, `the alias *${node.source} is inside its anchor`)
      total += size
      if (total > limit) throw refuse(offset, `its aliases expand to over ${limit} values`)
      return
    }
    const before = total++
    if (node.anchor) sizes.set(node.anchor, Infinity)
    if (yaml.isCollection(node)) node.items.forEach(visit)
    if (node.anchor) sizes.set(node.anchor, total - before)
  }
  visit(root)
}

const parseYaml = (text: string, file: string, refuse: Refuse): unknown => {
  const yaml = loadYaml(file)
  // OpenAPI allows only JSON's values, so `2024-01-01` and `no` are text.
  const options = { schema: 'core', resolveKnownTags: false, merge: true, prettyErrors: false }
  const document = yaml.parseDocument(text, { ...options, logLevel: 'error' })
  const [error] = document.errors
  if (error) {
    const isTooDeep = error.message.includes('call stack')
    throw refuse(error.pos[0], isTooDeep ? 'nested too deeply' : `not valid YAML: ${error.message}`)
  }
  checkAliases(yaml, document.contents, ALIASED_VALUES + 10 * text.length, refuse)
  try {
    return document.toJS({ maxAliasCount: -1 })
  } catch (cause) {
    throw new Refusal(`${file}: not valid YAML: ${(cause as Error).message}`)
  }
}

/** The keys that lead below `MAX_DEPTH`, if any do. */
const tooDeep = (value: unknown, depth: number): string[] | undefined => {
  if (typeof value !== 'object' || value === null) return undefined
  if (depth > MAX_DEPTH) return []
  for (const key of Object.keys(value)) {
    const keys = tooDeep((value as Record<string, unknown>)[key], depth + 1)
    if (keys) return [key, ...keys]
  }
  return undefined
}

const readText = (file: string): string => {
  try {
    // A device or a pipe might never end.
    if (statSync(file).isFile()) return textOf(readFileSync(file))
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') throw new Refusal(`there is no file ${file}`)
    const isEncoding = code === 'ERR_ENCODING_INVALID_ENCODED_DATA'
    throw new Refusal(`${file} can't be read: ${isEncoding ? 'save it as UTF-8' : message}`)
  }
  throw new Refusal(`${file} is not a file`)
}

/** The value of a JSON or YAML file. */
export const parseFile = (file: string): unknown => {
  const text = readText(file)
  const refuse: Refuse = (offset, problem) => {
    const lines = text.slice(0, offset).split('\n')
    return new Refusal(`${file}:${lines.length}:${(lines.at(-1) ?? '').length + 1}: ${problem}`)
  }
  const isJson = /\.json$/i.test(file) || (!/\.ya?ml$/i.test(file) && /^\s*[{[]/.test(text))
  const value = isJson ? parseJson(text, refuse) : parseYaml(text, file, refuse)
  const keys = tooDeep(value, 1)
  if (!keys) return value
  throw new Refusal(
    `${file}#/${keys.slice(0, 8).join('/')}/…: nested over ${MAX_DEPTH} levels deep`,
  )
}
