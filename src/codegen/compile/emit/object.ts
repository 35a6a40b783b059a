import type { ObjectOf } from '../../../core/node/description.js'
import { checkedRestOf } from '../../../core/questions/rest.js'
import { planChecks } from '../../../decoders/object/checked-fields.js'
import { buildObject } from '../source/object-literal.js'
import { lastPart, type Place } from '../source/place.js'
import { isOrdinary, propertyOf } from '../source/properties.js'
import { slotsFor } from '../source/slots.js'
import { isObject } from '../source/unit.js'
import type { Writer } from '../source/writer.js'
import { partsCode } from './parts.js'
import { restCode } from './rest.js'

/** A statement that has the interpreter's function deal with the other keys, and returns. */
const finishCode = (
  writer: Writer,
  place: Place,
  description: ObjectOf,
  result: string,
): string => {
  if (description.rest === 'drop') return `return ${result};`
  const rest = checkedRestOf(description) && lastPart(place)
  const runRest = rest && `(item) => ${writer.link(rest, writer.mode, true)}(item, context)`
  const finish = writer.constant('finish', `finisher(${place.path}.description)`)
  return `return ${finish}(input, ${result}, context, ${writer.mode.builds}, ${runRest});`
}

/** An object whose failures are explained. While all goes well, `strict` and `loose` need no call. */
export const objectBody = (writer: Writer, place: Place, description: ObjectOf): string => {
  const { fields } = description
  const output = writer.mode.builds ? 'output' : undefined
  const slots = slotsFor(fields)
  const properties = fields.map((field, at) => propertyOf(field, slots.input(at), slots.output(at)))
  const finish = finishCode(writer, place, description, 'output')
  const rest =
    checkedRestOf(description) || description.rest === 'drop'
      ? finish
      : writer.catching(
          restCode(writer, place, description, { input: 'input', output, onFailure: finish }),
          finish,
        )
  const isUsual = `${isObject('input')} && ${isOrdinary(writer, description, 'input')}`
  return `${writer.unless(isUsual, writer.delegate(place))}
    ${partsCode(writer, place, slots, fields, planChecks(description))}
    if (failure) ${finishCode(writer, place, description, 'failWith(context, failure)')}
    let output;
    ${output ? buildObject(output, properties) : ''}
    ${rest}
    return output;`
}
