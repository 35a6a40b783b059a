import { toNode } from '../../core/node/decoder.js'
import type { Node } from '../../core/node/description.js'
import type { Decode } from '../../core/node/types.js'
import { unknown } from '../../decoders/primitives.js'

// A TaskDecoder is a decoder with asynchronous stages after it. They add checks that no schema can say, so
// its schema is that decoder's. This reads it by its keys, and so bundles none of `fp-decode/task`.

/** A decoder, a TaskDecoder or a ReaderTaskDecoder. */
export type Describable =
  Decode<unknown> | { readonly '~async': unknown } | { readonly '~types': unknown }

interface Staged {
  readonly '~standard'?: { readonly validate: (input: unknown, options?: unknown) => unknown }
  readonly '~stages'?: {
    readonly root: Node
    readonly stages: readonly { readonly transforms?: boolean }[]
  }
}

/** Every release's TaskDecoder has `~task`, and only this one's has `~stages`. */
export const isAsynchronous = (decoder: unknown): decoder is Staged =>
  typeof decoder === 'function' && ('~task' in decoder || '~stages' in decoder)

/** The node that is given the input. `argument` names the decoder, should it be none. */
export const inputNodeOf = (decoder: Describable, argument: string): Node =>
  isAsynchronous(decoder)
    ? (decoder['~stages']?.root ?? toNode(unknown))
    : toNode(decoder as Decode<unknown>, argument)

/** After the `parse` of `fp-decode/task`, nothing is known of the value. */
export const makesOwnValue = (decoder: Describable): boolean =>
  isAsynchronous(decoder) && !!decoder['~stages']?.stages.some(({ transforms }) => transforms)
