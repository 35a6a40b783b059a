import type { RecordOf } from '../../../core/node/description.js'
import { firstPart, lastPart, type Place } from '../source/place.js'
import { forOwnKeys, writeKey } from '../source/properties.js'
import { isObject } from '../source/unit.js'
import type { Writer } from '../source/writer.js'
import { callCode } from './call.js'

/** Declares `name`, the key that an entry has in the result. */
const nameCode = (writer: Writer, key: Place, onFailure: string): string => {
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

/** Decodes the entry at `key` into `output`. */
const entryCode = (writer: Writer, place: Place, { key }: RecordOf, onFailure: string): string => {
  const { builds } = writer.mode
  const { statements, value } = writer.code(lastPart(place), { input: 'item', builds, onFailure })
  return `${key ? nameCode(writer, firstPart(place), onFailure) : 'const name = key;'}
    const item = input[key];
    ${statements}
    ${builds ? writeKey(writer, 'output', 'name', value) : ''}`
}

export const recordBody = (writer: Writer, place: Place, description: RecordOf): string => {
  const { builds, explains } = writer.mode
  const onFailure = writer.gathering('gather(failure, context, key, "input")', 'continue parts')
  const entry = entryCode(writer, place, description, onFailure)
  const taken = description.key ? 'const taken = new DistinctKeys();' : ''
  // A first try has no callback that could change the input, so it needs no list of the keys.
  if (!explains) {
    return `if (!(${isObject('input')} && isRecord(input))) return FAILED;
      const output = ${builds ? '{}' : 'undefined'};
      ${taken}
      ${forOwnKeys('key', 'input', entry)}
      return output;`
  }
  return `const keys = keysOfRecord(input, context);
    if (keys === FAILED) ${writer.delegate(place)}
    const output = ${builds ? 'startRecord(keys)' : 'undefined'};
    ${taken}
    var failure;
    parts: for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      ${writer.catching(entry, `threw(context, cause); ${onFailure}`)}
    }
    ${writer.returnFailure}
    return ${builds ? 'finishRecord(keys, output)' : 'undefined'};`
}
