import { DecoderError } from '../../core/error/decoder-error.js'
import { createContext } from '../../core/node/context.js'
import type { Context, Mapping, Node, ObjectOf } from '../../core/node/description.js'
import { accepts } from '../../core/node/node.js'
import { checkedRestOf, restNodeOf } from '../../core/questions/rest.js'
import { same, tryCall } from '../../core/util/call.js'
import { alike } from '../../core/util/equal.js'
import { read } from '../../core/util/properties.js'
import { classOf, isPlain, kindOf, type Literal, type Struct } from '../../core/util/values.js'
import { ABSENT, planChecks } from '../../decoders/object/checked-fields.js'
import { mapNode } from '../../decoders/steps/transform.js'
import { unionNode } from '../../decoders/union/union.js'
import { includes } from './coverage.js'
import { memberFor, planDispatch, valueSource } from './dispatch.js'
import { viewsOf } from './shares.js'
import { every, type Memo, type Question, solve, some, type Verdict } from './solve.js'

export const asNumber = (name: unknown): unknown => (`${Number(name)}` === name ? +name : name)

/** Gives a record's keys as its values have them: as text, also where `key` gave numbers. */
const nameNode = (key: Node): Node => {
  const members = [same, asNumber].map((from) =>
    mapNode({ kind: 'map', inner: key, to: String, from, isPure: true }),
  )
  return unionNode({ kind: 'union', members })
}

const otherKeys = ({ fields }: ObjectOf, value: Struct): string[] => {
  const names = new Set(fields.map(({ name }) => name))
  return Object.keys(value).filter((key) => !names.has(key))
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

const andThen = (first: Verdict, second: () => unknown): Verdict =>
  every([true, false], (isFirst) => (isFirst ? first : !!tryCall(second)))

const haveOneType = (x: unknown, y: unknown): boolean =>
  classOf(x) === classOf(y) &&
  kindOf(x) === kindOf(y) &&
  (isPlain(x) ? isPlain(y) : x == null || Object.getPrototypeOf(x) === Object.getPrototypeOf(y))

/**
 * Asks about what a user's inverse gave. That may have rounded or normalised the value, so only the
 * type has to come back. Arithmetic may also miss the input by a last digit: 30 degrees come back from
 * radians as 29.999999999999996, which is no `int`.
 */
const trusting = ({ inner, to }: Mapping, value: unknown, input: unknown): Verdict => {
  const rounded = typeof input === 'number' ? Number(input.toPrecision(14)) : input
  return some([...new Set([input, rounded])], (one, at) =>
    andThen([inner, one], () => (at === 0 ? haveOneType : alike)(value, to(one))),
  )
}

/** A memo has this key once a value has reached a step that hides what its values are. */
export const HIDDEN = 'hidden'

/**
 * Each level asks more than the one before, but that the last two, which are `toGuard`'s, trust a
 * user's inverse. Where a step hides what its values are, any value passes.
 */
const guard = (
  level: 'type' | 'checks' | 'share' | 'exact',
): ((node: Node, value: unknown, memo: Memo) => boolean) => {
  const [runsChecks, isExact] = [level !== 'type', level === 'exact']
  const trusts = isExact || level === 'share'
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
          ? andThen([own.inner, value], () => own.test(value, createContext(node, value)))
          : [own.inner, value]
      case 'option':
        return struct?._tag === 'Some' ? [own.inner, struct.value] : struct?._tag === 'None'
      case 'default':
      case 'fallback': {
        const make = (): unknown =>
          own.kind === 'default' ? own.make() : own.make(new DecoderError())
        return (
          !runsChecks ||
          some([own.inner, undefined], (inner) =>
            inner ? [inner, value] : alike(value, tryCall(make)),
          )
        )
      }
      case 'array': {
        if (!Array.isArray(value) || value.length < own.items.length) return false
        const rest = restNodeOf(own)
        if (rest) return every(value, (item, at) => [own.items[at] ?? rest, item])
        if (isExact && value.length > own.items.length) return false
        return every(own.items, (item, at) => [item, value[at]])
      }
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
        const rest = checkedRestOf(own)
        const others = rest || (isExact && own.rest === 'refuse') ? otherKeys(own, struct) : []
        if (!rest && others.length > 0) return false
        const declared = every(own.fields, ({ name, node, optional }) => {
          const field = read(struct, name)
          return (optional && field === undefined) || [node, field]
        })
        const fields = rest
          ? every([declared, every(others, (key) => [rest, struct[key]])], (one) => one)
          : declared
        return runsChecks && own.checks
          ? andThen(fields, () => passesChecks(own, struct, createContext(node, value)))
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
        if (isExact && own.merges) return givesShare(node, value, memo)
        return every(viewsOf(own)[0]!, (share) => [share, value])
      case 'keepInput':
        return !runsChecks || accepts(own.inner, value)
      case 'lazy':
        return [own.resolve().target, value]
      default: {
        if (isExact && own.kind === 'compose' && onlyChecks(own.next))
          // The first decoder may hide its type, since the second one tells it.
          return andThen([own.next, value], () => givesExactly(own.inner, value, new Map()))
        const source = valueSource(own)
        if (source) return [source, value]
        if (!('from' in own && own.from)) {
          if (own.kind !== 'unknown') memo.set(HIDDEN, true)
          return true
        }
        const collection = own.facts?.collection
        if (collection && classOf(value) !== collection) return false
        const before = tryCall(() => [own.from!(value)])
        if (!before) return false
        if (!runsChecks || collection || own.kind === 'parse') return [own.inner, before[0]]
        if (trusts && !own.isPure) return trusting(own, value, before[0])
        // An inverse also answers for values that the step would never give.
        return andThen([own.inner, before[0]], () => includes(value, own.to(before[0])))
      }
    }
  }
  return (node, value, memo) => solve(question, [node, value], memo, false)
}

/** Whether a value has the type of a node's values. */
export const fits = /* @__PURE__ */ guard('type')

/** Whether it passes the node's checks too. */
export const gives = /* @__PURE__ */ guard('checks')

const givesShare = /* @__PURE__ */ guard('share')

/** Whether it also has no key beyond a strict object's, and no item beyond a tuple's. */
export const givesExactly = /* @__PURE__ */ guard('exact')
