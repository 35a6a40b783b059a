import type {
  Check,
  Composition,
  Defaulted,
  Mapping,
  Optional,
  Parsing,
  Recovery,
} from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { type Code, quote, type Site, type Unit } from './unit.js'

/** A decoder's code with its value built and in a variable, for a later step to read. */
const emitBuilt = (unit: Unit, decoder: Decoder<unknown>, site: Site): Code => {
  const { steps, value } = unit.code(decoder, { ...site, builds: true })
  const variable = unit.fresh('value')
  return { steps: `${steps}\nconst ${variable} = ${value};`, value: variable }
}

const guarded = (statements: string, site: Site): string =>
  `try { ${statements} } catch (cause) { ${site.fail('thrown(cause)')} }`

export const emitCheck = (unit: Unit, { inner, test, refuse }: Check, site: Site): Code => {
  const { steps, value } = emitBuilt(unit, inner, site)
  const refusal = site.fail(`${unit.constant(refuse)}(${value})`)
  const check = guarded(`if (!${unit.constant(test)}(${value})) { ${refusal} }`, site)
  return { steps: `${steps}\n${check}`, value }
}

export const emitMap = (unit: Unit, { inner, to, facts }: Mapping, site: Site): Code => {
  // A built-in map can't fail, so only its value could be a reason to call it.
  if (facts && !site.builds) return unit.code(inner, site)
  const before = emitBuilt(unit, inner, site)
  const value = unit.fresh('value')
  const steps = `${before.steps}
    let ${value};
    ${guarded(`${value} = ${unit.constant(to)}(${before.value});`, site)}`
  return { steps, value }
}

export const emitParse = (unit: Unit, { inner, to }: Parsing, site: Site): Code => {
  const before = emitBuilt(unit, inner, site)
  const result = unit.fresh('result')
  const steps = `${before.steps}
    let ${result};
    ${guarded(`${result} = ${unit.constant(to)}(${before.value});`, site)}
    if (${result}._tag === "Left") { ${site.fail(result)} }`
  return { steps, value: `${result}.right` }
}

export const emitCompose = (unit: Unit, { inner, next }: Composition, site: Site): Code => {
  const first = emitBuilt(unit, inner, site)
  const second = unit.code(next, { ...site, input: first.value })
  return { steps: `${first.steps}\n${second.steps}`, value: second.value }
}

export const emitOption = (
  unit: Unit,
  decoder: Decoder<unknown>,
  { inner, absent }: Optional,
  site: Site,
): Code => {
  const present = unit.code(inner, site)
  const value = unit.fresh('option')
  const refuseUndefined = `if (${site.input} === undefined) {
    ${site.fail(`${unit.constant(decoder)}(undefined)`)}
  }`
  const steps = `let ${value} = none;
    if (${absent.map((one) => `${site.input} !== ${quote(one)}`).join(' && ')}) {
      ${absent.includes(undefined) ? '' : refuseUndefined}
      ${present.steps}
      ${site.builds ? `${value} = { _tag: "Some", value: ${present.value} };` : ''}
    }`
  return { steps, value }
}

export const emitDefault = (unit: Unit, { inner, make }: Defaulted, site: Site): Code => {
  const present = unit.code(inner, site)
  const value = unit.fresh('value')
  const steps = `let ${value};
    if (${site.input} === undefined) {
      ${guarded(`${value} = ${unit.constant(make)}();`, site)}
    } else {
      ${present.steps}
      ${value} = ${present.value};
    }`
  return { steps, value }
}

export const emitRecover = (unit: Unit, description: Recovery, site: Site): Code => {
  const [value, result, label] = ['value', 'result', 'attempt'].map((name) => unit.fresh(name))
  const attempt = unit.code(description.inner, {
    ...site,
    fail: (failure) => `${result} = ${failure}; break ${label};`,
  })
  const steps = `let ${value}, ${result};
    ${label}: {
      ${attempt.steps}
      ${value} = ${attempt.value};
    }
    if (${result}) {
      ${result} = recoverFrom(${unit.constant(description)}, ${result});
      if (${result}._tag === "Left") { ${site.fail(result!)} }
      ${value} = ${result}.right;
    }`
  return { steps, value: value! }
}
