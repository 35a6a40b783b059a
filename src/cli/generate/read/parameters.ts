import {
  type All,
  allAt,
  ANY,
  type Property,
  type Schema,
  type Struct,
  type Warn,
  type Warning,
} from '../model.js'
import type { Place } from './place.js'
import type { References } from './references.js'
import type { Schemas } from './schemas.js'

export interface Sources {
  readonly references: References
  readonly schemas: Schemas
  readonly warn: Warn
}

const COMMAS: Schema = { kind: 'untyped', cases: [{ kind: 'array', isCommaSeparated: true }] }

/** OpenAPI says to pass over a parameter for one of these headers. */
const RESERVED_HEADER = /^(accept|content-type|authorization)$/i

/** How a value of this type is written, in OpenAPI 3's words, or as `commas` or `repeated`. */
const styleOf = (parameter: Place, type: unknown): string => {
  const location = parameter.text('in')
  const style = parameter.text('style') ?? (location === 'query' ? 'form' : 'simple')
  if (style === 'label' || style === 'matrix') return style
  if (type !== 'array' && type !== 'object') return 'single'
  if (!parameter.has('schema')) {
    const format = parameter.text('collectionFormat') ?? 'csv'
    return format === 'csv' ? 'commas' : format === 'multi' ? 'repeated' : format
  }
  if (type === 'object' || style === 'deepObject') return style
  const isExploded = parameter.get('explode') ?? style === 'form'
  if (style !== 'simple' && isExploded) return 'repeated'
  return style === 'simple' || style === 'form' ? 'commas' : style
}

const STYLES_READ = ['single', 'commas', 'repeated', 'deepObject']

const readParameter = (parameter: Place, { references, schemas, warn }: Sources): All => {
  const [media] = parameter.child('content').children()
  // In OpenAPI 2.0, the keywords of the schema are in the parameter itself.
  const place =
    media?.child('schema') ?? (parameter.has('schema') ? parameter.child('schema') : parameter)
  const schema = place.value === undefined ? ANY : schemas.read(place)
  const types = [references.follow(place).get('type')].flat()
  const type = types.find((one) => one !== 'null')
  const style = media ? 'single' : styleOf(parameter, type)
  const warnings: Warning[] = []
  if (!STYLES_READ.includes(style)) {
    const problem = `the style ${style} is not read for this ${type ?? 'value'}: it is taken as fromForm takes any other`
    warnings.push(warn(parameter.at, problem))
  }
  // `fromHeaders` takes any list as comma-separated.
  const hasCommas = style === 'commas' && parameter.text('in') !== 'header'
  return {
    kind: 'all',
    members: media?.key.includes('json')
      ? [{ kind: 'json', content: schema }]
      : [schema, ...(hasCommas ? [COMMAS] : [])],
    notes: {
      at: parameter.at,
      description: parameter.text('description'),
      isDeprecated: parameter.get('deprecated') === true,
      warnings,
    },
  }
}

/** By default, an object in a query is sent as its fields: `page=2&size=9`, and not `paging[page]=2`. */
const spreadFields = (parameter: Place, { references, schemas }: Sources): Struct['properties'] => {
  const isSpread = parameter.get('explode') !== false && styleOf(parameter, 'object') === 'form'
  if (!isSpread) return undefined
  const schema = schemas.read(references.follow(parameter.child('schema')))
  const [only, ...others] = schema.kind === 'all' ? schema.members : []
  const isPlain = only?.kind === 'object' && others.length === 0
  return isPlain && !(only.rest ?? only.keys ?? only.minKeys ?? only.maxKeys)
    ? only.properties
    : undefined
}

/** The parameters of an operation, which replace those of its path that have the same name. */
export const parametersOf = (operation: Place, path: Place, references: References): Place[] => {
  const all = [path, operation]
    .flatMap((place) => place.child('parameters').children())
    .map((place) => references.follow(place))
  return [...new Map(all.map((one) => [`${one.text('in')} ${one.text('name')}`, one])).values()]
}

/** One object of the parameters in a location, such as `query`, if there are any. */
export const readParameters = (
  parameters: readonly Place[],
  location: string,
  sources: Sources,
): Schema | undefined => {
  const properties = new Map<string, Property>()
  const here = parameters.filter((parameter) => parameter.text('in') === location)
  // Two headers that differ only in case are one.
  const keys = new Map<string, string>()
  for (const parameter of here) {
    const name = String(parameter.get('name'))
    if (location === 'header' && RESERVED_HEADER.test(name)) continue
    const key = location === 'header' ? (keys.get(name.toLowerCase()) ?? name) : name
    keys.set(name.toLowerCase(), key)
    const isRequired = location === 'path' || parameter.get('required') === true
    const fields = spreadFields(parameter, sources)
    if (!fields) properties.set(key, { schema: readParameter(parameter, sources), isRequired })
    for (const [own, field] of fields ?? []) {
      properties.set(own, { ...field, isRequired: isRequired && field.isRequired })
    }
  }
  const [first] = here
  return first && properties.size > 0
    ? allAt(first.at, [{ kind: 'object', properties }])
    : undefined
}
