import type { ArrayOf, Node, RecordOf } from '../core/description.js'
import { callCode } from './wrappers.js'
import type { Writer } from './writer.js'

// Arrays and records, whose parts are all alike and so are decoded in a loop.

export const arrayBody = (writer: Writer, node: Node, { item }: ArrayOf): string => {
  const { builds } = writer.mode
  const gather = 'gather(faults, context, index)'
  const onFailure = writer.gathering(gather, 'continue parts')
  const { statements, value } = writer.code(item, { input: 'item', builds, onFailure })
  const loop = `const length = input.length;
    ${builds ? 'output = new Array(length);' : ''}
    parts: for (; index < length; index++) {
      const item = input[index];
      ${statements}
      ${builds ? `output[index] = ${value};` : ''}
    }`
  return `${writer.testKind('array', false, writer.refuse(node))}
    var output, faults, index = 0;
    ${writer.catching(loop, `threw(context, cause); faults = ${gather};`)}
    ${writer.returnFaults}
    return output;`
}

/** Declares `name`, the key that an entry has in the result. */
const nameCode = (writer: Writer, key: Node, onFailure: string): string => {
  const site = { input: 'key', builds: true, onFailure: 'break naming;' }
  const decoded = writer.code(key, writer.mode.explains ? site : { ...site, onFailure })
  const named = callCode(writer, `nameEntry(decoded, taken, ${writer.context})`, onFailure)
  return `let decoded = FAILED;
    naming: {
      ${decoded.statements}
      decoded = ${decoded.value};
    }
    ${named.statements}
    const name = ${named.value};`
}

export const recordBody = (writer: Writer, { key, value: item }: RecordOf): string => {
  const { builds } = writer.mode
  const onFailure = writer.gathering('gatherAtDataKey(faults, context, key)', 'continue parts')
  const { statements, value } = writer.code(item, { input: 'item', builds, onFailure })
  const entry = `${key ? nameCode(writer, key, onFailure) : 'const name = key;'}
    const item = input[key];
    ${statements}
    ${builds ? `write(output, name, ${value});` : ''}`
  return `const keys = keysOfRecord(input, ${writer.context});
    if (keys === FAILED) return FAILED;
    const output = ${builds ? 'startRecord(keys)' : 'undefined'};
    ${key ? 'const taken = new Set();' : ''}
    var faults;
    parts: for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      ${writer.catching(entry, `threw(context, cause); ${onFailure}`)}
    }
    ${writer.returnFaults}
    return ${builds ? 'finishRecord(keys, output)' : 'undefined'};`
}
