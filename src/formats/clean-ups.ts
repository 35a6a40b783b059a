import { toDecoder, toNode } from '../core/node/decoder.js'
import type { Check, Node } from '../core/node/description.js'
import { accepts } from '../core/node/node.js'
import type { Decoder } from '../core/node/types.js'
import { isPure } from '../core/questions/purity.js'
import { checkedPart, layersOf, underChecks } from '../core/questions/wrappers.js'
import { once } from '../core/util/values.js'
import { string } from '../decoders/primitives.js'
import { because, checkNode } from '../decoders/steps/check.js'
import { mapNode } from '../decoders/steps/transform.js'
import { alternativesOf } from '../decoders/union/alternatives.js'
import type { DecoderOf } from '../operators/operator.js'
import { expectingFormat } from './format.js'

// A clean-up changes text in a way that does nothing the second time. So a clean text is its own encoding.

interface CleanUp {
  readonly name: string
  readonly clean: (text: string) => string
  /** Another text that the clean-up may have been given: for `toLowerCase`, the text in upper case. */
  readonly undo?: (text: string) => string
}

const notClean = /* @__PURE__ */ because(/* @__PURE__ */ expectingFormat('clean', 'clean text'))

/** One or more clean-ups in a row, with at most checks in between. */
interface Row {
  readonly clean: (text: string) => string
  /** Whether it may give this text. After `trim`, `toLowerCase` gives none with spaces around it. */
  readonly gives: (text: string) => boolean
}

const NO_CLEAN_UPS: Row = { clean: (text) => text, gives: () => true }

/** For the `output` of each clean-up, the row that ends with it. */
const rows = /* @__PURE__ */ new WeakMap<Node, Row>()

const rowEndingAt = (node: Node): Row => {
  const { description: own } = underChecks(node)
  return (own.kind === 'map' && own.output && rows.get(own.output)) || NO_CLEAN_UPS
}

/** The earlier clean-ups are found on first use, since they may be behind a `recursive`. */
const rowAfter = (inner: Node, { clean, undo }: CleanUp): Row => {
  const earlier = once(() => rowEndingAt(inner))
  return {
    clean: (text) => clean(earlier().clean(text)),
    gives: (text) =>
      clean(text) === text && (earlier().gives(text) || (!!undo && earlier().gives(undo(text)))),
  }
}

const resultsOf = (row: Row): Node => {
  const results = checkNode({
    kind: 'check',
    inner: toNode(string),
    test: row.gives,
    refuse: notClean,
    isPure: true,
  })
  rows.set(results, row)
  return results
}

const checksOn = (node: Node): Check[] =>
  layersOf(node, checkedPart).flatMap(({ description }) =>
    description.kind === 'check' ? [description] : [],
  )

/** Gives a text the start and the end that `startsWith` and `endsWith` ask for, in place of its own. */
const withAffixes = (node: Node, text: string): string =>
  checksOn(node).reduce((whole, { facts: { prefix = '', suffix = '' } = {} }) => {
    return prefix + whole.slice(prefix.length, whole.length - suffix.length) + suffix
  }, text)

const isBuiltIn = (node: Node): boolean =>
  checksOn(node).every((check) => check.isPure) && isPure(underChecks(node))

/**
 * What comes earlier may refuse or change the clean text: `pipe(literal('Basic'), toLowerCase)` has to
 * write `basic` as `Basic`. So this tries the other case, the affixes and the literals. A user's own check
 * is not asked, since it could tell that it ran.
 */
const spelling = ({ undo }: CleanUp, row: Row, inner: Node, text: string): string => {
  const readsBack = (other: string): boolean =>
    row.clean(other) === text && (!isBuiltIn(inner) || accepts(inner, other))
  if (!undo || readsBack(text)) return text
  const literals = alternativesOf(inner, () => true).flatMap((one) =>
    one.kind === 'literal' ? one.values.filter((value) => typeof value === 'string') : [],
  )
  return [undo(text), withAffixes(inner, text), ...literals].find(readsBack) ?? text
}

const cleaning = <I>(decoder: DecoderOf<string, I>, cleanUp: CleanUp): Decoder<string, I> => {
  const inner = toNode(decoder, cleanUp.name)
  const row = rowAfter(inner, cleanUp)
  return toDecoder(
    mapNode({
      kind: 'map',
      inner,
      to: cleanUp.clean,
      from: (text: string) => spelling(cleanUp, row, inner, text),
      output: resultsOf(row),
      isPure: true,
    }),
  )
}

const trimmed = (text: string): string => text.trim()
const lowerCased = (text: string): string => text.toLowerCase()
const upperCased = (text: string): string => text.toUpperCase()
/** In upper case `ß` is `SS`, which doesn't come back. Its own capital does. */
const asCapitals = (text: string): string => upperCased(text.replace(/ß/g, 'ẞ'))
const withLineFeeds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text

/**
 * Takes the space off both ends of a string. Later checks see the trimmed text.
 *
 * @example
 * const name = pipe(D.string, D.trim, D.minLength(1))
 * name(' Ada ') // => right('Ada')
 * name('  ') // => left('expected at least 1 character, got ""')
 */
export const trim = <I = unknown>(decoder: DecoderOf<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'trim', clean: trimmed })

/**
 * Puts a string in lower case, in the same way in every locale. Later checks see the changed text.
 *
 * @example
 * pipe(D.email, D.toLowerCase)('Ada@Example.com') // => right('ada@example.com')
 */
export const toLowerCase = <I = unknown>(decoder: DecoderOf<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'toLowerCase', clean: lowerCased, undo: asCapitals })

/**
 * Puts a string in upper case, in the same way in every locale. Later checks see the changed text.
 *
 * @example
 * const currency = pipe(D.string, D.toUpperCase, D.compose(D.literalUnion('EUR', 'USD')))
 * currency('eur') // => right('EUR')
 */
export const toUpperCase = <I = unknown>(decoder: DecoderOf<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'toUpperCase', clean: upperCased, undo: lowerCased })

/**
 * Makes `\n` of each `\r\n` or lone `\r`. A textarea sends a line break as two characters, though its
 * `maxlength` counts one, so put this before `maxLength`.
 *
 * @example
 * pipe(D.string, D.normalizeNewlines, D.maxLength(3))('a\r\nb') // => right('a\nb')
 */
export const normalizeNewlines = <I = unknown>(decoder: DecoderOf<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'normalizeNewlines', clean: withLineFeeds })
