import { getOrCreate } from '../../core/util/cache.js'
import { type Definition, type Operation, Refusal, type Warn, type Warning } from './model.js'
import { printModule } from './print/module.js'
import { lowerCamelCase, Names, pascalCase } from './print/names.js'
import { FORMATS } from './print/scope.js'
import { readDocument } from './read/document.js'
import { Simplifier } from './simplify/simplify.js'

export interface Options {
  /** Schemas and operations, by their names in the document or in the module. */
  readonly only?: readonly string[] | undefined
  readonly skipFormats?: readonly string[] | undefined
  readonly camelCase?: boolean | undefined
  readonly plain?: boolean | undefined
}

export interface Translation {
  readonly text: string
  readonly warnings: readonly Warning[]
  readonly schemas: number
  readonly operations: number
}

type Named = ReadonlyMap<Definition | Operation, string>

const selection = (
  named: Named,
  only: Options['only'],
): ((item: Definition | Operation) => boolean) => {
  if (!only) return () => true
  const known = [...named].flatMap(([{ name }, exported]) => [name, exported])
  const absent = only.find((name) => !known.includes(name))
  if (absent === undefined)
    return (item) => only.some((name) => name === item.name || name === named.get(item))
  const similar = [...named.values()].filter((name) =>
    name.toLowerCase().includes(pascalCase(absent).toLowerCase()),
  )
  const hint = similar.length > 0 ? `. It has ${similar.slice(0, 5).join(', ')}` : ''
  throw new Refusal(`--only: the document has no schema or operation ${absent}${hint}`)
}

const run = (file: string, options: Options): Translation => {
  const warnings = new Map<string, Warning>()
  const warn: Warn = (at, message) =>
    getOrCreate(warnings, `${at} ${message}`, () => ({ at, message }))
  const checksFormat = (format: string) =>
    FORMATS.has(format) && !options.skipFormats?.includes(format)
  const api = readDocument(file, { warn, checksFormat })

  // Everything is named first, so that `--only` changes no name.
  const names = new Names()
  const schemaNames = names.takeAll(api.schemas, pascalCase)
  const operationNames = names.takeAll(api.operations, lowerCamelCase)
  const isWanted = selection(
    new Map<Definition | Operation, string>([...schemaNames, ...operationNames]),
    options.only,
  )

  const simplifier = new Simplifier(warn)
  const schemas = api.schemas.filter(isWanted).map((definition) => simplifier.declare(definition))
  const endpoints = new Map(
    api.operations
      .filter(isWanted)
      .map((one) => [operationNames.get(one)!, simplifier.endpoint(one)]),
  )

  const text = printModule(
    { schemas, endpoints, names, nameOf: ({ definition }) => schemaNames.get(definition) },
    { isPlain: options.plain === true, isCamelCase: options.camelCase === true },
  )
  return {
    text,
    warnings: [...warnings.values()],
    schemas: schemas.length,
    operations: endpoints.size,
  }
}

/** Reads a document, simplifies it, and prints its module. It throws a `Refusal` for a bad document. */
export const translate = (file: string, options: Options = {}): Translation => {
  try {
    return run(file, options)
  } catch (error) {
    // Each file's own depth is bounded. References and aliases can still chain thousands of schemas.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error
    throw new Refusal(`${file}: its schemas are nested too deeply, through references or aliases`)
  }
}
