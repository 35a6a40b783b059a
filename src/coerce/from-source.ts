import type { Node } from '../core/description.js'
import { alike } from '../core/equal.js'
import { decodeWith } from '../core/node.js'
import { mapNode } from '../core/steps.js'
import { once } from '../core/values.js'
import { lazyNode } from '../decoders/lazy.js'
import { rewordNode } from '../decoders/wrappers.js'
import { same } from '../derive/call.js'
import { coercing } from './coercing.js'
import type { Source } from './source.js'
import { before } from './step.js'

/** Rebuilt on first use, by when the targets of recursive parts are defined. */
const coercingLater = (original: Node, source: Source): Node => {
  const resolve = once(() => ({ target: coercing(original, source), family: {} }))
  return lazyNode({ kind: 'lazy', resolve, maxDepth: Infinity, isAlternative: true })
}

/** A node that reads the source, and gives what `original` would give for the same data as JSON. */
export const fromSource = (original: Node, source: Source): Node => {
  /** Text can't say everything: `''` is no value, and `1` may be `'1'`. So each spelling is tried. */
  const write = (input: unknown): unknown => {
    // The value is not at hand. The encoder has made the input for one of these, so both must agree.
    const wanted = [original, fields].map((node) => decodeWith(node, input))
    for (const writer of source.writers) {
      const written = writer(input, original)
      const result = decodeWith(reading, written)
      if (result._tag === 'Right' && wanted.every((one) => alike(result, one))) return written
    }
    throw new TypeError(
      `toEncoder: ${source.name} would not read this value back, as with an empty text, or an empty array that is optional`,
    )
  }

  const fields = rewordNode({
    kind: 'reword',
    inner: coercingLater(original, source),
    reword: (fault, input) => source.reword(fault, input, original),
  })
  const reading = before(fields, (input) => source.read(input, original), write)
  // The readers of values, such as `toEq`, go by the output, and so needn't see the steps.
  const node = mapNode({
    kind: 'map',
    inner: reading,
    to: same,
    from: same,
    output: original,
    isPure: true,
  })
  return { ...node, metadata: { overrides: { jsonSchema: source.jsonSchema } } }
}
