import type { Context, Node, ObjectOf } from '../core/description.js'
import { alike } from '../core/equal.js'
import { DecoderError } from '../core/error.js'
import { accepts } from '../core/node.js'
import { read } from '../core/properties.js'
import { mapNode } from '../core/steps.js'
import { classOf, isPlain, kindOf, type Literal, type Struct } from '../core/values.js'
import { ABSENT, planChecks } from '../decoders/checked-fields.js'
import { unionNode } from '../decoders/union.js'
import { same, tryCall } from '../derive/call.js'
import { memberFor, planDispatch, valueSource } from './dispatch.js'
import { viewsOf } from './shares.js'
import { every, type Memo, type Question, solve, some, type Verdict } from './solve.js'

/** Whether the value is alike the `part`, but for keys that it has besides. */
export const includes = (value: unknown, part: unknown): boolean =>
  value !== part && (isPlain(part) || Array.isArray(part)) && kindOf(value) === kindOf(part)
    ? Object.entries(part).every(([key, item]) => includes(read(value as Struct, key), item))
    : alike(value, part)

const asNumber = (name: unknown): unknown => (`${Number(name)}` === name ? +name : name)

/** Gives a record's keys as its values have them: as text, also where `key` gave numbers. */
export const nameNode = (key: Node): Node => {
  const members = [same, asNumber].map((from) =>
    mapNode({ kind: 'map', inner: key, to: String, from }),
  )
  return unionNode({ kind: 'union', members })
}

const passesChecks = (own: ObjectOf, value: Struct, context: Context): boolean => {
  const at = (index: number): unknown => {
    const { name, optional } = own.fields[index]!
    return optional && read(value, name) === undefined ? ABSENT : read(value, name)
  }
  return planChecks(own).every(({ indexes, run }) => !run(indexes.map(at), undefined, context))
}

/** Whether a node only checks a primitive, so that the value is also that of a decoder before it. */
export const onlyChecks = ({ description: own }: Node): boolean =>
  own.kind === 'check' ? onlyChecks(own.inner) : own.kind === 'string' || own.kind === 'number'

const both = (first: Verdict, second: () => unknown): Verdict =>
  every([true, false], (isFirst) => (isFirst ? first : !!tryCall(second)))

/** Where a step hides what its values are, any value passes. */
const guard = (
  level: 'type' | 'checks' | 'exact',
): ((node: Node, value: unknown, memo: Memo) => boolean) => {
  const [runsChecks, isExact] = [level !== 'type', level === 'exact']
  const question: Question = (node, value, _, memo) => {
    const { description: own, metadata } = node
    if (metadata?.overrides?.guard)
      return !!tryCall(metadata.overrides.guard as () => boolean, value)
    const struct = value as Struct
    switch (own.kind) {
      case 'string':
      case 'boolean':
        return typeof value === own.kind
      case 'number':
        return runsChecks ? Number.isFinite(value) : typeof value === 'number'
      case 'literal':
        return own.values.includes(value as Literal)
      case 'check':
        return runsChecks || own.isOpaque || own.facts?.native
          ? both([own.inner, value], () => own.test(value as never, { root: node } as Context))
          : [own.inner, value]
      case 'option':
        return struct?._tag === 'Some' ? [own.inner, struct.value] : struct?._tag === 'None'
      case 'default':
      case 'fallback': {
        const make = (): unknown =>
          own.kind === 'default' ? own.make() : own.make(new DecoderError() as never)
        return (
          !runsChecks ||
          some([own.inner, undefined], (inner) =>
            inner ? [inner, value] : alike(value, tryCall(make)),
          )
        )
      }
      case 'array':
        return Array.isArray(value) && every(value, (item) => [own.item, item])
      case 'tuple':
        if (!Array.isArray(value) || value.length < own.items.length) return false
        if (isExact && value.length > own.items.length) return false
        return every(own.items, (item, at) => [item, value[at]])
      case 'record': {
        const key = own.key && nameNode(own.key)
        const entry = (name: string): Verdict =>
          key
            ? every([key, own.value], (part, at) => [part, at ? struct[name] : name])
            : [own.value, struct[name]]
        return classOf(value) === 'Object' && every(Object.keys(struct), entry)
      }
      case 'object': {
        if (kindOf(value) !== 'object') return false
        const names =
          isExact && own.unknownKeys === 'strict' && new Set(own.fields.map(({ name }) => name))
        if (names && !Object.keys(struct).every((key) => names.has(key))) return false
        const fields = every(own.fields, ({ name, node, optional }) => {
          const field = read(struct, name)
          return (optional && field === undefined) || [node, field]
        })
        return runsChecks && own.checks
          ? both(fields, () => passesChecks(own, struct, { root: node } as Context))
          : fields
      }
      case 'union': {
        const plan = planDispatch(own.members)
        if (!plan) return some(own.members, (member) => [member, value])
        const member = own.members[memberFor(plan, value)]
        return member ? [member, value] : false
      }
      case 'intersection':
        // Each member sees the keys and items of the others too.
        if (isExact && own.merges) return gives(node, value, memo)
        return every(viewsOf(own)[0]!, (share) => [share, value])
      case 'lazy':
        return [own.resolve().target, value]
      default: {
        if (isExact && own.kind === 'compose' && onlyChecks(own.next))
          return every(node.parts, (part) => [part, value])
        const source = valueSource(own)
        if (source) return [source, value]
        if (own.kind === 'map' && own.keepsInput) return !runsChecks || accepts(own.inner, value)
        if (!('from' in own && own.from)) return true
        const collection = own.facts?.collection
        if (collection && classOf(value) !== collection) return false
        const before = tryCall(() => [own.from!(value as never)])
        if (!before) return false
        if (!runsChecks || collection || own.kind === 'parse') return [own.inner, before[0]]
        // An inverse also answers for values that the step would never give.
        return both([own.inner, before[0]], () => includes(value, own.to(before[0] as never)))
      }
    }
  }
  return (node, value, memo) => solve(question, [node, value], memo, false)
}

/** Whether a value has the type of a node's values. */
export const fits = /* @__PURE__ */ guard('type')

/** Whether it passes the node's checks too. */
export const gives = /* @__PURE__ */ guard('checks')

/** Whether it also has no key beyond a strict object's, and no item beyond a tuple's. */
export const givesExactly = /* @__PURE__ */ guard('exact')
