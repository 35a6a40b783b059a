import { type Api, Refusal } from '../model.js'
import { readOperations } from './operations.js'
import type { Place } from './place.js'
import { References } from './references.js'
import { fileName, Schemas, type Settings } from './schemas.js'

/** A JSON Schema with none of these only holds definitions. */
const DESCRIBING = [
  'type',
  'properties',
  'items',
  'prefixItems',
  'additionalProperties',
  'patternProperties',
  'required',
  'enum',
  'const',
  'allOf',
  'anyOf',
  'oneOf',
  '$ref',
]

const entriesOf = (sections: readonly Place[], references: References): Map<string, Place> => {
  const entries = new Map<string, Place>()
  for (const entry of sections.flatMap((section) => references.follow(section).children())) {
    entries.set(entries.has(entry.key) ? `${entry.parent?.key} ${entry.key}` : entry.key, entry)
  }
  return entries
}

const readOpenApi = (version: Place, references: References, settings: Settings): Api => {
  const { root } = references
  if (!/^(2|2\.0|3|3\.[01]\b.*)$/.test(String(version.value))) {
    throw version.refusal(`OpenAPI ${version.value} is not read, only 2.0, 3.0 and 3.1`)
  }
  const components = references.follow(root.child('components'))
  const entries = entriesOf([components.child('schemas'), root.child('definitions')], references)
  const schemas = new Schemas(entries, references, settings)
  const operations = readOperations({ references, schemas, warn: settings.warn })
  return { schemas: schemas.named, operations }
}

const readJsonSchema = (references: References, settings: Settings): Api => {
  const { root } = references
  const entries = entriesOf([root.child('$defs'), root.child('definitions')], references)
  const isSchema = DESCRIBING.some((keyword) => root.has(keyword))
  if (isSchema || (entries.size === 0 && root.has('$schema'))) {
    const name = root.text('title') || fileName(root)
    entries.set(entries.has(name) ? `${name} root` : name, root)
  }
  if (entries.size === 0) {
    throw new Refusal(
      `${root.file.path} is neither OpenAPI nor JSON Schema: it has no openapi, swagger, $schema or type`,
    )
  }
  return { schemas: new Schemas(entries, references, settings).named, operations: [] }
}

/** Reads a file of any dialect into the model. */
export const readDocument = (file: string, settings: Settings): Api => {
  const references = new References(file)
  const key = ['openapi', 'swagger'].find((name) => references.root.has(name))
  return key
    ? readOpenApi(references.root.child(key), references, settings)
    : readJsonSchema(references, settings)
}
