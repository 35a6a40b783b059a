import * as checks from './checks.mjs'

/** For a shape with hundreds of fields, a template writes the code out in the same style. */
export const writtenOut = async (shape, { nullable, strings }) => {
  const functions = []
  const declare = (body) => {
    const name = `f${functions.length}`
    functions.push(`const ${name} = (x) => { ${body} }`)
    return (x) => `${name}(${x})`
  }
  const string = (x) => `string(${x})`
  const root = shape({
    string,
    number: (x) => `number(${x})`,
    boolean: (x) => `boolean(${x})`,
    nullable: (inner) => (x) => `nullable(${x} === null ? null : ${inner(x)})`,
    array: (item) =>
      item === string
        ? (x) => `strings(${x})`
        : declare(`return array(x).map((y) => ${item('y')})`),
    object: (required, optional) =>
      declare(`object(x)
        const output = { ${Object.entries(required).map(([key, field]) => `${key}: ${field(`x.${key}`)}`)} }
        ${Object.entries(optional)
          .map(([key, field]) => `if (x.${key} !== undefined) output.${key} = ${field(`x.${key}`)}`)
          .join('\n')}
        return output`),
  })
  const helpers = { ...checks, nullable, strings }
  // A module, and not `new Function`, so that it can check results where eval is forbidden.
  const code = `export const make = ({ ${Object.keys(helpers)} }) => {
    ${functions.join('\n')}
    return (x) => ${root('x')}
  }`
  const { make } = await import(`data:text/javascript;base64,${btoa(code)}`)
  return make(helpers)
}
