import type { Union } from '../../../core/node/description.js'
import { getOrCreate } from '../../../core/util/cache.js'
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
import { partAt, type Place } from '../source/place.js'
import { isPolluted, readKey } from '../source/properties.js'
import { isObject, quote } from '../source/unit.js'
import type { Writer } from '../source/writer.js'

/** A union that is being written. */
interface Planned {
  readonly place: Place
  readonly plan: Plan
  /** Where each of the plan's members is among the union's. */
  readonly indexes: ReadonlyMap<Member, number>
}

/** A route, with the way to it from its plan, such as `byKind.get("object")`. */
interface Found {
  readonly route: Route
  readonly path: string
}

const routeOfKind = ({ byKind }: Plan, kind: string): Found => ({
  route: byKind.get(kind)!,
  path: `byKind.get(${quote(kind)})`,
})

const failureCode = (writer: Writer, { place }: Planned, { path }: Found): string => {
  if (!writer.mode.explains) return 'FAILED'
  const plan = writer.constant('plan', `planOf(${place.path}.description)`)
  return `failUnion(${plan}, ${writer.constant('route', `${plan}.${path}`)}, input, failures ?? [], context)`
}

const tryMembers = (writer: Writer, union: Planned, found: Found): string => {
  const attempt = (member: Member): string => {
    const label = writer.fresh('member')
    const site = { input: 'input', builds: writer.mode.builds, onFailure: `break ${label};` }
    const { statements, value } = writer.code(partAt(union.place, union.indexes.get(member)!), site)
    return `${label}: {
        ${statements}
        return ${value};
      }
      ${writer.explaining(`if (isFatal(context.failure)) return FAILED;
      (failures ??= []).push(context.failure);`)}`
  }
  const attempts = found.route.members.map((member) => writer.reusingLocals(() => attempt(member)))
  return `{ ${attempts.join('\n')}\nreturn ${failureCode(writer, union, found)}; }`
}

/** Every case returns. Values with the same members share one. The plan has the `routes` under `name`. */
const switchOn = (
  writer: Writer,
  union: Planned,
  subject: string,
  name: 'byValue' | 'byKind' | 'tag.routes',
  routes: Iterable<[Literal, Route]>,
): string => {
  const cases = new Map<string, Found & { values: Literal[] }>()
  for (const [value, route] of routes) {
    const id = route.members.map((member) => union.indexes.get(member)).join()
    const path = `${name}.get(${quote(value)})`
    getOrCreate(cases, id, () => ({ route, path, values: [] })).values.push(value)
  }
  if (cases.size === 0) return ''

  const groups = [...cases.values()]
  const indexes = new Map(
    groups.flatMap(({ values }, index) => values.map((value) => [value, index])),
  )
  const isMany = indexes.size > FEW
  const clauses = groups.map((group, index) => {
    const labels = (isMany ? [index] : group.values).map((value) => `case ${quote(value)}:`)
    return `${labels.join(' ')} ${tryMembers(writer, union, group)}`
  })
  return `switch (${isMany ? findCase(writer, subject, indexes) : subject}) {
    ${clauses.join('\n')}
  }`
}

/** A plan's maps take any input, though their keys are all literals. */
const byLiteral = (routes: ReadonlyMap<unknown, Route>): ReadonlyMap<Literal, Route> =>
  routes as ReadonlyMap<Literal, Route>

const objectsCode = (writer: Writer, union: Planned): string => {
  const { place, plan } = union
  const { tag } = plan
  if (!tag) return tryMembers(writer, union, routeOfKind(plan, 'object'))
  return `{
    if (${isPolluted(writer, [tag.key])}) ${writer.delegate(place)}
    let tag;
    ${writer.catching(`tag = ${readKey('input', tag.key)};`, writer.delegate(place))}
    ${switchOn(writer, union, 'tag', 'tag.routes', byLiteral(tag.routes))}
    ${tryMembers(writer, union, { route: tag.otherwise, path: 'tag.otherwise' })}
  }`
}

/** Where members fail before one succeeds, explaining each failure would be most of the work. */
const firstTry = (writer: Writer, { place, plan }: Planned): string => {
  if (!writer.mode.explains || !hasFirstTry(place.node)) return ''
  if (routesOf(plan).every(({ members }) => members.length < 2)) return ''
  return `try {
    const value = ${writer.link(place, { ...writer.mode, explains: false })}(input, context);
    if (value !== FAILED) return value;
  } catch {}`
}

export const unionBody = (writer: Writer, place: Place, description: Union): string => {
  const plan = planOf(description)
  const union = { place, plan, indexes: new Map(plan.members.map((member, at) => [member, at])) }
  const { byValue, byKind } = plan
  const has = (kind: string): boolean => routeOfKind(plan, kind).route.members.length > 0
  const primitives = ['string', 'number', 'boolean'].filter(has)
  const others = [...byKind].filter(
    ([kind]) => has(kind) && ![...primitives, 'object'].includes(kind),
  )
  const byType = primitives.map(
    (kind) =>
      `if (typeof input === "${kind}") ${tryMembers(writer, union, routeOfKind(plan, kind))}`,
  )
  return `${writer.explaining('var failures;')}
    ${plan.needsWholeFailure ? writer.explaining('context.stopsEarly = false;') : ''}
    ${firstTry(writer, union)}
    ${has('object') ? `objects: { ${writer.unless(isObject('input'), 'break objects;')} ${objectsCode(writer, union)} }` : ''}
    ${switchOn(writer, union, 'input', 'byValue', byLiteral(byValue))}
    ${byType.join('\n')}
    ${switchOn(writer, union, 'kindOf(input)', 'byKind', others)}
    ${writer.refuse(place)}`
}
