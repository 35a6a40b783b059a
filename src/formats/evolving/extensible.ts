import type { Either } from 'fp-ts/lib/Either.js'
import { stating } from '../../core/failure/reason.js'
import { toDecoder, toNode } from '../../core/node/decoder.js'
import type { Check, Node } from '../../core/node/description.js'
import { left, right } from '../../core/node/result.js'
import type { Decoder, DecoderLike } from '../../core/node/types.js'
import { onceDefined } from '../../core/questions/once-defined.js'
import { kindOf, type Literal, type Struct } from '../../core/util/values.js'
import { keepInputNode } from '../../decoders/keep-input.js'
import { objectNode } from '../../decoders/object/object-node.js'
import { boolean, number, string, unknown } from '../../decoders/primitives.js'
import { because, checkNode } from '../../decoders/steps/check.js'
import { mapNode } from '../../decoders/steps/transform.js'
import { partsOf, resolvedAlternativesOf } from '../../decoders/union/alternatives.js'
import { unionNode } from '../../decoders/union/union.js'
import { caseOf } from '../fp-ts.js'
import { bigint } from '../numbers.js'
import { type Case, casesOf, tagsOf, unlistedAmong, valuesAt } from './cases.js'

/**
 * What `extensible` gives as a Left, for a decoder whose input is `I`: any string or number for an enum
 * of those, and any object for a tagged union.
 *
 * @example
 * const status: D.Unlisted<'open' | 'closed'> = 'archived'
 * const event: D.Unlisted = { type: 'moved', to: 'archive' }
 */
export type Unlisted<I = object> = unknown extends I
  ? unknown
  : I extends string
    ? string
    : I extends number
      ? number
      : I extends boolean
        ? boolean
        : I extends bigint
          ? bigint
          : I extends object
            ? { readonly [key: string]: unknown }
            : never

const MISUSE =
  'extensible: pass an enum, or a union of objects that each have a literal at the same key'

/** No issue shows it, since an extensible union fails as its listed cases do. */
const LISTED = /* @__PURE__ */ stating('literal', 'is a listed case')

const anyOf = (members: readonly Node[]): Node =>
  members.length === 1 ? members[0]! : unionNode({ kind: 'union', members })

/** Accepts any value of a kind that one of these has. */
const ofSameKind = (values: readonly Literal[]): Node => {
  const kinds = new Set(values.map(kindOf))
  const decoders = Object.entries({ string, number, boolean, bigint })
  return anyOf(decoders.flatMap(([kind, decoder]) => (kinds.has(kind) ? [toNode(decoder)] : [])))
}

const passing = (inner: Node, test: Check['test']): Node =>
  checkNode({ kind: 'check', inner, test, refuse: because(LISTED), isPure: true })

const unlistedValue = (values: readonly Literal[]): Node => {
  const listed = new Set<unknown>(values)
  return passing(ofSameKind(values), (value) => !listed.has(value))
}

const unlistedObject = (cases: readonly Case[]): Node => {
  const found = tagsOf(cases)
  // A lone `object({ method: literalUnion('put', 'post') })` has no other case to differ from.
  const tags = found.length === 0 && cases.length === 1 ? [...cases[0]!.keys()].slice(0, 1) : found
  if (tags.length === 0) throw new TypeError(MISUSE)
  const fields = tags.map((key) => {
    return { key, name: key, node: ofSameKind(valuesAt(cases, key)), optional: false }
  })
  const tagged = objectNode({ kind: 'object', fields, rest: toNode(unknown) })
  return keepInputNode(passing(tagged, unlistedAmong(cases, tags)))
}

/** Accepts the cases that a sender may add to an enum or a tagged union, and gives them as they came. */
const unlistedBy = (listed: Node): Node => {
  const tests = resolvedAlternativesOf(listed)
  const values = partsOf(tests)
    .flatMap((test) => (test.kind === 'literal' ? test.values : []))
    .filter((value) => value != null)
  const cases = casesOf(tests)
  const members = [
    ...(values.length > 0 ? [unlistedValue(values)] : []),
    ...(cases.length > 0 ? [unlistedObject(cases)] : []),
  ]
  const isListing = tests.every(({ kind }) => ['literal', 'object', 'all'].includes(kind))
  if (!isListing || members.length === 0) throw new TypeError(MISUSE)
  return anyOf(members)
}

/** Puts a node's value on one side of an Either. */
const onSide = (inner: Node, side: 'left' | 'right'): Node =>
  mapNode({
    kind: 'map',
    inner,
    to: side === 'left' ? left : right,
    from: (either: Struct) => either[side],
    output: toNode(caseOf(side === 'left' ? 'Left' : 'Right', { [side]: toDecoder(inner) })),
    isPure: true,
  })

const extensibleNode = (listed: Node): Node =>
  unionNode({
    kind: 'union',
    members: [onSide(listed, 'right'), onSide(unlistedBy(listed), 'left')],
    isExtensible: true,
  })

/**
 * For an enum, or a union of tagged objects, whose sender may add cases. A listed case gives a Right,
 * and a new one gives a Left with what was sent. Anything else fails as it does without this: a missing
 * key, `null`, or a listed case with a bad field.
 *
 * @example
 * const status = D.extensible(D.literalUnion('open', 'closed'))
 * status('open') // => right(E.right('open'))
 * status('archived') // => right(E.left('archived'))
 * status(null) // => left('expected "open" or "closed", got null')
 */
export const extensible = <A, I = unknown>(
  decoder: DecoderLike<A, I>,
): Decoder<Either<Unlisted<I>, A>, I | Unlisted<I>> =>
  toDecoder(onceDefined(toNode(decoder, 'extensible'), extensibleNode))
