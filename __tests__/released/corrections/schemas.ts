import type * as D from 'fp-decode'
import type { CorrectedProgram, Library } from './programs.js'

const tone = (D: Library) => D.withDefault(() => 'plain')(D.string)

const parametersOf = (
  D: Library,
  place: 'query' | 'header',
  fields: Record<string, D.Decoder<unknown>>,
) => D.toOpenApiParameters(D.object(fields), { in: place, version: '3.1' })

/** What the schemas of 12dff6c got wrong. */
export const corrections: readonly CorrectedProgram[] = [
  {
    name: 'a field of partial has no default',
    why: 'Fastify filled it in, and a PATCH overwrote the stored value.',
    run: (D) => D.toJsonSchema(D.partial(D.object({ a: tone(D) }))).properties,
    gives: { a: { type: 'string' } },
  },
  {
    name: 'a default inside optional is not shown',
    why: 'An absent key gives None there, and not the default.',
    run: (D) => D.toJsonSchema(D.optional(tone(D))).default,
    gives: undefined,
  },
  {
    name: 'getOrElse shows its default through a wrapper',
    why: 'Adding `withMessage` to the Option took the default away.',
    run: (D) => D.toJsonSchema(D.getOrElse(() => 3)(D.withMessage('x')(D.optional(D.int)))).default,
    gives: 3,
  },
  {
    name: 'draft-07 has a list of types for a union',
    why: "Fastify's Ajv coerces inside `anyOf`, and read null as 0.",
    run: (D) => D.toJsonSchema(D.nullable(D.number), { target: 'draft-07' }).type,
    gives: ['number', 'null'],
  },
  {
    name: 'structured-output gives a known format without its pattern',
    why: "Anthropic's documentation says that a complex pattern may be refused.",
    run: (D) => D.toJsonSchema(D.ipv6, { profile: 'structured-output' }).pattern,
    gives: undefined,
  },
  {
    name: 'a flag has no allowEmptyValue',
    why: 'In OpenAPI that says that an empty value is as good as none, and a flag reads one as true.',
    run: (D) => parametersOf(D, 'query', { a: D.flag }),
    gives: [{ name: 'a', in: 'query', required: false, schema: { type: 'boolean' } }],
  },
  {
    name: 'a boolean header is required, and Authorization is no parameter',
    why: '`fromHeaders` misses an absent boolean, and OpenAPI ignores a parameter of that name.',
    run: (D) => parametersOf(D, 'header', { a: D.boolean, Authorization: D.string }),
    gives: [{ name: 'a', in: 'header', required: true, schema: { type: 'boolean' } }],
  },
]
