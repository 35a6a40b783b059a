import type { Issue } from '../../core/error/issue.js'
import { showLiteral } from '../../core/failure/choice.js'
import { expectationOf, type Reason } from '../../core/failure/reason.js'
import type { Check, Field, Node } from '../../core/node/description.js'
import { checkedRestOf, restNodeOf } from '../../core/questions/rest.js'
import { getOrCreate } from '../../core/util/cache.js'
import { clip } from '../../core/util/text.js'
import { kindOf, type Literal } from '../../core/util/values.js'
import { convertedCodecs } from './converted.js'

// io-ts's reporters say what was expected by the name of a codec, as in "-1 is not a valid Age".

/** The name where a description tells nothing, as for a bare function. */
const OPAQUE = 'Decoder'

/** A longer name loses its middle. */
const MAX_LENGTH = 200

/** It leaves lazy nodes alone, as the whole of naming does: their targets may not be defined yet. */
const hasSensitivePart = (root: Node): boolean => {
  const found = new Set([root])
  for (const { description, parts } of found) {
    if (description.kind === 'sensitive') return true
    for (const part of parts) found.add(part)
  }
  return false
}

const nameOfCheck = ({ facts = {} }: Check): string | undefined => {
  if (facts.isInteger) return 'Int'
  return facts.native === 'date' ? 'Date' : (facts.native ?? facts.format)
}

const listed = (names: readonly string[], between: '|' | '&'): string => {
  const distinct = [...new Set(names)]
  return distinct.length > 1 ? `(${distinct.join(` ${between} `)})` : (distinct[0] ?? 'never')
}

/** Names the input that a node takes, in io-ts's style: `{ id: Int, tags?: Array<string> }`. */
export const nameOfShape = (root: Node): string => {
  // A literal may be the very secret, as in `sensitive(literal(apiKey))`.
  const spell: (value: Literal) => string = hasSensitivePart(root) ? kindOf : showLiteral
  const names = new Map<Node, string>()

  const nameOf = (node: Node): string =>
    node.metadata?.annotations?.id ??
    getOrCreate(names, node, () => clip(describe(node), MAX_LENGTH / 2))

  const nameOfField = ({ key, node, optional }: Field): string =>
    `${key}${optional ? '?' : ''}: ${nameOf(node)}`

  const describe = ({ description: own }: Node): string => {
    switch (own.kind) {
      case 'string':
      case 'number':
      case 'boolean':
      case 'unknown':
        return own.kind
      case 'literal':
        return listed(own.values.map(spell), '|')
      case 'array': {
        const rest = restNodeOf(own)
        const others = rest && `Array<${nameOf(rest)}>`
        if (others && own.items.length === 0) return others
        return `[${[...own.items.map(nameOf), ...(others ? [`...${others}`] : [])].join(', ')}]`
      }
      case 'record':
        return `{ [K in ${own.key ? nameOf(own.key) : 'string'}]: ${nameOf(own.value)} }`
      case 'object': {
        const rest = checkedRestOf(own)
        const others = rest ? [`[K in string]: ${nameOf(rest)}`] : []
        const entries = [...own.fields.map(nameOfField), ...others]
        return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}'
      }
      case 'union':
        return listed(own.members.map(nameOf), '|')
      case 'intersection':
        return listed(own.members.map(nameOf), '&')
      case 'option':
        return listed([nameOf(own.inner), ...own.absent.map(String)], '|')
      case 'check':
        return nameOfCheck(own) ?? nameOf(own.inner)
      case 'lazy':
        return own.variant === 'json' ? 'Json' : OPAQUE
      case 'function':
        return convertedCodecs.get(own)?.name ?? OPAQUE
      case 'map':
      case 'parse':
      case 'getOrElse':
      case 'compose':
      case 'flatMap':
      case 'keepInput':
      case 'default':
      case 'fallback':
      case 'reword':
      case 'sensitive':
        return nameOf(own.inner)
    }
  }

  return nameOf(root)
}

/** "at least 0". A concealed reason has only its message left, which starts with "expected". */
const wantedBy = (reason: Reason, { message }: Issue): string =>
  expectationOf(reason)?.wanted ??
  ('message' in reason ? reason.message : message).replace(/^expected /, '')

/** Names the check that an issue is from, such as `number (at least 0)`, unless it is from none. */
export const nameOfFailedCheck = (issue: Issue, reason: Reason): string | undefined => {
  switch (issue.code) {
    case 'too_small':
    case 'too_big':
    case 'multiple_of':
      return `${issue.expected ?? 'value'} (${wantedBy(reason, issue)})`
    case 'format':
      return issue.expected
    case 'custom':
      return issue.rule ?? `value (${issue.message})`
    case 'unknown_key':
      return 'never'
    default:
      return undefined
  }
}
