import type { Literals, Primitive } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { type Code, quote, type Site, type Unit } from './unit.js'

/** Up to this many values, comparing is faster than a Set. */
const FEW = 8

/** A leaf has no callback, so its failure can come from running the plain one. */
const emitTest = (unit: Unit, decoder: Decoder<unknown>, test: string, site: Site): Code => ({
  steps: `if (!(${test})) { ${site.fail(`${unit.constant(decoder)}(${site.input})`)} }`,
  value: site.input,
})

export const emitPrimitive = (
  unit: Unit,
  decoder: Decoder<unknown>,
  { kind }: Primitive,
  site: Site,
): Code => {
  const { input } = site
  if (kind === 'unknown') return { steps: '', value: input }
  const test = kind === 'number' ? `isFinite(${input})` : `typeof ${input} === "${kind}"`
  return emitTest(unit, decoder, test, site)
}

export const emitLiteral = (
  unit: Unit,
  decoder: Decoder<unknown>,
  { values }: Literals,
  site: Site,
): Code => {
  const test =
    values.length > FEW
      ? `${unit.constant(new Set(values))}.has(${site.input})`
      : values.map((value) => `${site.input} === ${quote(value)}`).join(' || ')
  return emitTest(unit, decoder, test || 'false', site)
}

export const emitOpaque = (unit: Unit, decoder: Decoder<unknown>, site: Site): Code => {
  const result = unit.fresh('result')
  return {
    steps: `const ${result} = ${unit.constant(decoder)}(${site.input});
      if (${result}._tag === "Left") { ${site.fail(result)} }`,
    value: `${result}.right`,
  }
}
