import { failureOf, faultsOf } from '../core/failure/tree.js'
import type { Node } from '../core/node/description.js'
import type { Facts } from '../core/node/facts.js'
import { same } from '../core/util/call.js'
import { rewordNode } from '../decoders/reword.js'
import { mapNode } from '../decoders/steps/transform.js'
import { deferredCopy } from './deferred.js'
import { readAndSettle } from './empty/settle.js'
import type { Source } from './source.js'
import { speller } from './spelling/speller.js'
import { before } from './steps/before.js'
import { coercing } from './steps/coercing.js'

// A source is read in three passes. Take `fromForm(object({ page: int, debug: flag }))` on `page=2&debug`:
//
// 1. `source.read` nests the texts by their names, and notes the empty fields: `{ page: '2' }`.
// 2. `settle` puts back those empty fields that mean something here: `{ page: '2', debug: true }`.
// 3. A copy of the decoder, with a step before `int`, reads the texts: `{ page: 2, debug: true }`.

const rewording = (inner: Node, original: Node, { reword }: Source): Node =>
  reword
    ? rewordNode({
        kind: 'reword',
        inner,
        reword: (failure, input) =>
          failureOf(faultsOf(failure).map((fault) => reword(fault, input, original))),
      })
    : inner

/** Runs as `reading` does, and tells `toEq`, `toGuard` and the like that its values are those of `output`. */
export const givingValuesOf = (
  output: Node,
  reading: Node,
  jsonSchema: object | undefined,
  facts?: Facts,
): Node => {
  const node = mapNode({
    kind: 'map',
    variant: 'identity',
    inner: reading,
    to: same,
    from: same,
    output,
    isPure: true,
    facts,
  })
  return { ...node, metadata: { overrides: { jsonSchema } } }
}

/** A node that reads the source, and gives what `original` would give for the same data as JSON. */
export const fromSource = (original: Node, source: Source, facts?: Facts): Node => {
  const read = (input: unknown): unknown => readAndSettle(input, original, source)
  const write = speller(original, source, (node) => before(coercing(node, source), read))

  const copy = deferredCopy(original, () => coercing(original, source))
  // An encoder goes by the original, and gives JSON-like data. `write` then turns that into text.
  const fields = {
    ...rewording(copy, original, source),
    metadata: { original, source: source.name },
  }
  return givingValuesOf(original, before(fields, read, { from: write }), source.jsonSchema, facts)
}
