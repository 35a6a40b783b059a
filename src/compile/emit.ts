import { describe } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { alternativesOf } from '../decoders/alternatives.js'
import { arrayBody, objectBody, recordBody, tupleBody } from './containers.js'
import { intersectionBody } from './intersection.js'
import { emitLiteral, emitOpaque, emitPrimitive } from './leaves.js'
import { recursionBody } from './recursion.js'
import { unionBody } from './union.js'
import type { Code, Site, Unit } from './unit.js'
import * as wrappers from './wrappers.js'

/** Deeper than this, a definition stays plain: its source would be too deep to write or to parse. */
const MAX_NESTING = 100

/** Whether writing its code would resolve a recursive decoder, which only an input may do. */
const mustWait = (decoder: Decoder<unknown>): boolean => {
  let found = false
  alternativesOf(decoder, () => !(found = true))
  return found
}

/** One function for each container, union and recursion. Leaves and wrappers are inlined. */
export const emit = (unit: Unit, decoder: Decoder<unknown>, site: Site): Code => {
  if (unit.depth > MAX_NESTING) return emitOpaque(unit, decoder, site)
  const description = describe(decoder)
  const { builds } = site

  const call = (declaration: (name: string) => string): Code => {
    const name = unit.declare(description, builds, declaration)
    const value = unit.fresh('value')
    const steps = `const ${value} = ${name}(${site.input});
      if (${value} === FAILED) { ${site.fail('take()')} }`
    return { steps, value }
  }
  const callNow = (body: () => string): Code =>
    call((name) => `function ${name}(input) {\n${body()}\n}`)
  const callWhenReady = (body: () => string): Code => {
    const { link, linked } = unit.options
    if ((linked && describe(linked) === description) || !mustWait(decoder)) return callNow(body)
    const make = unit.constant(() => link(decoder, builds))
    return call((name) => `let ${name} = (input) => (${name} = ${make}())(input);`)
  }

  switch (description.kind) {
    case 'string':
    case 'number':
    case 'boolean':
    case 'unknown':
      return emitPrimitive(unit, decoder, description, site)
    case 'literal':
      return emitLiteral(unit, decoder, description, site)
    case 'function':
      return emitOpaque(unit, decoder, site)
    case 'check':
      return wrappers.emitCheck(unit, description, site)
    case 'map':
      return wrappers.emitMap(unit, description, site)
    case 'parse':
      return wrappers.emitParse(unit, description, site)
    case 'compose':
      return wrappers.emitCompose(unit, description, site)
    case 'option':
      return wrappers.emitOption(unit, decoder, description, site)
    case 'default':
      return wrappers.emitDefault(unit, description, site)
    case 'recover':
      return wrappers.emitRecover(unit, description, site)
    case 'array':
      return callNow(() => arrayBody(unit, decoder, description, builds))
    case 'tuple':
      return callNow(() => tupleBody(unit, decoder, description, builds))
    case 'record':
      return callNow(() => recordBody(unit, description, builds))
    case 'object':
      return callNow(() => objectBody(unit, decoder, description, builds))
    case 'union':
      return callWhenReady(() => unionBody(unit, decoder, description, builds))
    case 'intersection':
      return (description.merges ? callWhenReady : callNow)(() =>
        intersectionBody(unit, description, builds),
      )
    case 'recursive':
      return callWhenReady(() => recursionBody(unit, decoder, description, builds))
  }
}
