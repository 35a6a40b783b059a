import type { Range, Step } from '../../../core/node/description.js'
import type { Code, Site, Writer } from '../source/writer.js'
import { callCode } from './call.js'

/** The bounds are arguments like any other, so that precompiled code still fits when one changes. */
const inRange = (writer: Writer, { of, min, max }: Range, value: string): string => {
  const measure = of === 'length' ? `${value}.length` : value
  const bounds = [
    min > -Infinity && `${measure} >= ${writer.constant(min, 'min')}`,
    max < Infinity && `${measure} <= ${writer.constant(max, 'max')}`,
  ]
  return bounds.filter(Boolean).join(' && ') || 'true'
}

export const stepCode = (writer: Writer, step: Step, site: Site): Code => {
  // A pure map can't fail, so only its value could be a reason to call it.
  if (step.kind === 'map' && step.isPure && !site.builds) return writer.code(step.inner, site)

  const inner = writer.code(step.inner, { ...site, builds: true })
  const [given, value] = [writer.local('value'), writer.local('value')]
  const self = writer.mode.explains ? writer.constant(step, step.kind) : ''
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
  const failing = (statement: string): string => `${writer.explaining(statement)} ${site.onFailure}`

  switch (step.kind) {
    case 'check': {
      const test = `${writer.constant(step.test, 'test')}(${given}, context)`
      return calling(
        `if (!(${step.range ? `${inRange(writer, step.range, given)} || ` : ''}${test})) { ${failing(`failCheck(context, ${self}, ${given});`)} }`,
        given,
      )
    }
    case 'map':
      return calling(`${value} = ${writer.constant(step.to, 'to')}(${given});`, value)
    case 'getOrElse': {
      const made = `${writer.constant(step.make, 'make')}()`
      return calling(`${value} = ${given}._tag === "Some" ? ${given}.value : ${made};`, value)
    }
    case 'parse': {
      const call = `${value} = ${writer.constant(step.to, 'to')}(${given}, ${writer.context});`
      const onFailure = failing(`failedInStep(context, ${self});`)
      return calling(`${call}\nif (${value} === FAILED) { ${onFailure} }`, value)
    }
    case 'compose': {
      const next = writer.mode.explains ? writer.constant(step.next, 'node') : ''
      const onFailure = failing(`failedInStep(context, ${self}, ${next});`)
      return after(writer.code(step.next, { ...site, input: given, onFailure }))
    }
    case 'flatMap': {
      const call = `runChosen(${self}, ${given}, ${site.input}, context, ${site.builds})`
      return after(callCode(writer, call, site.onFailure))
    }
  }
}
