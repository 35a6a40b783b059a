// A document as the benchmarks read it. None of this is shared with the generator, which it is to judge.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fromRoot } from './support.mjs'

const parse = (file) => {
  const text = readFileSync(file, 'utf8')
  return file.endsWith('.json') ? JSON.parse(text) : fromRoot('yaml').parse(text)
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

export const readDocument = (file) => {
  const main = parse(file)
  let named = main.components?.schemas ?? main.definitions ?? {}
  // pagopa keeps all its schemas in one other file, where they refer to each other.
  const other = typeof named.$ref === 'string' ? parse(join(dirname(file), named.$ref)) : undefined
  named = other ?? named

  const target = (reference) => {
    const keys = decodeURIComponent(reference.split('#')[1]).split('/').slice(1)
    const within = (start) =>
      keys.reduce((value, key) => value?.[key.replaceAll('~1', '/').replaceAll('~0', '~')], start)
    return within(main) ?? within(other) ?? named[keys.at(-1)]
  }
  const follow = (value) => (value?.$ref ? follow(target(value.$ref)) : value)

  /** The schema and the examples of a body or a response in JSON. */
  const contentOf = (message) => {
    const media = message?.content?.['application/json']
    const schema = media?.schema ?? message?.schema
    const examples = [
      ...Object.values(media?.examples ?? {}).map((example) => follow(example)?.value),
      media?.example,
      message?.examples?.['application/json'],
    ]
    return schema ? [{ schema, examples: examples.filter((one) => one !== undefined) }] : []
  }

  const subjectsOf = (method, path, operation) => {
    const about = { method: method.toUpperCase(), path, operation }
    const parameters = (operation.parameters ?? []).map(follow)
    const body = follow(operation.requestBody) ?? parameters.find((one) => one.in === 'body')
    return [
      ...contentOf(body).map((content) => ({ ...content, ...about, form: 'request' })),
      ...Object.entries(operation.responses ?? {}).flatMap(([status, response]) =>
        contentOf(follow(response)).map((content) => ({
          ...content,
          ...about,
          status,
          form: 'response',
        })),
      ),
    ]
  }

  /** Each named schema, body and response, with the examples that the document gives for it. */
  const subjects = [
    ...Object.entries(named).map(([name, schema]) => {
      const examples = [schema.example, ...(Array.isArray(schema.examples) ? schema.examples : [])]
      return {
        name,
        schema,
        form: 'response',
        examples: examples.filter((one) => one !== undefined),
      }
    }),
    ...Object.entries(main.paths ?? {}).flatMap(([path, item]) =>
      Object.entries(follow(item))
        .filter(([method]) => METHODS.includes(method))
        .flatMap(([method, operation]) => subjectsOf(method, path, operation)),
    ),
  ]
  return { named, target, follow, subjects }
}
