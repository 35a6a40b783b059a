import type { Union } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import type { Literal } from '../core/values.js'
import { type Plan, planUnion, type Route } from '../decoders/union-plan.js'
import { FEW, findCase } from './case-finder.js'
import { testKind } from './containers.js'
import { quote, type Unit } from './unit.js'

const tryMembers = (unit: Unit, plan: Plan, route: Route, builds: boolean): string => {
  const failures = route.members.map(() => unit.fresh('failure'))
  const attempts = route.members.map(({ decoder }, index) => {
    const [variable, label] = [failures[index]!, unit.fresh('member')]
    const fail = (failure: string): string =>
      unit.options.explains
        ? `if (isFatal(${variable} = ${failure})) return failed(${variable}); break ${label};`
        : `break ${label};`
    const { steps, value } = unit.code(decoder, { input: 'input', builds, fail })
    return `let ${variable};
      ${label}: {
        ${steps}
        return ${value};
      }`
  })
  const explanation = `explainUnion(${unit.constant(plan)}, ${unit.constant(route)}, input, [${failures.join(', ')}])`
  return `{ ${attempts.join('\n')}\n${unit.exit(explanation)} }`
}

/** Every case returns. Values with the same members share one. */
const switchOn = (
  unit: Unit,
  plan: Plan,
  subject: string,
  routes: Iterable<[unknown, Route]>,
  builds: boolean,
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
    return `${labels.join(' ')} ${tryMembers(unit, plan, route, builds)}`
  })
  return `switch (${isMany ? findCase(unit, subject, indexes) : subject}) {
    ${clauses.join('\n')}
  }`
}

export const unionBody = (
  unit: Unit,
  decoder: Decoder<unknown>,
  { members }: Union,
  builds: boolean,
): string => {
  const plan = planUnion(members)
  const { tag, byValue, byKind } = plan
  const plain = unit.delegate(decoder)
  const byTag =
    tag &&
    `${testKind('object')}
    if (isOfKind) {
      let tag;
      try { tag = ${unit.read(tag.key)}; } catch { ${plain} }
      ${switchOn(unit, plan, 'tag', tag.routes, builds)}
      ${tryMembers(unit, plan, tag.otherwise, builds)}
    }`
  const kinds = [...byKind].filter(
    ([kind, route]) => route.members.length > 0 && !(tag && kind === 'object'),
  )
  return `${byTag ?? ''}
    ${switchOn(unit, plan, 'input', byValue, builds)}
    ${switchOn(unit, plan, 'kindOf(input)', kinds, builds)}
    ${plain}`
}
