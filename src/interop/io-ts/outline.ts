import { intersection, literal, type Mixed, type Props, type, union, unknown } from 'io-ts'
import type { Description, Field, Lazy, Node } from '../../core/node/description.js'
import { accepts } from '../../core/node/node.js'
import { FactoryLevels } from '../../core/questions/factories.js'
import { explore } from '../../core/questions/walk.js'
import { tryResolve } from '../../core/questions/wrappers.js'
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

/** The members of a union, or the node alone, without the wrappers that leave a value as it is. */
const choicesOf = ({ description: own }: Node, follow: Follow): Description[] => {
  switch (own.kind) {
    case 'check':
    case 'reword':
    case 'keepInput':
      return choicesOf(own.inner, follow)
    case 'default':
      return [...choicesOf(own.inner, follow), { kind: 'literal', values: [undefined] }]
    case 'union':
      return own.members.flatMap((member) => choicesOf(member, follow))
    case 'lazy': {
      const target = follow(own)
      return target ? choicesOf(target, follow) : [own]
    }
    default:
      return [own]
  }
}

/** All the inputs that are accepted, or undefined if they can't be listed. */
type Values = readonly unknown[] | undefined

const joined = (lists: readonly Values[]): Values =>
  lists.includes(undefined) ? undefined : lists.flat()

const valuesOfCodec = (codec: Inspected = {}): Values => {
  if (codec._tag === 'LiteralType') return [codec.value]
  if (codec._tag === 'KeyofType') return Object.keys(codec.keys!)
  return codec._tag === 'UnionType' ? joined(codec.types!.map(valuesOfCodec)) : undefined
}

const valuesOf = (node: Node): Values =>
  joined(
    choicesOf(node, followingOnce()).map((own) =>
      own.kind === 'literal' ? own.values : valuesOfCodec(convertedCodecs.get(own)),
    ),
  )

const isKey = (value: unknown): value is string | number =>
  typeof value === 'string' || typeof value === 'number'

/** The node's only value, if `t.literal` could stand for it. */
const tagOf = (node: Node): string | number | boolean | undefined => {
  const [value, ...others] = valuesOf(node) ?? []
  return others.length === 0 && (isKey(value) || typeof value === 'boolean') ? value : undefined
}

const propOf = ({ key, name, node, optional }: Field): [string, Mixed] => {
  const tag = key === name && !optional ? tagOf(node) : undefined
  return [name, tag === undefined ? unknown : literal(tag)]
}

type Several = [Mixed, Mixed, ...Mixed[]]

/** A codec with the node's tags, which accepts all that the node does. */
const outlineOf = (node: Node, follow: Follow): Mixed => {
  const choices = choicesOf(node, follow).map((own) => {
    if (own.kind === 'object') return type(fromEntries(own.fields.map(propOf)) as Props)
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
  const keys = (): (string | number)[] => valuesOf(node)?.filter(isKey) ?? []
  const getters: Record<Exclude<keyof Inspected, 'types'>, () => unknown> = {
    _tag: () => {
      if (tagOf(node) !== undefined) return 'LiteralType'
      return keys().length > 0 ? 'KeyofType' : 'RefinementType'
    },
    value: () => tagOf(node),
    keys: () =>
      fromEntries(keys().flatMap((key) => (accepts(node, key) ? [[`${key}`, null]] : []))),
    type: () => (mayHaveSecrets(node) ? unknown : outlineOf(node, followingOnce())),
    '~isOutlined': () => true,
  }
  for (const [name, get] of Object.entries(getters)) {
    // A program may set a `_tag` of its own.
    const set = (value: unknown): unknown => define(codec, name, value, true)
    Object.defineProperty(codec, name, { get, set, configurable: true })
  }
}
