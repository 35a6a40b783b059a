import { intersection, literal, type Mixed, type, union, unknown } from 'io-ts'
import type { Description, Field, Lazy, Node } from '../../core/node/description.js'
import { FactoryLevels } from '../../core/questions/factories.js'
import { descendants, explore } from '../../core/questions/walk.js'
import { checkedPart, tryResolve } from '../../core/questions/wrappers.js'
import { define, fromEntries } from '../../core/util/properties.js'
import { convertedCodecs, type Inspected } from './converted.js'

// io-ts looks inside a codec in two places: `t.record` for the keys that it must require, and `t.union`
// for the tags of its members. This shows it both for a decoder.
//
// io-ts uses one tag to decode an input and to encode a value. So nothing is shown of a part whose
// value may differ from its input, such as a transform or a renamed field.

type Follow = (lazy: Lazy) => Node | undefined

/** Gives each lazy node's target once, so that a walk ends on a cycle or a factory. */
const followingOnce = (): Follow => {
  const [seen, levels] = [new Set<Lazy>(), new FactoryLevels()]
  return (lazy) => {
    const resolved = !seen.has(lazy) && tryResolve(lazy)
    seen.add(lazy)
    return resolved && levels.admits(resolved) ? resolved.target : undefined
  }
}

/**
 * The members of a union, or the node alone, without the wrappers and checks that leave a value as it is.
 * A default is a choice of its own, which stands for the absent input. `sensitive` keeps its part hidden.
 */
const choicesOf = ({ description: own }: Node, follow: Follow): Description[] => {
  const within = (part: Node | undefined): Description[] => (part ? choicesOf(part, follow) : [own])
  if (own.kind === 'sensitive') return [own]
  if (own.kind === 'union') return own.members.flatMap(within)
  if (own.kind === 'default') return [...within(own.inner), own]
  if (own.kind === 'lazy') return within(follow(own))
  return within(own.kind === 'keepInput' ? own.inner : checkedPart(own))
}

/** Stands among the values of a choice for those that can't be listed, or that no literal can be. */
const UNLISTED = undefined

const valuesOfCodec = ({ _tag, value, keys = {}, types = [] }: Inspected = {}): unknown[] => {
  if (_tag === 'LiteralType') return [value]
  if (_tag === 'KeyofType') return Object.keys(keys)
  return _tag === 'UnionType' ? types.flatMap(valuesOfCodec) : [UNLISTED]
}

const valuesOf = (choice: Description): readonly unknown[] =>
  choice.kind === 'literal' ? choice.values : valuesOfCodec(convertedCodecs.get(choice))

const isText = (value: unknown): value is string => typeof value === 'string'

/** The node's only value, if `t.literal` could stand for it. */
const tagOf = (node: Node): string | number | boolean | undefined => {
  const [value, ...others] = choicesOf(node, followingOnce()).flatMap(valuesOf)
  const isLiteral = isText(value) || typeof value === 'number' || typeof value === 'boolean'
  return isLiteral && others.length === 0 ? value : undefined
}

/**
 * The node's values, if `t.keyof` could stand for them: they are all texts. `withDefault` adds none, as
 * io-ts-types' `fromNullable` doesn't, but `optionalKey` adds `undefined`.
 */
const keysOf = (node: Node): string[] => {
  const values = choicesOf(node, followingOnce())
    .filter((choice) => choice.kind !== 'default' || choice.asField)
    .flatMap(valuesOf)
  return values.every(isText) ? values : []
}

/** `t.record` requires no key of a `t.refinement`, whatever it refines. */
const isRefined = (node: Node): boolean =>
  descendants(node).some(({ description }) => description.kind === 'check')

const propOf = ({ key, name, node, optional }: Field): [string, Mixed] => {
  const tag = key === name && !optional ? tagOf(node) : undefined
  return [name, tag === undefined ? unknown : literal(tag)]
}

type Several = [Mixed, Mixed, ...Mixed[]]

/** A codec with the node's tags, which accepts all that the node does. */
const outlineOf = (node: Node, follow: Follow): Mixed => {
  const choices = choicesOf(node, follow).map((own) => {
    if (own.kind === 'object') return type(Object.fromEntries(own.fields.map(propOf)))
    if (own.kind !== 'intersection' || !own.merges) return convertedCodecs.get(own) ?? unknown
    return intersection(own.members.map((member) => outlineOf(member, follow)) as [Mixed, Mixed])
  })
  return choices.length > 1 ? union(choices as Several) : (choices[0] ?? unknown)
}

/** Where no member has an input's tag, io-ts quotes the whole input. So a secret rules out tags. */
const mayHaveSecrets = (node: Node): boolean => {
  const { nodes, isCut, isSettled } = explore([node])
  return isCut || !isSettled || nodes.some(({ description }) => description.kind === 'sensitive')
}

/**
 * Makes a node's codec look like a `t.literal`, a `t.keyof`, or else a refinement of its outline.
 *
 * The properties are getters, since a `recursive` may have no target yet. They are not enumerable, so
 * that a copy with another `validate`, as io-ts-types' `withFallback` makes, doesn't claim them too.
 */
export const showOutline = (codec: Mixed, node: Node): void => {
  const getters: Record<Exclude<keyof Inspected, 'types'>, () => unknown> = {
    _tag: () => {
      const isLiteral = tagOf(node) !== undefined
      const isEnum = (isLiteral || keysOf(node).length > 0) && !isRefined(node)
      return isEnum ? (isLiteral ? 'LiteralType' : 'KeyofType') : 'RefinementType'
    },
    value: () => tagOf(node),
    keys: () => fromEntries(keysOf(node).map((key) => [key, null])),
    type: () => (mayHaveSecrets(node) ? unknown : outlineOf(node, followingOnce())),
    '~isOutlined': () => true,
  }
  for (const [name, get] of Object.entries(getters)) {
    // A program may set a `_tag` of its own.
    const set = (value: unknown): unknown => define(codec, name, value, true)
    Object.defineProperty(codec, name, { get, set, configurable: true })
  }
}
