import type { Node } from '../../core/node/description.js'
import { assert } from '../../core/util/assert.js'
import { hasOwn } from '../../core/util/properties.js'
import { refusingTooDeep } from '../shared/too-deep.js'
import { Builder } from './build/builder.js'
import type { View } from './build/options.js'
import { publicHolders } from './build/secrets.js'
import { alternativesOf, isEmpty, type JsonSchema } from './json.js'
import { link, type Linked } from './print/definitions.js'
import { type Dialect, DIALECTS } from './print/dialect.js'
import { Printer } from './print/printer.js'
import { toStructuredOutput } from './print/structured-output.js'

/** Tools want a root that says it is an object. A host would close one that didn't say it is open. */
const withRootType = ({ root, resolve }: Linked<JsonSchema>): JsonSchema => {
  const isObject =
    !root.type &&
    alternativesOf(root, resolve).every(({ type, nullable }) => type === 'object' && !nullable)
  return isObject ? { type: 'object', additionalProperties: {}, ...root } : root
}

const isTarget = (target: string): target is keyof typeof DIALECTS => hasOwn(DIALECTS, target)

const write = (node: Node, dialect: Dialect, view: View): JsonSchema => {
  const isForModel = view.profile === 'structured-output'
  const builder = new Builder({ ...view, isPublic: publicHolders([node]) })
  // No provider coerces, and each of them knows `anyOf`.
  const printer = new Printer(isForModel ? { ...dialect, hasTypeLists: false } : dialect)
  const linked = link(printer.root(builder.write(node)), dialect)
  const { root, definitions } = isForModel
    ? toStructuredOutput(linked)
    : { ...linked, root: withRootType(linked) }
  return {
    ...dialect.header,
    ...root,
    ...(!isEmpty(definitions) && { [dialect.definitions]: definitions }),
  }
}

/** A whole JSON Schema of a node, with its definitions. */
export const documentOf = (node: Node, target: string, view: View): JsonSchema => {
  assert(isTarget(target), `target: pass one of ${Object.keys(DIALECTS).join(', ')}`, target)
  const dialect = DIALECTS[target]
  return refusingTooDeep('toJsonSchema', 'use withJsonSchema', () => write(node, dialect, view))
}
