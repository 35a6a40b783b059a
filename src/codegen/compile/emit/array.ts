import type { ArrayOf } from '../../../core/node/description.js'
import { itemOf, restNodeOf } from '../../../core/questions/rest.js'
import { lastPart, type Place } from '../source/place.js'
import { slotsFor } from '../source/slots.js'
import type { Writer } from '../source/writer.js'
import { partsCode } from './parts.js'

// An array's listed items are written out one by one, and its rest is decoded in a loop.

/** Decodes the items from `index` on into `output`. */
const restLoop = (writer: Writer, array: Place, before = '', isThinned = false): string => {
  const { builds } = writer.mode
  const gather = 'gather(failure, context, index)'
  const onFailure = writer.gathering(gather, 'continue parts')
  const { statements, value } = writer.code(lastPart(array), { input: 'item', builds, onFailure })
  const loop = `${before}
    parts: for (; index < length; index++) {
      const item = input[index];
      ${statements}
      ${builds ? `output[index] = ${isThinned ? `thin(${value})` : value};` : ''}
    }`
  return writer.catching(loop, `threw(context, cause); failure = ${gather};`)
}

const listBody = (writer: Writer, place: Place, { thinning }: ArrayOf): string => {
  const start = `const length = input.length; ${writer.mode.builds ? 'output = new Array(length);' : ''}`
  return `var output, failure, index = 0;
    ${thinning ? `const thin = ${writer.callback(place, 'thinning')}();` : ''}
    ${restLoop(writer, place, start, !!thinning)}`
}

const tupleBody = (writer: Writer, place: Place, description: ArrayOf): string => {
  const { items } = description
  const parts = items.map((item, key) => ({ key, node: item, optional: false }))
  const slots = slotsFor(parts)
  const outputs = items.map((_, index) => slots.output(index))
  const refusal = writer.mode.explains
    ? `fail(context, wrongLength(length, ${writer.description(place)}), length)`
    : 'FAILED'
  return `let length, index = ${items.length};
    ${writer.catching('length = input.length;', 'return threw(context, cause);')}
    if (length ${description.rest === 'refuse' ? '!==' : '<'} ${items.length}) return ${refusal};
    ${partsCode(writer, place, slots, parts)}
    const output = ${writer.mode.builds ? `[${outputs.join(', ')}]` : 'undefined'};
    ${restNodeOf(description) ? `if (!failure || !isFull(failure)) { ${restLoop(writer, place)} }` : ''}`
}

export const arrayBody = (writer: Writer, place: Place, description: ArrayOf): string => {
  const body = itemOf(description) ? listBody : tupleBody
  return `${writer.unless('isArray(input)', writer.refuse(place))}
    ${body(writer, place, description)}
    ${writer.returnFailure}
    return output;`
}
