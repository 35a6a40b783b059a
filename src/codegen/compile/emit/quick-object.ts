import type { ObjectOf } from '../../../core/node/description.js'
import { buildObject } from '../source/object-literal.js'
import { partAt, type Place } from '../source/place.js'
import { isOrdinary, propertyOf, readKey } from '../source/properties.js'
import { isObject } from '../source/unit.js'
import type { Code, Site, Writer } from '../source/writer.js'
import { callCode } from './call.js'
import { restCode } from './rest.js'

/**
 * An object in a first try. It has no failures to gather, so it can be written inside its container's
 * function, where it costs no call.
 */
export const quickObjectCode = (
  writer: Writer,
  place: Place,
  description: ObjectOf,
  { input, builds, onFailure }: Site,
): Code => {
  const output = writer.fresh('object')
  const fields = description.fields.map((field, index) => {
    const [read, value] = [writer.fresh('property'), writer.fresh('field')]
    const code = writer.code(partAt(place, index), { input: read, builds, onFailure })
    const decode = `${code.statements}${builds ? `\n${value} = ${code.value};` : ''}`
    const statements = `var ${read} = ${readKey(input, field.key)}${builds ? `, ${value}` : ''};
      ${field.optional ? `if (${read} !== undefined) { ${decode} }` : decode}`
    return { ...propertyOf(field, read, value), statements }
  })
  const interpret = `${writer.interpreted(place)}(${input}, ${writer.context}, ${builds})`
  const rare = callCode(writer, interpret, onFailure)
  const statements = `if (!(${isObject(input)})) { ${onFailure} }
    let ${output};
    if (${isOrdinary(writer, description, input)}) {
      ${fields.map(({ statements }) => statements).join('\n')}
      ${builds ? buildObject(output, fields) : ''}
      ${restCode(writer, place, description, { input, output: builds ? output : undefined, onFailure })}
    } else {
      ${rare.statements}
      ${output} = ${rare.value};
    }`
  return { statements, value: output }
}
