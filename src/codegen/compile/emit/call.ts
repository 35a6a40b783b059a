import type { Code, Writer } from '../source/writer.js'

/** The code of an expression that gives a value or `FAILED`. */
export const callCode = (writer: Writer, call: string, onFailure: string): Code => {
  const value = writer.local('value')
  return {
    statements: `var ${value} = ${call};\nif (${value} === FAILED) { ${onFailure} }`,
    value,
  }
}
