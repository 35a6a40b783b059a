import type { Notes, Schema, Warning } from '../model.js'

const isNull = (schema: Schema): boolean =>
  schema.kind === 'null' || (schema.kind === 'all' && schema.members.some(isNull))

/** The notes of a schema and of its `allOf`. A reference's description stays with its definition. */
const notesIn = (schema: Schema, seen: Set<Schema>): Notes[] => {
  if (seen.has(schema)) return []
  seen.add(schema)
  if (schema.kind === 'all') {
    return [schema.notes, ...schema.members.flatMap((member) => notesIn(member, seen))]
  }
  if (schema.kind === 'union') {
    // What is noted of a schema holds for "that, or null".
    const [only, ...others] = schema.members.filter((member) => !isNull(member))
    return only && others.length === 0 ? notesIn(only, seen) : []
  }
  if (schema.kind !== 'ref') return []
  return notesIn(schema.definition.schema(), seen).map(({ at, isReadOnly, isWriteOnly }) => ({
    at,
    isReadOnly,
    isWriteOnly,
    warnings: [],
  }))
}

/** All that is noted of a field or a definition. The outermost description wins. */
export const notesOf = (schema: Schema, warnings: Iterable<Warning>): Notes => {
  const all = notesIn(schema, new Set())
  return {
    at: all[0]?.at ?? '#',
    description: all.find((notes) => notes.description)?.description,
    format: all.find((notes) => notes.format)?.format,
    default: all.find((notes) => notes.default !== undefined)?.default,
    isDeprecated: all.some((notes) => notes.isDeprecated),
    isReadOnly: all.some((notes) => notes.isReadOnly),
    isWriteOnly: all.some((notes) => notes.isWriteOnly),
    warnings: [...warnings],
  }
}
