import type { Description, Node, Union } from '../../core/node/description.js'
import type { Facts } from '../../core/node/facts.js'
import { foldParts } from '../../core/questions/purity.js'
import { isLoose } from '../../core/questions/rest.js'
import { hasOwn } from '../../core/util/properties.js'
import { isStruct } from '../../core/util/values.js'
import type { Plan } from '../../decoders/union/plan.js'
import type { Mode } from '../runtime/linker.js'
import { BUILD } from './build.js'
import { hashOf } from './hash.js'

// A fingerprint stands for all that the compiler reads to write one source. The command files each source
// under its fingerprint, and the program looks it up by that of the live node. So a file that is out of
// date can't give a wrong result: it only lacks some sources.
//
// Whatever is in a description counts, unless it is named here. To count too much is safe. It only makes
// a file go out of date sooner, as `max(Number(process.env.MAX))` would if the bound counted.

const countedOf = (key: string, value: unknown): unknown => {
  // No source depends on these. The first two are nodes for the readers.
  if (key === 'output' || key === 'asField' || key === 'maxDepth') return undefined
  if (key === 'facts') return (value as Facts | undefined)?.hasLimit
  // A source reads a bound from its node, but leaves out the test of an infinite one.
  return key === 'min' || key === 'max' ? Number.isFinite(value) || value : value
}

const isNode = (value: object): value is Node => hasOwn(value, 'parts')

/** A callback counts only as being there. The type keeps `1`, `1n` and `'1'` apart. */
const textOf = (value: unknown): string => {
  if (typeof value === 'function') return 'callback'
  if (typeof value === 'string') return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(textOf)}]`
  if (!isStruct(value)) return `${typeof value} ${value}`
  if (isNode(value)) return shapeOf(value)
  let text = ''
  for (const key of Object.keys(value)) {
    const counted = countedOf(key, value[key])
    if (counted !== undefined && counted !== false) text += `${key}:${textOf(counted)},`
  }
  return `{${text}}`
}

const shapes = /* @__PURE__ */ new WeakMap<Description, string>()

/** A hash of a definition, down to its lazy nodes. It is the same whether or not two equal parts are one. */
const shapeOf = (node: Node): string =>
  foldParts(node, shapes, (own) => hashOf(textOf([own, own.kind === 'object' && isLoose(own)])))

export type PlanOf = (union: Union) => Plan

/** The function of an intersection or a union also depends on the targets of the lazy nodes among its members. */
const membersAsRun = ({ description }: Node, planOf?: PlanOf): unknown =>
  description.kind === 'intersection'
    ? description.shared()
    : description.kind === 'union' && planOf?.(description).members

/** `planOf` is passed in, so that a bundle with no union has no planner. */
export const fingerprintOf = (node: Node, mode?: Mode, planOf?: PlanOf): string =>
  hashOf(textOf([BUILD, node, mode && [mode.builds, mode.explains, membersAsRun(node, planOf)]]))
