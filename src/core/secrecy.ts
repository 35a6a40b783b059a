import { describe, type Recovery } from './description.js'
import type { Decoder } from './types.js'

const concealerOf = (decoder: Decoder<unknown>): Recovery['conceal'] => {
  const description = describe(decoder)
  if (description.kind === 'recover' && description.conceal) return description.conceal
  return 'inner' in description ? concealerOf(description.inner) : undefined
}

/** What is built on a `sensitive` decoder sees the same secret, so it is sensitive too. */
export const keepingSecrets = <D extends Decoder<unknown>>(
  parts: readonly Decoder<unknown>[],
  built: D,
): D => {
  const conceal = parts.map(concealerOf).find((found) => found)
  return conceal ? (conceal(built) as D) : built
}
