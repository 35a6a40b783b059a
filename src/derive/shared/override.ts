import type { Metadata } from '../../core/node/description.js'
import type { Decode, Decoder } from '../../core/node/types.js'
import { withMetadata } from '../../operators/operator.js'

/** The operator behind `withEncoder` and its like: it leaves `given` for one reader to find. */
export const overriding = (
  reader: keyof NonNullable<Metadata['overrides']>,
  given: unknown,
): (<D extends Decoder<unknown>>(decoder: Decode<unknown>) => D) =>
  withMetadata(({ overrides }) => ({ overrides: { ...overrides, [reader]: given } })) as never
