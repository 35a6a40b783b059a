import type { Node, Union } from '../../../core/node/description.js'
import type { Literal } from '../../../core/util/values.js'
import {
  type Member,
  type Plan,
  planOf,
  type Route,
  routesOf,
} from '../../../decoders/union/plan.js'
import { hasFirstTry } from '../first-try.js'
import { FEW, findCase } from '../source/case-finder.js'
import { isPolluted, readKey } from '../source/properties.js'
import { isObject, quote } from '../source/unit.js'
import type { Writer } from '../source/writer.js'

const tryMembers = (writer: Writer, plan: Plan, route: Route): string => {
  const { builds, explains } = writer.mode
  const attempt = ({ node }: Member): string => {
    const label = writer.fresh('member')
    const site = { input: 'input', builds, onFailure: `break ${label};` }
    const { statements, value } = writer.code(node, site)
    return `${label}: {
        ${statements}
        return ${value};
      }
      ${writer.explaining(`if (isFatal(context.failure)) return FAILED;
      (failures ??= []).push(context.failure);`)}`
  }
  const attempts = route.members.map((member) => writer.reusingLocals(() => attempt(member)))
  const failure = explains
    ? `failUnion(${writer.constant(plan, 'plan')}, ${writer.constant(route, 'route')}, input, failures ?? [], context)`
    : 'FAILED'
  return `{ ${attempts.join('\n')}\nreturn ${failure}; }`
}

/** Every case returns. Values with the same members share one. */
const switchOn = (
  writer: Writer,
  plan: Plan,
  subject: string,
  routes: Iterable<[unknown, Route]>,
): string => {
  const cases = new Map<string, { route: Route; values: Literal[] }>()
  const numbers = new Map(plan.members.map((member, index) => [member, index]))
  for (const [value, route] of routes) {
    const id = route.members.map((member) => numbers.get(member)).join()
    const found = cases.get(id) ?? { route, values: [] }
    cases.set(id, found)
    found.values.push(value as Literal)
  }
  if (cases.size === 0) return ''

  const groups = [...cases.values()]
  const indexes = new Map(
    groups.flatMap(({ values }, index) => values.map((value) => [value, index])),
  )
  const isMany = indexes.size > FEW
  const clauses = groups.map(({ route, values }, index) => {
    const labels = (isMany ? [index] : values).map((value) => `case ${quote(value)}:`)
    return `${labels.join(' ')} ${tryMembers(writer, plan, route)}`
  })
  return `switch (${isMany ? findCase(writer, subject, indexes) : subject}) {
    ${clauses.join('\n')}
  }`
}

const objectsCode = (writer: Writer, node: Node, plan: Plan): string => {
  const { tag, byKind } = plan
  if (!tag) return tryMembers(writer, plan, byKind.get('object')!)
  return `{
    if (${isPolluted(writer, [tag.key])}) ${writer.delegate(node)}
    let tag;
    ${writer.catching(`tag = ${readKey('input', tag.key)};`, writer.delegate(node))}
    ${switchOn(writer, plan, 'tag', tag.routes)}
    ${tryMembers(writer, plan, tag.otherwise)}
  }`
}

/** Where members fail before one succeeds, explaining each failure would be most of the work. */
const firstTry = (writer: Writer, node: Node, plan: Plan): string => {
  if (!writer.mode.explains || !hasFirstTry(node)) return ''
  if (routesOf(plan).every(({ members }) => members.length < 2)) return ''
  return `try {
    const value = ${writer.link(node, { ...writer.mode, explains: false })}(input, context);
    if (value !== FAILED) return value;
  } catch {}`
}

export const unionBody = (writer: Writer, node: Node, union: Union): string => {
  const plan = planOf(union)
  const { byValue, byKind } = plan
  const has = (kind: string): boolean => byKind.get(kind)!.members.length > 0
  const primitives = ['string', 'number', 'boolean'].filter(has)
  const others = [...byKind].filter(
    ([kind]) => has(kind) && ![...primitives, 'object'].includes(kind),
  )
  const byType = primitives.map(
    (kind) => `if (typeof input === "${kind}") ${tryMembers(writer, plan, byKind.get(kind)!)}`,
  )
  return `${writer.explaining('var failures;')}
    ${plan.needsWholeFailure ? writer.explaining('context.stopsEarly = false;') : ''}
    ${firstTry(writer, node, plan)}
    ${has('object') ? `objects: { ${writer.unless(isObject('input'), 'break objects;')} ${objectsCode(writer, node, plan)} }` : ''}
    ${switchOn(writer, plan, 'input', byValue)}
    ${byType.join('\n')}
    ${switchOn(writer, plan, 'kindOf(input)', others)}
    ${writer.refuse(node)}`
}
