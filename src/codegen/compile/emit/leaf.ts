import type { Literals, Primitive } from '../../../core/node/description.js'
import { FEW_VALUES } from '../../../decoders/literal.js'
import { isAmong } from '../source/case-finder.js'
import type { Place } from '../source/place.js'
import type { Code, Site, Writer } from '../source/writer.js'

// A leaf is written inside the function of the container that has it.

const testOf = (
  writer: Writer,
  place: Place,
  description: Primitive | Literals,
  input: string,
): string => {
  if (description.kind === 'number') return `isFiniteNumber(${input})`
  if (description.kind !== 'literal') return `typeof ${input} === "${description.kind}"`
  return isAmong(
    writer,
    input,
    new Set(description.values),
    FEW_VALUES,
    `${place.path}.description.values`,
  )
}

/** Has the interpreter say why a node refuses an input. */
export const refusingCode = (writer: Writer, place: Place, { input, onFailure }: Site): string =>
  writer.mode.explains
    ? `{ ${writer.interpreted(place)}(${input}, context, false); ${onFailure} }`
    : `{ ${onFailure} }`

export const leafCode = (
  writer: Writer,
  place: Place,
  description: Primitive | Literals,
  site: Site,
): Code => {
  if (description.kind === 'unknown') return { statements: '', value: site.input }
  const test = testOf(writer, place, description, site.input)
  return { statements: `if (!(${test})) ${refusingCode(writer, place, site)}`, value: site.input }
}
