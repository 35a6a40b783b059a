import type { Body, Definition, Messages, Operation, Role, Schema } from '../model.js'
import { parametersOf, readParameters, type Sources } from './parameters.js'
import type { Place } from './place.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

const LOCATIONS = ['path', 'query', 'header', 'body', 'formData']

const JSON_TYPE = /^application\/json\b/
const FORM_TYPE = /^(application\/x-www-form-urlencoded|multipart\/form-data)\b/

/** JSON if it is on offer, then a form, and then the first. */
const preferred = (types: readonly string[]): string | undefined =>
  [JSON_TYPE, /json/, FORM_TYPE, /^/]
    .map((wanted) => types.find((type) => wanted.test(type)))
    .find((type) => type !== undefined)

/** The schema of a body or a response, which OpenAPI 3 gives for each media type. */
const contentOf = (message: Place): { schema: Place; mediaType: string | undefined } => {
  const offered = message.child('content').children()
  const described = offered.filter((media) => media.has('schema'))
  const mediaType = preferred((described.length > 0 ? described : offered).map(({ key }) => key))
  const holder = mediaType === undefined ? message : message.child('content').child(mediaType)
  return { schema: holder.child('schema'), mediaType }
}

const defineAs = (name: string, role: Role, schema: Schema | undefined): Definition | undefined =>
  schema && { name, role, schema: () => schema }

/** A message that several operations refer to has a name of its own, such as `NotFound`. */
const sharedName = (message: Place): string | undefined =>
  /#(\/components)?\/(responses|requestBodies|parameters)\/[^/]+$/.test(message.at)
    ? message.key
    : undefined

const readBody = (
  name: string,
  operation: Place,
  parameters: readonly Place[],
  sources: Sources,
): Body<Definition> | undefined => {
  const { references, schemas } = sources
  const consumes = (operation.has('consumes') ? operation : references.root).child('consumes')
  const consumed = consumes.children().map(({ value }) => String(value))

  const form = defineAs(
    `${name} body`,
    'parameters',
    readParameters(parameters, 'formData', sources),
  )
  if (form) {
    const mediaType = consumed.find((type) => FORM_TYPE.test(type))
    const isRequired = true
    return {
      content: form,
      mediaType: mediaType ?? 'application/x-www-form-urlencoded',
      isForm: true,
      isRequired,
    }
  }

  const body =
    parameters.find((parameter) => parameter.text('in') === 'body') ??
    references.follow(operation.child('requestBody'))
  if (body.value === undefined) return undefined
  const { schema, mediaType = preferred(consumed) ?? 'application/json' } = contentOf(body)
  const bodyName = `${sharedName(body) ?? name} body`
  return {
    content:
      schema.value === undefined
        ? { name: bodyName, role: 'body', schema: () => ({ kind: 'any' }) }
        : schemas.define(schema, bodyName, 'body'),
    // Any type will do, so JSON will.
    mediaType: mediaType === '*/*' ? 'application/json' : mediaType,
    isForm: FORM_TYPE.test(mediaType),
    isRequired: body.get('required') === true,
  }
}

const readResponses = (
  name: string,
  operation: Place,
  { references, schemas }: Sources,
): Messages<Definition>['responses'] =>
  references
    .follow(operation.child('responses'))
    .children()
    .filter(({ key }) => !key.startsWith('x-'))
    .map((entry) => {
      const response = references.follow(entry)
      const { schema } = contentOf(response)
      const shared = sharedName(response)
      const own = shared ? `${shared} response` : `${name} response ${entry.key}`
      const status = entry.key.replace(/^(\d)xx$/, '$1XX')
      return [status, schema.value === undefined ? undefined : schemas.define(schema, own)]
    })

const readMessages = (
  name: string,
  operation: Place,
  path: Place,
  sources: Sources,
): Messages<Definition> => {
  const parameters = parametersOf(operation, path, sources.references)
  const located = (location: string, suffix: string) =>
    defineAs(`${name} ${suffix}`, 'parameters', readParameters(parameters, location, sources))
  const paragraphs = new Set([operation.text('summary'), operation.text('description')])
  return {
    notes: {
      at: operation.at,
      description: [...paragraphs].filter(Boolean).join('\n\n'),
      isDeprecated: operation.get('deprecated') === true,
      warnings: parameters
        .filter((parameter) => !LOCATIONS.includes(parameter.text('in') ?? ''))
        .map((one) => sources.warn(one.at, `a parameter in a ${one.text('in')} is not checked`)),
    },
    params: located('path', 'params'),
    query: located('query', 'query'),
    headers: located('header', 'headers'),
    body: readBody(name, operation, parameters, sources),
    responses: readResponses(name, operation, sources),
  }
}

export const readOperations = (sources: Sources): Operation[] => {
  const { references } = sources
  const entries = references.follow(references.root.child('paths')).children()
  return entries
    .filter(({ key }) => !key.startsWith('x-'))
    .flatMap((entry) => {
      const path = references.follow(entry)
      return path
        .children()
        .filter(({ key }) => METHODS.includes(key))
        .map((place) => {
          const operation = references.follow(place)
          const name = operation.text('operationId') || `${place.key} ${entry.key}`
          return {
            name,
            method: place.key.toUpperCase(),
            path: entry.key,
            messages: () => readMessages(name, operation, path, sources),
          }
        })
    })
}
