import type { Place } from '../source/place.js'
import type { Code, Site, Writer } from '../source/writer.js'

/** The code of an expression that gives a value or `FAILED`. */
export const callCode = (writer: Writer, call: string, onFailure: string): Code => {
  const value = writer.local('value')
  return {
    statements: `var ${value} = ${call};\nif (${value} === FAILED) { ${onFailure} }`,
    value,
  }
}

/** Leaves a node's code. Where failures are explained, it first runs a statement that is given the node's description. */
export const failingBy = (
  writer: Writer,
  place: Place,
  statement: (self: string) => string,
  { onFailure }: Site,
): string =>
  writer.mode.explains ? `${statement(writer.description(place))} ${onFailure}` : onFailure
