import { failureOf, faultsOf } from '../core/failure/tree.js'
import type { Node } from '../core/node/description.js'
import type { Facts } from '../core/node/facts.js'
import { same } from '../core/util/call.js'
import { once } from '../core/util/values.js'
import { lazyNode } from '../decoders/recursive/lazy.js'
import { rewordNode } from '../decoders/reword.js'
import { mapNode } from '../decoders/steps/transform.js'
import { settle } from './empty/settle.js'
import type { Source } from './source.js'
import { speller } from './spelling.js'
import { before } from './steps/before.js'
import { coercing } from './steps/coercing.js'

/** Rebuilt on first use, by when the targets of recursive parts are defined. */
const coercingLater = (original: Node, source: Source): Node => {
  const resolve = once(() => ({ target: coercing(original, source), family: {} }))
  return lazyNode({ kind: 'lazy', resolve, maxDepth: Infinity, variant: 'deferred' })
}

const rewording = (inner: Node, original: Node, { reword }: Source): Node =>
  reword
    ? rewordNode({
        kind: 'reword',
        inner,
        reword: (failure, input) =>
          failureOf(faultsOf(failure).map((fault) => reword(fault, input, original))),
      })
    : inner

/** A node that reads the source, and gives what `original` would give for the same data as JSON. */
export const fromSource = (original: Node, source: Source, facts?: Facts): Node => {
  const read = (input: unknown): unknown => settle([original], source.read(input, original), source)
  const write = speller(original, source, (node) => before(coercing(node, source), read))

  const fields = rewording(coercingLater(original, source), original, source)
  // The copy takes all that the original does, and only the original shows its parts to an encoder.
  const encoded = { ...fields, metadata: { original } }
  const reading = before(encoded, read, { from: write })
  // The readers of values, such as `toEq`, go by the output, and so needn't see the steps.
  const node = mapNode({
    kind: 'map',
    variant: 'identity',
    inner: reading,
    to: same,
    from: same,
    output: original,
    isPure: true,
    facts,
  })
  return { ...node, metadata: { overrides: { jsonSchema: source.jsonSchema } } }
}
