// Ajv's verdicts on a document, to the letter, or with some of the generator's listed rules.
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'

export const RULES = [
  'oneOf',
  'format',
  'int64',
  'no type',
  'readOnly and writeOnly',
  'discriminator',
]

/** What the library's decoders are called, for the formats whose edges differ from Ajv's. */
const FORMATS = {
  'date-time': 'dateFromIso',
  date: 'isoDate',
  time: 'isoTime',
  byte: 'base64',
  duration: 'isoDuration',
  ...Object.fromEntries(
    ['email', 'hostname', 'ipv4', 'ipv6', 'uri', 'url', 'uuid'].map((name) => [name, name]),
  ),
}

const KEPT =
  `type enum const format pattern minLength maxLength minimum maximum multipleOf minItems maxItems
  uniqueItems required minProperties maxProperties dependentRequired`.split(/\s+/)
const PARTS =
  'items additionalProperties unevaluatedProperties propertyNames not if then else contains'.split(
    ' ',
  )
const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems']
const IMPLIED = {
  properties: 'object',
  additionalProperties: 'object',
  required: 'object',
  items: 'array',
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** Gives a function of a subject and an input. `D` is needed for the rule `format`. */
export const oracleOf = (document, rules = [], D) => {
  const has = (rule) => rules.includes(rule)
  const ajv = new Ajv({
    ...{ strict: false, validateSchema: false, logger: false, ownProperties: true },
    ...{ inlineRefs: false, messages: false, multipleOfPrecision: 9, code: { optimize: false } },
  })
  if (has('format'))
    for (const [name, decoder] of Object.entries(FORMATS)) ajv.addFormat(name, D[decoder].is)
  else addFormats(ajv)

  const ids = { request: new Map(), response: new Map() }
  const pending = []
  const idOf = (schema, wanted) => {
    const form = has('readOnly and writeOnly') ? wanted : 'response'
    if (!ids[form].has(schema)) {
      ids[form].set(schema, `${form}${ids[form].size}`)
      pending.push([schema, form])
    }
    return ids[form].get(schema)
  }

  const tagged = ({ propertyName, mapping = {} }, member, form) => {
    const mapped = Object.keys(mapping).filter((tag) => member.$ref?.endsWith(mapping[tag]))
    const listed = document.follow(document.follow(member).properties?.[propertyName])?.enum
    const tags = mapped.length > 0 ? mapped : (listed ?? [member.$ref?.split('/').at(-1)])
    const tag = { properties: { [propertyName]: { enum: tags } } }
    return { allOf: [convert(member, form, true), ...(member.$ref ? [tag] : [])] }
  }

  const namesOf = (test) => Object.keys(document.named).filter((name) => test(document.named[name]))
  const heirsOf = (base) =>
    namesOf(({ allOf }) => allOf?.some((one) => document.follow(one) === base))
  const isBase = (schema) => schema.discriminator && !schema.oneOf && heirsOf(schema).length > 0

  /** A base as the union that it stands for. */
  const familyOf = (base) => {
    const { propertyName = base.discriminator, mapping } = base.discriminator
    const names = [...heirsOf(base), ...(mapping ? [] : namesOf((one) => one === base))]
    const oneOf = names.map((name) => ({ $ref: `#/components/schemas/${name}` }))
    return { discriminator: { propertyName, mapping }, oneOf }
  }

  /** The schema in draft 2020-12. `isMember` is for one that shares its value with the schema around it. */
  const convert = (schema, form, isMember = false) => {
    if (typeof schema !== 'object' || schema === null) return schema !== false
    const out = Object.fromEntries(Object.entries(schema).filter(([key]) => KEPT.includes(key)))
    if (!Array.isArray(out.required)) delete out.required
    if (out.type === 'file' || out.format === 'binary') delete out.type
    if (has('discriminator') && isBase(schema)) return convert(familyOf(schema), form)
    const parent = has('discriminator') && isMember && schema.$ref && document.target(schema.$ref)
    if (parent && isBase(parent)) return convert({ ...parent, discriminator: undefined }, form)
    if (schema.$ref) out.$ref = idOf(document.target(schema.$ref), form)
    for (const key of PARTS) if (key in schema) out[key] = convert(schema[key], form)
    for (const key of LISTS)
      if (schema[key]) out[key] = schema[key].map((one) => convert(one, form, true))
    for (const key of ['properties', 'patternProperties']) {
      if (schema[key]) out[key] = mapValues(schema[key], (one) => convert(one, form))
    }
    for (const [bound, exclusive] of [
      ['minimum', 'exclusiveMinimum'],
      ['maximum', 'exclusiveMaximum'],
    ]) {
      const limit = schema[exclusive] === true ? schema[bound] : schema[exclusive]
      if (typeof limit === 'number') out[exclusive] = limit
    }

    if (has('discriminator') && schema.discriminator?.propertyName && schema.oneOf) {
      out.oneOf = schema.oneOf.map((member) => tagged(schema.discriminator, member, form))
    }
    if (has('oneOf') && out.oneOf) {
      out.allOf = [...(out.allOf ?? []), { anyOf: out.oneOf }]
      delete out.oneOf
    }
    if (has('format') && out.format === 'int-or-string') out.type = ['string', 'integer']
    if (has('int64') && [out.type].flat().includes('integer')) {
      out.allOf = [...(out.allOf ?? []), { minimum: -(2 ** 53) + 1, maximum: 2 ** 53 - 1 }]
    }
    if (has('no type') && !out.type && !(isMember && !schema.properties)) {
      const implied = Object.keys(IMPLIED).find((key) => key in out)
      if (implied) out.type = IMPLIED[implied]
    }
    if (has('readOnly and writeOnly')) {
      const flag = form === 'request' ? 'readOnly' : 'writeOnly'
      for (const [key, field] of Object.entries(schema.properties ?? {})) {
        if (!field[flag] && !document.follow(field)[flag]) continue
        delete out.properties[key]
        out.required &&= out.required.filter((name) => name !== key)
      }
    }
    // Ajv has no `nullable` beside a reference or an enum, so it is spelled out.
    return schema.nullable || schema['x-nullable'] ? { anyOf: [{ type: 'null' }, out] } : out
  }

  return ({ schema, form }, input) => {
    const id = idOf(schema, form)
    for (let next = pending.pop(); next; next = pending.pop()) {
      ajv.addSchema({ allOf: [convert(...next)] }, ids[next[1]].get(next[0]))
    }
    return ajv.getSchema(id)(input)
  }
}
