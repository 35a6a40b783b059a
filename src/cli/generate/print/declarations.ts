import type { Declaration, Endpoint, Shape } from '../shape.js'
import { decoderOf, isRecord } from './decoders.js'
import { call, indent, objectType, objectValue, spaced } from './layout.js'
import { checksKeys, fieldsIn, renamesOf, type Scope } from './scope.js'
import { docComment, fieldKey, quote, typeKey, valueKey, warningComments } from './text.js'
import { objectMembers, type Side, typeOf } from './types.js'

/** A bundler drops an unused definition only if the whole of it is one call that is marked pure. */
const pure = (expression: string): string =>
  /^[^(]*$/.test(expression) ? expression : `/* @__PURE__ */ (() =>\n${indent(expression)})()`

const typeDeclaration = (name: string, shape: Shape, side: Side, scope: Scope): string =>
  shape.kind === 'object'
    ? `export interface ${name} ${objectType(objectMembers(shape, side, scope), false)}`
    : `export type ${name} =${spaced(typeOf(shape, side, scope))}`

/** The shape behind an alias, as long as each alias is printed as a plain name. */
const behindAliases = (shape: Shape, scope: Scope): Shape => {
  let target = shape
  while (target.kind === 'ref' && scope.exportOf(target.declaration).isPrinted) {
    target = target.declaration.shape
  }
  return target
}

/** Written out, so that the compiler infers nothing, and a declaration file stays small. */
const decoderType = (declaration: Declaration, scope: Scope): string => {
  const { name, wireName } = scope.exportOf(declaration)
  const shape = behindAliases(declaration.shape, scope)
  if (shape.kind !== 'object' || isRecord(shape) || checksKeys(shape)) {
    return `${scope.use('D')}.Decoder<${name}, ${wireName}>`
  }
  const renames = [...renamesOf(fieldsIn(shape, scope.form), scope)]
  const wireKeys = renames.map(([key, renamed]) => `${fieldKey(renamed)}: ${quote(key)}`)
  const third = wireKeys.length > 0 ? `, ${objectType(wireKeys)}` : ''
  return `${scope.use('D')}.ObjectDecoder<${name}, ${wireName}${third}>`
}

/** A type and a decoder of one name, and the type of the decoder's input if that differs. */
export const printDeclaration = (declaration: Declaration, scope: Scope): string => {
  const { shape, notes } = declaration
  const { name, wireName } = scope.exportOf(declaration)
  const hasWireType = wireName !== name && wireName !== 'unknown'
  return [
    `${docComment(notes)}${typeDeclaration(name, shape, 'value', scope)}`,
    ...(hasWireType ? [typeDeclaration(wireName, shape, 'wire', scope)] : []),
    `${warningComments(notes)}export const ${name}: ${decoderType(declaration, scope)} = ${pure(decoderOf(shape, scope))}`,
  ].join('\n')
}

/** `sent` and `received` are the scopes of the two forms. */
export const printEndpoint = (
  name: string,
  endpoint: Endpoint,
  sent: Scope,
  received: Scope,
): string => {
  const { operation, notes, params, query, headers, body, responses } = endpoint
  const nameOf = (declaration: Declaration) => sent.exportOf(declaration).name
  const fromForm = (declaration: Declaration) => call(sent.use('fromForm'), nameOf(declaration))
  const content = body && (body.isForm ? fromForm(body.content) : nameOf(body.content))
  const answers = responses.map(([status, declaration]) => {
    const decoder = declaration
      ? received.exportOf(declaration).name
      : `${received.use('D')}.unknown`
    return `${valueKey(status, typeKey(status))}: ${decoder}`
  })
  const parts = {
    method: quote(operation.method),
    path: quote(operation.path),
    params: params && fromForm(params),
    query: query && fromForm(query),
    headers: headers && call(sent.use('fromHeaders'), nameOf(headers)),
    // An empty form is still a form.
    body:
      content &&
      (body.isRequired || body.isForm ? content : call(`${sent.use('D')}.optionalKey`, content)),
    mediaType: body && body.mediaType !== 'application/json' && quote(body.mediaType),
    responses: objectValue(answers),
  }
  const entries = Object.entries(parts).flatMap(([key, value]) =>
    value ? [`${key}: ${value}`] : [],
  )
  const definition = pure(`(${objectValue(entries)}) as const`)
  return `${warningComments(notes)}${docComment(notes)}export const ${name} = ${definition}`
}
