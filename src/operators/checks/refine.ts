import type { Key } from '../../core/error/issue.js'
import { atPath } from '../../core/failure/signal.js'
import { failureFrom } from '../../core/failure/thrown.js'
import { toError } from '../../core/failure/to-error.js'
import { faultsOf } from '../../core/failure/tree.js'
import type { FieldsCheck } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { assert, assertFunction } from '../../core/util/assert.js'
import { objectNode } from '../../decoders/object/object-node.js'
import type { Flat, ObjectDecoder } from '../../decoders/object/types.js'
import { checkNode } from '../../decoders/steps/check.js'
import { describeObject, fieldsNamed, withNotesOf } from '../objects/object-operator.js'
import { type DecoderOf, type Keeping, type Operator, operator } from '../operator.js'
import { synchronous } from './synchronous.js'
import type { Verdicts } from './verdicts.js'
import { type Message, pathIn, type RefineOptions, refusing, type RuleOptions } from './wording.js'

/** What the user's functions throw lands at the path too, since a form shows no issue without one. */
const reportingAt = (path: readonly Key[], { test, refuse }: Verdicts): Verdicts => {
  const rethrow = (cause: unknown): never => {
    throw toError(faultsOf(atPath(path, failureFrom(cause))))
  }
  return {
    test: (value, context) => {
      try {
        return test(value, context)
      } catch (cause) {
        return rethrow(cause)
      }
    },
    refuse: (value) => {
      try {
        return atPath(path, refuse(value))
      } catch (cause) {
        return rethrow(cause)
      }
    },
  }
}

/**
 * Accepts the values that pass a test, and narrows the type when the test is a type guard. The
 * message may be a function of the value, and `path` puts the issue on a part of it. `rule` and
 * `params` go on the issue, for a client or a translation.
 *
 * @example
 * const even = pipe(D.int, D.refine((n) => n % 2 === 0, 'must be even'))
 * even(3) // => left('must be even')
 * const range = pipe(
 *   D.object({ from: D.int, to: D.int }),
 *   D.refine(({ from, to }) => from <= to, ({ from }) => `must be ${from} or more`, { path: ['to'] }),
 * )
 * range({ from: 2, to: 1 }) // => left('to: must be 2 or more')
 */
export function refine<A, B extends A>(
  guard: (a: A) => a is B,
  message: Message<A>,
  options?: RefineOptions,
): Operator<A, B>
export function refine<A>(
  predicate: (a: A) => boolean,
  message: Message<A>,
  options?: RefineOptions,
): <B extends A, I>(decoder: DecoderOf<B, I>) => Decoder<B, I>
export function refine<A>(
  predicate: (a: A) => boolean,
  message: Message<A>,
  options?: RefineOptions,
): Operator<A, A>
export function refine(
  test: (a: never) => boolean,
  message: Message<never>,
  options?: RefineOptions,
): Keeping<unknown> {
  assertFunction(test, 'refine')
  const path = pathIn(options)
  const own: Verdicts = { test: synchronous(test), refuse: refusing(message, 'refine', options) }
  const verdicts = path.length > 0 ? reportingAt(path, own) : own
  return operator((inner) => checkNode({ ...verdicts, kind: 'check', inner }))
}

/** The first branch is never taken. Outside a pipe, it lets TypeScript 5.0 infer `A` from the test. */
type Checked<A, K extends keyof A> = [K] extends [never] ? A : Flat<Pick<A, K>>

/** `NoInfer`, before TypeScript 5.4. A message that takes `unknown` must not make the keys `never`. */
type Uninferred<A> = [A][A extends unknown ? 0 : never]

/**
 * Checks some fields of an object together as soon as they have decoded, even when others have
 * failed, and reports at the last of them. The result is still an object decoder.
 *
 * @example
 * const signup = pipe(
 *   D.object({ name: D.string, password: D.string, again: D.string }),
 *   D.refineFields(['password', 'again'], ({ password, again }) => password === again, 'must match'),
 * )
 * signup({ password: 'a', again: 'b' }) // => left('name: missing, expected a string\nagain: must match')
 */
export const refineFields = <A, K extends keyof A & string>(
  keys: readonly [K, ...K[]],
  test: (fields: Checked<A, K>) => boolean,
  message: Message<Uninferred<Checked<A, K>>>,
  options?: RuleOptions,
): (<B extends A, I, Wire>(
  decoder: ObjectDecoder<B, I, Wire> & Decode<A>,
) => ObjectDecoder<B, I, Wire>) => {
  assert(Array.isArray(keys) && keys.length > 0, 'refineFields: pass an array of field names', keys)
  assertFunction(test, 'refineFields')
  const verdicts = { test: synchronous(test), refuse: refusing(message, 'refineFields', options) }
  return (decoder) => {
    const description = describeObject(decoder, 'refineFields')
    const fields = fieldsNamed(description, keys, 'refineFields')
    const check: FieldsCheck = { ...verdicts, kind: 'fieldsCheck', fields }
    const checks = [...(description.checks ?? []), check]
    return withNotesOf(decoder, objectNode({ ...description, checks }))
  }
}
