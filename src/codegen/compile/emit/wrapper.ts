import type { Optional, Step, Wrapper } from '../../../core/node/description.js'
import { firstPart, type Place } from '../source/place.js'
import { quote } from '../source/unit.js'
import type { Code, Site, Writer } from '../source/writer.js'
import { callCode, failingBy } from './call.js'
import { refusingCode } from './leaf.js'

// A wrapper is written inside the function of the container that has it.

const optionCode = (writer: Writer, place: Place, { absent }: Optional, site: Site): Code => {
  const present = writer.code(firstPart(place), site)
  const value = writer.local('option')
  const isPresent = absent.map((one) => `${site.input} !== ${quote(one)}`).join(' && ')
  const statements = `var ${value} = none;
    if (${isPresent}) {
      ${absent.includes(undefined) ? '' : `if (${site.input} === undefined) ${refusingCode(writer, place, site)}`}
      ${present.statements}
      ${site.builds ? `${value} = { _tag: "Some", value: ${present.value} };` : ''}
    }`
  return { statements, value }
}

export const wrapperCode = (
  writer: Writer,
  place: Place,
  wrapper: Exclude<Wrapper, Step>,
  site: Site,
): Code => {
  const inner = firstPart(place)
  /** The inner node's code, which passes its failure through one of the interpreter's functions. */
  const handledBy = (handle: (self: string) => string): Code =>
    writer.code(inner, { ...site, onFailure: failingBy(writer, place, handle, site) })
  switch (wrapper.kind) {
    case 'option':
      return optionCode(writer, place, wrapper, site)
    case 'keepInput':
      return { ...writer.code(inner, { ...site, builds: false }), value: site.input }
    case 'reword':
      return handledBy((self) => `failReworded(${self}, ${site.input}, context);`)
    case 'sensitive':
      return handledBy((self) => `failedInStep(context, ${self});`)
    case 'default': {
      const [present, value] = [writer.code(inner, site), writer.local('value')]
      const make = `${value} = ${writer.callback(place, 'make')}();`
      const statements = `var ${value};
        if (${site.input} === undefined) {
          ${writer.catching(make, `threw(context, cause); ${site.onFailure}`)}
        } else {
          ${present.statements}
          ${value} = ${present.value};
        }`
      return { statements, value }
    }
    case 'fallback': {
      const [tried, label] = [writer.local('value'), writer.fresh('attempt')]
      const attempt = writer.code(inner, { ...site, onFailure: `break ${label};` })
      const call = `${tried} === FAILED ? fallBack(${writer.description(place)}, context) : ${tried}`
      const { statements, value } = callCode(writer, call, site.onFailure)
      return {
        statements: `var ${tried} = FAILED;
          context.stopsEarly = false;
          ${label}: {
            ${attempt.statements}
            ${tried} = ${attempt.value};
          }
          ${statements}`,
        value,
      }
    }
  }
}
