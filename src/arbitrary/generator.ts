import * as fc from 'fast-check'
import type { Composition, Description, Lazy, Node } from '../core/description.js'
import { accepts } from '../core/node.js'
import { atItems, atKey, Refusal } from '../derive/place.js'
import { refusingTooDeep } from '../derive/too-deep.js'
import { encoderOf } from '../encode/encoder/encoder.js'
import { once } from '../util/values.js'
import { Budget } from './budget.js'
import { combine, isConstrained } from './constraints.js'
import { Filtered } from './filter.js'
import { anything, type Inputs, numbers, oneOf } from './scalars.js'
import { ABSENT, all, type Context, within } from './scope.js'
import { strings } from './strings.js'
import { candidatesForAll, lists, objects, records, withEqualFields } from './structures.js'

const unlessRefused = <A>(derive: () => A): A | undefined => {
  try {
    return derive()
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

/** Works from both ends: the first decoder's inputs, and the second's, encoded by the first. */
const compositions = ({ inner, next }: Composition, context: Context): Inputs => {
  const encode = unlessRefused(() => encoderOf(inner))
  const forFirst = inputsOf(inner, { ...context, constraints: {} })
  // With no inverse, the best guess is that it changes little, as trimming does.
  if (!encode) return oneOf([unlessRefused(() => inputsOf(next, context)), forFirst])
  const encoded = inputsOf(next, context)?.map((value) => {
    try {
      return encode(value)
    } catch {
      // It is not a value that the first gives, and the filter drops it.
      return undefined
    }
  })
  return encoded && oneOf([encoded, forFirst])
}

const recursions = ({ resolve, maxDepth }: Lazy, context: Context): Inputs => {
  const fuel = Math.min(context.fuel, maxDepth) - 1
  if (fuel < 0) return undefined
  const withFuel = (fuel: number): Inputs =>
    inputsOf(resolve().target, { ...context, fuel, isInRecursion: true })
  const usual = withFuel(fuel)
  const shallowest = once(() => {
    let inputs: Inputs
    for (let less = 0; !inputs; less++) inputs = less < fuel ? withFuel(less) : usual
    return inputs
  })
  return usual && context.budget.limiting(usual, shallowest)
}

/** Inputs that are built to pass wherever the description says how. */
const candidatesFor = (description: Description, context: Context): Inputs => {
  const { place, constraints } = context
  const refuse = (what: string): never => {
    throw new Refusal(
      'toArbitrary',
      place,
      `nothing says what ${what} accepts`,
      'use withArbitrary',
    )
  }
  switch (description.kind) {
    case 'string':
      return strings(context)
    case 'number':
      return numbers(constraints)
    case 'boolean':
      return fc.boolean()
    case 'unknown':
      return anything(constraints)
    case 'literal':
      return description.values.length ? fc.constantFrom(...description.values) : undefined
    case 'function':
    case 'flatMap':
      return refuse('a bare function, flatMap or bind')
    case 'check':
      if (description.isOpaque) return refuse('instanceOf or fromRefinement')
      return inputsOf(description.inner, {
        ...context,
        constraints: combine(constraints, description.facts),
      })
    case 'map':
    case 'parse': {
      const { inner, from, output, facts = {} } = description
      const unconstrained = (): Inputs =>
        inputsOf(inner, { ...context, constraints: combine({}, facts) })
      if (!isConstrained(constraints)) return unconstrained()
      if (description.kind === 'map' && description.orElse) {
        return oneOf([inputsOf(output!, context), unconstrained()])
      }
      if (from && output) {
        const inverted = inputsOf(output, context)?.map((value) => from(value as never))
        // A map's `inner` may ask more of its input than `output` knows, as in `email` before `trim`.
        return description.kind === 'map' ? oneOf([inverted, unconstrained()]) : inverted
      }
      // A transform may well keep what is asked for, as trimming keeps most lengths.
      return oneOf([
        inputsOf(inner, { ...context, constraints: combine(constraints, facts) }),
        unconstrained(),
      ])
    }
    case 'compose':
      return compositions(description, context)
    case 'option':
      return oneOf([
        fc.constantFrom(...description.absent),
        inputsOf(description.inner, within(context, place)),
      ])
    case 'default':
      return oneOf([ABSENT, inputsOf(description.inner, context)])
    case 'fallback':
      return inputsOf(description.inner, context) ?? anything({})
    case 'reword':
    case 'sensitive':
      return inputsOf(description.inner, context)
    case 'array':
      return lists(inputsOf(description.item, within(context, atItems(place))), context)
    case 'tuple':
      return all(
        description.items.map((item, index) =>
          inputsOf(item, within(context, atKey(place, index))),
        ),
      )
    case 'record':
      return records(description, context)
    case 'object':
      return withEqualFields(objects(description.fields, context), description.checks)
    case 'union':
      return oneOf(description.members.map((member) => inputsOf(member, context)))
    case 'intersection':
      return candidatesForAll(description.members, context)
    case 'lazy':
      return recursions(description, context)
  }
}

/** Whether a decoder can refuse an input whose parts are all accepted. */
const mayRefuse = (description: Description): boolean =>
  description.kind === 'record'
    ? description.key !== undefined
    : description.kind === 'object'
      ? !!description.checks?.length
      : 'inner' in description || description.kind === 'intersection'

/** Whether a decoder's input is a value of its own making, as opposed to that of a part. */
const makesValue = (description: Description): boolean =>
  !('inner' in description || 'members' in description || description.kind === 'lazy')

/** A factory that calls itself in 30 places has nearly a million decoders in four levels. */
const MAX_DERIVED = 50_000

const countDerived = ({ derived, isInRecursion, place }: Context): void => {
  if (!isInRecursion || ++derived.count <= MAX_DERIVED) return
  const problem = `the recursion has led to over ${MAX_DERIVED} decoders`
  throw new Refusal('toArbitrary', place, problem, 'refer to one decoder, or use withArbitrary')
}

const inputsOf = (node: Node, context: Context): Inputs => {
  const { description } = node
  const given = node.metadata?.overrides?.arbitrary as Inputs
  const known = context.known.get(node) ?? []
  const isReusable = !isConstrained(context.constraints)
  if (isReusable && context.fuel in known) return known[context.fuel]

  countDerived(context)
  const made = given ?? candidatesFor(description, context)
  const isCounted = made && (given || makesValue(description))
  const candidates = isCounted ? context.budget.counting(made, 1, context.place) : made
  const isFiltered = candidates && (given || mayRefuse(description))
  const inputs = isFiltered
    ? new Filtered(candidates, (input) => accepts(node, input), context)
    : candidates
  if (isReusable) {
    known[context.fuel] = inputs
    context.known.set(node, known)
  }
  return inputs
}

/** Recursion goes this deep, or deeper where the smallest value needs it. */
const FUELS = [4, 6, 8, 12, 24, 48, 100]

export const generatorOf = (node: Node): fc.Arbitrary<unknown> => {
  const known = new Map<Node, Inputs[]>()
  const derived = { count: 0 }
  const budget = new Budget()
  for (const fuel of FUELS) {
    const context = {
      place: '',
      constraints: {},
      fuel,
      isInRecursion: false,
      known,
      derived,
      budget,
      inputsOf,
    }
    const inputs = refusingTooDeep('toArbitrary', 'use withArbitrary', () =>
      inputsOf(node, context),
    )
    if (inputs) return budget.counting(inputs, 0, '')
  }
  const problem = `nothing is accepted, through never, bounds that cross or recursion with no way out in ${Math.max(...FUELS)} levels`
  throw new Refusal('toArbitrary', '', problem, 'correct the decoder, or use withArbitrary')
}
