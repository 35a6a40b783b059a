import type { Description } from '../core/description.js'
import type { Decode, Decoder } from '../core/types.js'
import { noting } from '../operators/operator.js'

/** The operator behind `withEncoder` and its like: it leaves `given` for one reader to find. */
export const overriding = (
  reader: keyof NonNullable<Description['overrides']>,
  given: unknown,
): (<D extends Decoder<unknown>>(decoder: Decode<unknown>) => D) =>
  noting(({ overrides }) => ({ overrides: { ...overrides, [reader]: given } })) as never
