import type { Either } from 'fp-ts/lib/Either.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { remarking } from '../core/failure/reason.js'
import { fail, failWith } from '../core/failure/signal.js'
import { threw } from '../core/failure/thrown.js'
import { toNode } from '../core/node/decoder.js'
import type { Check, Context, Node } from '../core/node/description.js'
import type { Decode, Decoder, Input, Output } from '../core/node/types.js'
import { assert, assertFunction } from '../core/util/assert.js'
import { dropsPromise } from '../core/util/promise.js'
import { flatMapNode } from '../decoders/steps/flat-map.js'
import { composeNode, mapNode, parseNode } from '../decoders/steps/transform.js'
import { type Message, refusing, type RuleOptions } from './checks/wording.js'
import { type DecoderOf, type Operator, operator } from './operator.js'

/**
 * Transforms the value, as `andThen` does. A throw becomes a Left.
 *
 * @example
 * pipe(D.string, D.map((text) => text.trim()))(' a ') // => right('a')
 */
export const map = <A, B>(f: (a: A) => B): Operator<A, B> => {
  assertFunction(f, 'map')
  return operator((inner) => mapNode({ kind: 'map', inner, to: f, operator: 'map' }))
}

/**
 * Transforms the value, and says how to turn it back, so that it can be encoded.
 *
 * @example
 * const link = pipe(D.url, D.imap((text) => new URL(text), (url) => url.href))
 * link.forceDecode('https://example.com/a').pathname // => '/a'
 */
export const imap = <A, B>(to: (a: A) => B, from: (b: B) => A): Operator<A, B> => {
  assertFunction(to, 'imap')
  assertFunction(from, "imap's inverse")
  return operator((inner) => mapNode({ kind: 'map', inner, to, from }))
}

/**
 * Transforms the value with a function that may fail. Its Left is a message, a `DecoderError`, or any
 * other Error, as from `E.tryCatch`. The last counts as thrown, and is the issue's `cause`.
 *
 * @example
 * const half = pipe(D.int, D.parse((n) => (n % 2 === 0 ? E.right(n / 2) : E.left('must be even'))))
 * half(4) // => right(2)
 * half(3) // => left('must be even')
 */
export const parse = <A, B>(f: (a: A) => Either<string | Error, B>): Operator<A, B> => {
  assertFunction(f, 'parse')
  const to = (value: A, context: Context): unknown => {
    const result = f(value)
    if (result?._tag === 'Right') return result.right
    dropsPromise(result)
    const why = result?.left ?? 'the function given to parse must return an Either, and no Promise'
    return typeof why === 'string' ? fail(context, remarking(why)) : threw(context, why)
  }
  return operator((inner) => parseNode({ kind: 'parse', inner, to, operator: 'parse' }))
}

/** The `to` of a step whose function gives an Option. */
const unwrapping =
  <A>(f: (a: A) => Option<unknown>, name: string, refuse: Check['refuse']) =>
  (value: A, context: Context): unknown => {
    const result = f(value)
    if (result?._tag === 'Some') return result.value
    assert(result?._tag === 'None', `${name} must return an Option`, result)
    return failWith(context, refuse(value))
  }

/**
 * Transforms the value with a function that gives an Option. None is a Left with the message, which may
 * be a function of the value. To encode the value too, use `prism`.
 *
 * @example
 * const first = pipe(D.array(D.int), D.filterMap(A.head, 'must not be empty'))
 * first([4, 5]) // => right(4)
 * first([]) // => left('must not be empty')
 */
export const filterMap = <A, B>(
  f: (a: A) => Option<B>,
  message: Message<A>,
  options?: RuleOptions,
): Operator<A, B> => {
  assertFunction(f, 'filterMap')
  const refuse = refusing(message, 'filterMap', options)
  const to = unwrapping(f, 'the function given to filterMap', refuse)
  return operator((inner) => parseNode({ kind: 'parse', inner, to, operator: 'filterMap' }))
}

/**
 * `filterMap` with an inverse, so that the encoder, Eq and guard need nothing more. It takes a prism of
 * monocle-ts or newtype-ts, or any object with these two functions.
 *
 * @example
 * const evenHalf = {
 *   getOption: (n: number) => (n % 2 === 0 ? O.some({ half: n / 2 }) : O.none),
 *   reverseGet: ({ half }: { half: number }) => half * 2,
 * }
 * const even = pipe(D.int, D.prism(evenHalf, 'must be even'))
 * even(4) // => right({ half: 2 })
 * even(3) // => left('must be even')
 */
export const prism = <A, B = A>(
  optic: { readonly getOption: (a: A) => Option<B>; readonly reverseGet: (b: B) => A },
  message: Message<A>,
  options?: RuleOptions,
): Operator<A, B> => {
  assertFunction(optic?.getOption, "prism's getOption")
  assertFunction(optic.reverseGet, "prism's reverseGet")
  const refuse = refusing(message, 'prism', options)
  const to = unwrapping((value: A) => optic.getOption(value), "prism's getOption", refuse)
  const from = (value: B): A => optic.reverseGet(value)
  return operator((inner) => parseNode({ kind: 'parse', inner, to, from }))
}

/**
 * Feeds the value to another decoder.
 *
 * @example
 * const list = pipe(D.string, D.map((text) => text.split(',')), D.compose(D.array(D.intFromString)))
 * list('1,2') // => right([1, 2])
 * list('1,x') // => left('[1]: expected a whole number in decimal digits, got "x"')
 */
export const compose = <B>(decoder: Decode<B>): Operator<unknown, B> => {
  const next = toNode(decoder, 'compose')
  return operator((inner) => composeNode({ kind: 'compose', inner, next }))
}

/**
 * Chooses a decoder by the value, and runs it on the same input.
 *
 * @example
 * const name = pipe(
 *   D.field('version', D.number),
 *   D.flatMap((version) => D.field(version < 2 ? 'name' : 'title', D.string)),
 * )
 * name({ version: 2, title: 'Hi' }) // => right('Hi')
 */
export const flatMap = <A, Next extends Decode<unknown>>(
  f: (a: A) => Next,
): (<I>(decoder: DecoderOf<A, I>) => Decoder<Output<Next>, I & Input<Next>>) => {
  assertFunction(f, 'flatMap')
  const choose = (value: A): Node => toNode(f(value), 'the result of the function given to flatMap')
  return operator((inner) => flatMapNode({ kind: 'flatMap', inner, choose }))
}

/**
 * Another name for `flatMap`.
 *
 * @example
 * pipe(D.number, D.chain((n) => D.succeed(n + 1)))(1) // => right(2)
 */
export const chain: typeof flatMap = flatMap
