import type { ArrayOf, Node } from '../../../core/node/description.js'
import { itemOf, restNodeOf } from '../../../core/questions/rest.js'
import { slotsFor } from '../source/slots.js'
import type { Writer } from '../source/writer.js'
import { partsCode } from './parts.js'

// An array's listed items are written out one by one, and its rest is decoded in a loop.

/** Decodes the items from `index` on into `output`. */
const restLoop = (writer: Writer, rest: Node, before = '', isThinned = false): string => {
  const { builds } = writer.mode
  const gather = 'gather(failure, context, index)'
  const onFailure = writer.gathering(gather, 'continue parts')
  const { statements, value } = writer.code(rest, { input: 'item', builds, onFailure })
  const loop = `${before}
    parts: for (; index < length; index++) {
      const item = input[index];
      ${statements}
      ${builds ? `output[index] = ${isThinned ? `thin(${value})` : value};` : ''}
    }`
  return writer.catching(loop, `threw(context, cause); failure = ${gather};`)
}

const listBody = (writer: Writer, { thinning }: ArrayOf, item: Node): string => {
  const start = `const length = input.length; ${writer.mode.builds ? 'output = new Array(length);' : ''}`
  return `var output, failure, index = 0;
    ${thinning ? `const thin = ${writer.constant(thinning)}();` : ''}
    ${restLoop(writer, item, start, !!thinning)}`
}

const tupleBody = (writer: Writer, description: ArrayOf): string => {
  const { items } = description
  const parts = items.map((item, key) => ({ key, node: item, optional: false }))
  const slots = slotsFor(parts)
  const outputs = items.map((_, index) => slots.output(index))
  const refusal = writer.mode.explains
    ? `fail(context, wrongLength(length, ${writer.constant(description)}), length)`
    : 'FAILED'
  const rest = restNodeOf(description)
  return `let length, index = ${items.length};
    ${writer.catching('length = input.length;', 'return threw(context, cause);')}
    if (length ${description.rest === 'refuse' ? '!==' : '<'} ${items.length}) return ${refusal};
    ${partsCode(writer, slots, parts)}
    const output = ${writer.mode.builds ? `[${outputs.join(', ')}]` : 'undefined'};
    ${rest ? `if (!failure || !isFull(failure)) { ${restLoop(writer, rest)} }` : ''}`
}

export const arrayBody = (writer: Writer, node: Node, description: ArrayOf): string => {
  const item = itemOf(description)
  return `${writer.unless('isArray(input)', writer.refuse(node))}
    ${item ? listBody(writer, description, item) : tupleBody(writer, description)}
    ${writer.returnFailure}
    return output;`
}
