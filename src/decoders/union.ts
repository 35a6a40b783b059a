import { adopt, define } from '../core/decoder.js'
import type { Union } from '../core/description.js'
import { thrown } from '../core/failure.js'
import { isFatal } from '../core/limits.js'
import type { Failure } from '../core/result.js'
import { keepingSecrets } from '../core/secrecy.js'
import type { Decode, Decoder, Input, Output } from '../core/types.js'
import { explainUnion } from './union-failure.js'
import { type Plan, planUnion, routeFor } from './union-plan.js'

export const unionOf = <D extends Decoder<unknown>>(description: Union): D => {
  // Planned on first use, by when the targets of recursive members are defined.
  let plan: Plan | undefined
  return define(description, (input) => {
    try {
      plan ??= planUnion(description.members)
      const route = routeFor(plan, input)
      let failures: Failure[] | undefined
      for (const { decoder } of route.members) {
        const result = decoder(input)
        if (result._tag === 'Right' || isFatal(result)) return result
        ;(failures ??= []).push(result)
      }
      return explainUnion(plan, route, input, failures ?? [])
    } catch (cause) {
      return thrown(cause)
    }
  })
}

/**
 * Accepts what any member does, and gives the result of the first that succeeds. Where the members
 * share a literal field, it goes straight to the right one. A failure is that of the member that
 * the input was meant for.
 *
 * @example
 * const shape = D.oneOf(
 *   D.object({ kind: D.literal('circle'), radius: D.number }),
 *   D.object({ kind: D.literal('square'), side: D.number }),
 * )
 * shape({ kind: 'square', side: 2 }) // => right({ kind: 'square', side: 2 })
 * shape({ kind: 'square' }) // => left('side: missing, expected a number')
 * shape({ kind: 'oval' }) // => left('kind: expected "circle" or "square", got "oval"')
 */
export const oneOf = <Members extends readonly Decode<unknown>[]>(
  ...decoders: Members
): Decoder<Output<Members[number]>, Input<Members[number]>> => {
  const members = decoders.map((decoder, index) => adopt(decoder, `oneOf member ${index}`))
  return keepingSecrets(members, unionOf({ kind: 'union', members }))
}
