import type { Correction } from '../comparison.js'
import type { Encoding } from '../encodings.js'

/** What the releases' encoders wrote wrongly. An example's `input` is the value to encode. */
export const corrections: readonly Correction<Encoding>[] = []
