import type { Literals, Node, Optional, Primitive, Step, Wrapper } from '../../core/description.js'
import { FEW_VALUES } from '../../decoders/literal.js'
import { isAmong } from '../source/case-finder.js'
import type { Code, Site, Writer } from '../source/writer.js'
import { quote } from '../source/unit.js'

// Leaves and wrappers, which are written inside the function of the container that has them.

const testOf = (writer: Writer, description: Primitive | Literals, input: string): string => {
  if (description.kind === 'number') return `isFinite(${input})`
  if (description.kind !== 'literal') return `typeof ${input} === "${description.kind}"`
  return isAmong(writer, input, new Set(description.values), FEW_VALUES)
}

const refusing = (writer: Writer, node: Node, { input, onFailure }: Site): string =>
  writer.mode.explains
    ? `{ ${writer.interpreted(node)}(${input}, context, false); ${onFailure} }`
    : `{ ${onFailure} }`

export const leafCode = (
  writer: Writer,
  node: Node,
  description: Primitive | Literals,
  site: Site,
): Code => {
  if (description.kind === 'unknown') return { statements: '', value: site.input }
  const test = testOf(writer, description, site.input)
  return { statements: `if (!(${test})) ${refusing(writer, node, site)}`, value: site.input }
}

/** The code of an expression that gives a value or `FAILED`. */
export const callCode = (writer: Writer, call: string, onFailure: string): Code => {
  const value = writer.local('value')
  return {
    statements: `var ${value} = ${call};\nif (${value} === FAILED) { ${onFailure} }`,
    value,
  }
}

const stepCode = (writer: Writer, step: Step, site: Site): Code => {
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
        `if (!${test}) { ${failing(`failCheck(context, ${self}, ${given});`)} }`,
        given,
      )
    }
    case 'map':
      return calling(`${value} = ${writer.constant(step.to, 'to')}(${given});`, value)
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

const optionCode = (writer: Writer, node: Node, { inner, absent }: Optional, site: Site): Code => {
  const present = writer.code(inner, site)
  const value = writer.local('option')
  const isPresent = absent.map((one) => `${site.input} !== ${quote(one)}`).join(' && ')
  const statements = `var ${value} = none;
    if (${isPresent}) {
      ${absent.includes(undefined) ? '' : `if (${site.input} === undefined) ${refusing(writer, node, site)}`}
      ${present.statements}
      ${site.builds ? `${value} = { _tag: "Some", value: ${present.value} };` : ''}
    }`
  return { statements, value }
}

export const wrapperCode = (writer: Writer, node: Node, wrapper: Wrapper, site: Site): Code => {
  /** The inner node's code, which passes its failure through one of the interpreter's functions. */
  const handledBy = (handler: string): Code => {
    const handling = writer.mode.explains ? handler.replace('SELF', writer.constant(wrapper)) : ''
    return writer.code(wrapper.inner, { ...site, onFailure: `${handling} ${site.onFailure}` })
  }
  switch (wrapper.kind) {
    case 'option':
      return optionCode(writer, node, wrapper, site)
    case 'reword':
      return handledBy(`failReworded(SELF, ${site.input}, context);`)
    case 'sensitive':
      return handledBy('failedInStep(context, SELF);')
    case 'default': {
      const [present, value] = [writer.code(wrapper.inner, site), writer.local('value')]
      const make = `${value} = ${writer.constant(wrapper.make, 'make')}();`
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
      const attempt = writer.code(wrapper.inner, { ...site, onFailure: `break ${label};` })
      const call = `${tried} === FAILED ? fallBack(${writer.constant(wrapper)}, context) : ${tried}`
      const { statements, value } = callCode(writer, call, site.onFailure)
      return {
        statements: `var ${tried} = FAILED;
          ${label}: {
            ${attempt.statements}
            ${tried} = ${attempt.value};
          }
          ${statements}`,
        value,
      }
    }
    default:
      return stepCode(writer, wrapper, site)
  }
}
