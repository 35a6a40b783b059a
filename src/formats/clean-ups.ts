import { toDecoder, toNode } from '../core/decoder.js'
import type { Description, Node } from '../core/description.js'
import { accepts } from '../core/node.js'
import { isPure } from '../core/purity.js'
import type { Decoder, DecoderLike } from '../core/types.js'
import { string } from '../decoders/primitives.js'
import { because, checkNode } from '../decoders/steps/check.js'
import { mapNode } from '../decoders/steps/transform.js'
import { alternativesOf } from '../decoders/union/alternatives.js'
import { expectingFormat } from './format.js'

// A clean-up changes text in a way that does nothing the second time. So a clean text is its own encoding.

interface CleanUp {
  readonly name: string
  readonly clean: (text: string) => string
  /** Another text that the clean-up may have been given: for `toLowerCase`, the text in upper case. */
  readonly undo?: (text: string) => string
}

const notClean = /* @__PURE__ */ because(/* @__PURE__ */ expectingFormat('clean', 'clean text'))

/** For the `output` of each clean-up, the test that its results pass. */
const resultTests = /* @__PURE__ */ new WeakMap<Node, (text: string) => boolean>()

/** The test of the clean-up that came before, with at most checks in between. */
const earlierTest = (own: Description): ((text: string) => boolean) | undefined => {
  while (own.kind === 'check') own = own.inner.description
  return own.kind === 'map' && own.output ? resultTests.get(own.output) : undefined
}

/** Accepts a clean-up's results. After `trim`, those of `toLowerCase` have no space around them either. */
const resultsOf = ({ clean, undo }: CleanUp, inner: Node): Node => {
  const earlier = earlierTest(inner.description) ?? (() => true)
  const test = (text: string): boolean =>
    clean(text) === text && (earlier(text) || (!!undo && earlier(undo(text))))
  const results = checkNode({
    kind: 'check',
    inner: toNode(string),
    test,
    refuse: notClean,
    isPure: true,
  })
  resultTests.set(results, test)
  return results
}

/**
 * An earlier check may refuse the clean text: `pipe(literal('Basic'), toLowerCase)` has to write `basic`
 * as `Basic`. So this tries the other case, and the literals. A user's own check is not asked, since it
 * could tell that it ran.
 */
const spelling = ({ clean, undo }: CleanUp, inner: Node, text: string): string => {
  if (!undo || !isPure(inner) || accepts(inner, text)) return text
  const literals = alternativesOf(inner).flatMap((one) =>
    one.kind === 'literal' ? one.values : [],
  )
  const others = [undo(text), ...literals.filter((value) => typeof value === 'string')]
  return others.find((other) => clean(other) === text && accepts(inner, other)) ?? text
}

const cleaning = <I>(decoder: DecoderLike<string, I>, cleanUp: CleanUp): Decoder<string, I> => {
  const inner = toNode(decoder, cleanUp.name)
  return toDecoder(
    mapNode({
      kind: 'map',
      inner,
      to: cleanUp.clean,
      from: (text: string) => spelling(cleanUp, inner, text),
      output: resultsOf(cleanUp, inner),
      isPure: true,
    }),
  )
}

const trimmed = (text: string): string => text.trim()
const lowerCased = (text: string): string => text.toLowerCase()
const upperCased = (text: string): string => text.toUpperCase()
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
export const trim = <I = unknown>(decoder: DecoderLike<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'trim', clean: trimmed })

/**
 * Puts a string in lower case, in the same way in every locale. Later checks see the changed text.
 *
 * @example
 * pipe(D.email, D.toLowerCase)('Ada@Example.com') // => right('ada@example.com')
 */
export const toLowerCase = <I = unknown>(decoder: DecoderLike<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'toLowerCase', clean: lowerCased, undo: upperCased })

/**
 * Puts a string in upper case, in the same way in every locale. Later checks see the changed text.
 *
 * @example
 * const currency = pipe(D.string, D.toUpperCase, D.compose(D.literalUnion('EUR', 'USD')))
 * currency('eur') // => right('EUR')
 */
export const toUpperCase = <I = unknown>(decoder: DecoderLike<string, I>): Decoder<string, I> =>
  cleaning(decoder, { name: 'toUpperCase', clean: upperCased, undo: lowerCased })

/**
 * Makes `\n` of each `\r\n` or lone `\r`. A textarea sends a line break as two characters, though its
 * `maxlength` counts one, so put this before `maxLength`.
 *
 * @example
 * pipe(D.string, D.normalizeNewlines, D.maxLength(3))('a\r\nb') // => right('a\nb')
 */
export const normalizeNewlines = <I = unknown>(
  decoder: DecoderLike<string, I>,
): Decoder<string, I> => cleaning(decoder, { name: 'normalizeNewlines', clean: withLineFeeds })
