import { DecoderError } from '../../core/error/decoder-error.js'
import { isFailed } from '../../core/failure/signal.js'
import { createContext } from '../../core/node/context.js'
import type { Context, Mapping, Node, ObjectOf, Parsing } from '../../core/node/description.js'
import { accepts } from '../../core/node/node.js'
import { checkedRestOf, restNodeOf } from '../../core/questions/rest.js'
import { underChecks } from '../../core/questions/wrappers.js'
import { tryCall } from '../../core/util/call.js'
import { alike } from '../../core/util/equal.js'
import { read } from '../../core/util/properties.js'
import {
  classOf,
  isPlain,
  isStruct,
  kindOf,
  type Literal,
  type Struct,
} from '../../core/util/values.js'
import { ABSENT, planChecks } from '../../decoders/object/checked-fields.js'
import type { Opaque } from '../shared/operator-name.js'
import { includes } from './coverage.js'
import { memberFor, planDispatch } from './dispatch.js'
import { joinedOf } from './joined.js'
import { viewsOf } from './shares.js'
import { atLeastOne, both, every, type Memo, type Question, solve, type Verdict } from './solve.js'

// Whether a value is one that a node could give. `toGuard` asks that. So do the encoder and Eq, to find
// the member of a union that a value belongs to.

/** A record's key `'1'` may be the number 1 that the key's decoder gave. Other text stays as it is. */
export const asNumber = (name: unknown): unknown => {
  const number = Number(name)
  return `${number}` === name ? number : name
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

/**
 * Whether a node only checks a text or a number. After `pipe(string, maxLength(5), compose(email))`, the
 * value is then the first decoder's too, and has to pass `maxLength`.
 */
export const onlyChecks = (node: Node): boolean =>
  ['string', 'number'].includes(underChecks(node).description.kind)

/** Runs a callback only on a value that has passed `first`, and takes a throw for a no. */
const andAlso = (first: Verdict, second: () => unknown): Verdict =>
  every([true, false], (isFirst) => (isFirst ? first : !!tryCall(second)))

const haveOneType = (x: unknown, y: unknown): boolean =>
  classOf(x) === classOf(y) &&
  kindOf(x) === kindOf(y) &&
  (isPlain(x) ? isPlain(y) : x == null || Object.getPrototypeOf(x) === Object.getPrototypeOf(y))

/** What a transform makes of its inner node's value. */
const transformed = (node: Node, own: Mapping | Parsing, input: unknown): unknown =>
  own.to(input, createContext(node, input))

/**
 * Whether `imap` or `prism` could give a value, for which the user's inverse gave `input`. The inverse may
 * round or normalise, so transforming `input` again only has to give the value's type. Arithmetic may also
 * miss by a last digit: 30 degrees come back from radians as 29.999999999999996, which is no `int`. So the
 * rounded input is tried too, and that one has to give the very value.
 */
const trusting = (node: Node, own: Mapping | Parsing, value: unknown, input: unknown): Verdict => {
  const rounded = typeof input === 'number' ? Number(input.toPrecision(14)) : input
  return atLeastOne([...new Set([input, rounded])], (one, at) =>
    andAlso([own.inner, one], () => {
      const again = transformed(node, own, one)
      return !isFailed(again) && (at === 0 ? haveOneType : alike)(value, again)
    }),
  )
}

/** Once a value has reached an operator that hides its type, such as `map`, the memo has it at this key. */
export const HIDDEN = 'hidden'

const passesUnseen = (hidden: Opaque, memo: Memo): true => {
  memo.set(HIDDEN, hidden)
  return true
}

/**
 * - `type` asks only for the type, and runs no check.
 * - `checks` runs the checks too, and wants an inverse to lose nothing.
 * - `exact` is `toGuard`. It trusts a user's inverse, and refuses the extra keys of a strict object and the
 *   extra items of a tuple.
 * - `share` is `exact` for a member of an `allOf`, whose extra keys and items are the other members'.
 */
type Strictness = 'type' | 'checks' | 'exact' | 'share'

/** Where an operator hides the type, any value passes. */
const guard = (strictness: Strictness): ((node: Node, value: unknown, memo: Memo) => boolean) => {
  const [runsChecks, isExact] = [strictness !== 'type', strictness === 'exact']
  const trustsInverses = isExact || strictness === 'share'
  const question: Question = (node, value, _, memo) => {
    const { description: own, metadata } = node
    if (metadata?.overrides?.guard) return !!tryCall(metadata.overrides.guard, value)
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
          ? andAlso([own.inner, value], () => own.test(value, createContext(node, value)))
          : [own.inner, value]
      case 'option':
        return struct?._tag === 'Some' ? [own.inner, struct.value] : struct?._tag === 'None'
      case 'default':
      case 'fallback': {
        const make = (): unknown =>
          own.kind === 'default' ? own.make() : own.make(new DecoderError())
        return (
          !runsChecks ||
          atLeastOne([own.inner, undefined], (inner) =>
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
        const { key } = own
        const entry = (name: string): Verdict =>
          both(!key || atLeastOne([...new Set([name, asNumber(name)])], (one) => [key, one]), [
            own.value,
            struct[name],
          ])
        return classOf(value) === 'Object' && every(Object.keys(struct), entry)
      }
      case 'object': {
        if (!isStruct(value)) return false
        const rest = checkedRestOf(own)
        const others = rest || (isExact && own.rest === 'refuse') ? otherKeys(own, struct) : []
        if (!rest && others.length > 0) return false
        const declared = every(own.fields, ({ name, node, optional }) => {
          const field = read(struct, name)
          return (optional && field === undefined) || [node, field]
        })
        const fields = rest
          ? both(
              declared,
              every(others, (key) => [rest, struct[key]]),
            )
          : declared
        return runsChecks && own.checks
          ? andAlso(fields, () => passesChecks(own, struct, createContext(node, value)))
          : fields
      }
      case 'union': {
        const plan = planDispatch(own)
        if (!plan) return atLeastOne(own.members, (member) => [member, value])
        const member = own.members[memberFor(plan, value)]
        return member ? [member, value] : false
      }
      case 'intersection': {
        const joined = joinedOf(own)
        if (joined) return [joined, value]
        if (isExact && own.merges) return givesShare(node, value, memo)
        return every(viewsOf(own)[0], (share) => [share, value])
      }
      case 'keepInput':
        return !runsChecks || accepts(own.inner, value)
      case 'lazy':
        return [own.resolve().target, value]
      case 'unknown':
        return true
      case 'reword':
      case 'sensitive':
        return [own.inner, value]
      case 'getOrElse':
        return [own.output, value]
      case 'compose':
        if (!isExact || !onlyChecks(own.next)) return [own.next, value]
        // The second decoder tells the type, so the first may hide it: its memo is thrown away.
        return andAlso([own.next, value], () => givesExactly(own.inner, value, new Map()))
      case 'function':
      case 'flatMap':
        return passesUnseen(own, memo)
      case 'map':
      case 'parse': {
        const { from, output, facts: { collection } = {} } = own
        if (output) return [output, value]
        if (!from) return passesUnseen(own, memo)
        if (collection && classOf(value) !== collection) return false
        const inverse = tryCall(() => ({ input: from(value) }))
        if (!inverse) return false
        const { input } = inverse
        // An inverse may make something of an absent field, as `Math.round` makes NaN. That shows no type.
        if ((!runsChecks && value !== undefined) || collection) return [own.inner, input]
        if (trustsInverses && !own.isPure) return trusting(node, own, value, input)
        // An inverse also answers for values that the transform never gives: that of `Do` gives `{}` for 1.
        return andAlso([own.inner, input], () => includes(value, transformed(node, own, input)))
      }
    }
  }
  return (node, value, memo) => solve(question, [node, value], memo, false)
}

/** Whether a value has the type of a node's values. */
export const fits = /* @__PURE__ */ guard('type')

/** Whether a value has that type, and passes the node's checks too. */
export const gives = /* @__PURE__ */ guard('checks')

const givesShare = /* @__PURE__ */ guard('share')

/** Whether a value passes the checks, and has no key beyond a strict object's or item beyond a tuple's. */
export const givesExactly = /* @__PURE__ */ guard('exact')
