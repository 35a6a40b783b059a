import type { Range, Step } from '../../../core/node/description.js'
import { firstPart, lastPart, type Place } from '../source/place.js'
import type { Code, Site, Writer } from '../source/writer.js'
import { callCode, failingBy } from './call.js'

/** The bounds are read from the node, so that precompiled code still fits when one changes. */
const inRange = (
  writer: Writer,
  { path }: Place,
  { of, min, max }: Range,
  value: string,
): string => {
  const measure = of === 'length' ? `${value}.length` : value
  const bound = (name: string): string => writer.constant(name, `${path}.description.range.${name}`)
  const bounds = [
    min > -Infinity && `${measure} >= ${bound('min')}`,
    max < Infinity && `${measure} <= ${bound('max')}`,
  ]
  return bounds.filter(Boolean).join(' && ') || 'true'
}

export const stepCode = (writer: Writer, place: Place, step: Step, site: Site): Code => {
  // A pure map can't fail, so only its value could be a reason to call it.
  if (step.kind === 'map' && step.isPure && !site.builds) return writer.code(firstPart(place), site)

  const inner = writer.code(firstPart(place), { ...site, builds: true })
  const [given, value] = [writer.local('value'), writer.local('value')]
  const after = (code: Code): Code => ({
    statements: `${inner.statements}\nvar ${given} = ${inner.value};\n${code.statements}`,
    value: code.value,
  })
  const calling = (statements: string, result: string): Code => {
    const handler = `threw(context, cause); ${site.onFailure}`
    return after({
      statements: `var ${value};\n${writer.catching(statements, handler)}`,
      value: result,
    })
  }
  const failing = (statement: (self: string) => string): string =>
    failingBy(writer, place, statement, site)

  switch (step.kind) {
    case 'check': {
      const test = `${writer.callback(place, 'test')}(${given}, context)`
      return calling(
        `if (!(${step.range ? `${inRange(writer, place, step.range, given)} || ` : ''}${test})) { ${failing((self) => `failCheck(context, ${self}, ${given});`)} }`,
        given,
      )
    }
    case 'map':
      return calling(`${value} = ${writer.callback(place, 'to')}(${given});`, value)
    case 'getOrElse': {
      const made = `${writer.callback(place, 'make')}()`
      return calling(`${value} = ${given}._tag === "Some" ? ${given}.value : ${made};`, value)
    }
    case 'parse': {
      const call = `${value} = ${writer.callback(place, 'to')}(${given}, ${writer.context});`
      const onFailure = failing((self) => `failedInStep(context, ${self});`)
      return calling(`${call}\nif (${value} === FAILED) { ${onFailure} }`, value)
    }
    case 'compose': {
      const onFailure = failing((self) => `failedInStep(context, ${self}, ${self}.next);`)
      return after(writer.code(lastPart(place), { ...site, input: given, onFailure }))
    }
    case 'flatMap': {
      const call = `runChosen(${writer.description(place)}, ${given}, ${site.input}, context, ${site.builds})`
      return after(callCode(writer, call, site.onFailure))
    }
  }
}
