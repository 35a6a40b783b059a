import { type Dialect, isOnly, openToKeywords, type Schema } from './dialect.js'

interface Definition {
  readonly reference: { $ref?: string }
  name?: string
  /** Absent while it is being written. */
  schema?: Schema
}

/** The named parts of one document, and those that refer to themselves. */
export class Definitions {
  readonly #all = new Map<object, Definition>()

  constructor(readonly dialect: Dialect) {}

  /** Writes a part once. Gives a reference to it if it has an id or is recursive, or else itself. */
  use(key: object, id: string | undefined, write: () => Schema): Schema {
    let definition = this.#all.get(key)
    if (!definition) {
      definition = { reference: {} }
      this.#all.set(key, definition)
      if (id !== undefined) this.#name(definition, id)
      definition.schema = write()
    }
    if (!definition.schema && definition.name === undefined) this.#name(definition, 'Recursive')
    return definition.name === undefined ? definition.schema! : definition.reference
  }

  #name(definition: Definition, wanted: string): void {
    const taken = new Set([...this.#all.values()].map(({ name }) => name))
    let name = wanted
    for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`
    const pointer = name.replace(/~/g, '~0').replace(/\//g, '~1')
    definition.name = name
    definition.reference.$ref = `#/${this.dialect.definitions}/${encodeURIComponent(pointer)}`
  }

  /** What a bare reference stands for, where that is written. */
  resolve(schema: Schema): Schema {
    const found =
      isOnly(schema, '$ref') &&
      [...this.#all.values()].find(({ reference }) => reference.$ref === schema.$ref)
    return (found && found.schema) || schema
  }

  /** The root is spelled out, since many tools look for its `type`. */
  document(root: Schema): Schema {
    const body = this.resolve(root)
    const named = [...this.#all.values()].filter(({ name }) => name !== undefined)
    const text = JSON.stringify([body, named.map(({ schema }) => schema)])
    const used = named.filter(({ reference }) => text.includes(`"$ref":"${reference.$ref}"`))
    const definitions = Object.fromEntries(used.map(({ name, schema }) => [name, schema]))
    const { header, definitions: keyword } = this.dialect
    const rest = used.length ? { [keyword]: definitions } : {}
    // Through JSON, so that no two parts are one object.
    return JSON.parse(JSON.stringify({ ...header, ...openToKeywords(this.dialect, body), ...rest }))
  }
}
