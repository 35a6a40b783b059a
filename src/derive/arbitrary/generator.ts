import * as fc from 'fast-check'
import type { Composition, Description, Lazy, Node } from '../../core/node/description.js'
import { accepts } from '../../core/node/node.js'
import { givesInput } from '../../core/questions/wrappers.js'
import { once } from '../../core/util/values.js'
import { encoderOf } from '../encode/encoder/encoder.js'
import { operatorNameOf } from '../shared/operator-name.js'
import { Refusal } from '../shared/place.js'
import { refusingTooDeep } from '../shared/too-deep.js'
import { Budget } from './budget.js'
import { combine, isConstrained } from './constraints.js'
import { Filtered } from './filter.js'
import { anything, type Inputs, numbers, oneOf } from './scalars.js'
import { ABSENT, type Scope, within } from './scope.js'
import { strings } from './strings.js'
import {
  arrays,
  candidatesForAll,
  objects,
  records,
  withEqualFields,
  withOtherKeys,
} from './structures.js'

const unlessRefused = <A>(derive: () => A): A | undefined => {
  try {
    return derive()
  } catch (error) {
    if (error instanceof Refusal) return undefined
    throw error
  }
}

/** Works from both ends: the first decoder's inputs, and the second's, encoded by the first. */
const compositions = ({ inner, next }: Composition, scope: Scope): Inputs => {
  const encode = unlessRefused(() => encoderOf(inner))
  const forFirst = inputsOf(inner, { ...scope, constraints: {} })
  // If the first decoder has no inverse, the best guess is that it changes little, as trimming does.
  if (!encode) return oneOf([unlessRefused(() => inputsOf(next, scope)), forFirst])
  const encoded = inputsOf(next, scope)?.map((value) => {
    try {
      return encode(value)
    } catch {
      // The first decoder never gives this value. The filter of the composition drops the input.
      return undefined
    }
  })
  // A source such as `fromTable` parses any `unknown`, and hardly anything but an encoding passes that.
  const { description: first } = inner
  if (first.kind === 'parse' && first.isPure && givesInput(first.inner)) return encoded
  return encoded && oneOf([encoded, forFirst])
}

const recursions = ({ resolve, maxDepth }: Lazy, scope: Scope): Inputs => {
  const fuel = Math.min(scope.fuel, maxDepth) - 1
  if (fuel < 0) return undefined
  const withFuel = (fuel: number): Inputs =>
    inputsOf(resolve().target, { ...scope, fuel, isInRecursion: true })
  const usual = withFuel(fuel)
  const shallowest = once(() => {
    let inputs: Inputs
    for (let less = 0; !inputs; less++) inputs = less < fuel ? withFuel(less) : usual
    return inputs
  })
  return usual && scope.budget.limiting(usual, shallowest)
}

/** Inputs that are built to pass wherever the description says how. */
const candidatesFor = (description: Description, scope: Scope): Inputs => {
  const { place, constraints } = scope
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
      return strings(scope)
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
      return refuse(operatorNameOf(description))
    case 'check':
      if (description.isOpaque) return refuse('instanceOf or fromRefinement')
      return inputsOf(description.inner, {
        ...scope,
        constraints: combine(constraints, description.facts),
      })
    case 'map':
    case 'parse': {
      const { inner, from, output, facts = {} } = description
      const unconstrained = (): Inputs =>
        inputsOf(inner, { ...scope, constraints: combine({}, facts) })
      if (!isConstrained(constraints)) return unconstrained()
      if (from && output) {
        const inverted = inputsOf(output, scope)?.map((value) => from(value))
        // A map's `inner` may ask more of its input than `output` knows, as in `email` before `trim`.
        return description.kind === 'map' ? oneOf([inverted, unconstrained()]) : inverted
      }
      // A transform may well keep what is asked for, as trimming keeps most lengths.
      return oneOf([
        inputsOf(inner, { ...scope, constraints: combine(constraints, facts) }),
        unconstrained(),
      ])
    }
    case 'getOrElse':
    case 'keepInput': {
      // The checks that follow are of the Option's content, or of the input itself.
      const checked = description.kind === 'getOrElse' ? description.output : description.inner
      const unconstrained = inputsOf(description.inner, within(scope, place))
      return isConstrained(constraints)
        ? oneOf([inputsOf(checked, scope), unconstrained])
        : unconstrained
    }
    case 'compose':
      return compositions(description, scope)
    case 'option':
      return oneOf([
        fc.constantFrom(...description.absent),
        inputsOf(description.inner, within(scope, place)),
      ])
    case 'default':
      return oneOf([ABSENT, inputsOf(description.inner, scope)])
    case 'fallback':
      // `lenientArray` gets only items that it keeps.
      return inputsOf(description.inner, scope) ?? (description.skip ? undefined : anything({}))
    case 'reword':
    case 'sensitive':
      return inputsOf(description.inner, scope)
    case 'array':
      return arrays(description, scope)
    case 'record':
      return records(description, scope)
    case 'object':
      return withOtherKeys(
        withEqualFields(objects(description.fields, scope), description.checks),
        description,
        scope,
      )
    case 'union':
      return oneOf(description.members.map((member) => inputsOf(member, scope)))
    case 'intersection':
      return candidatesForAll(description.members, scope)
    case 'lazy':
      return recursions(description, scope)
  }
}

/** Whether a decoder can refuse an input whose parts are all accepted. */
const mayRefuse = (description: Description): boolean =>
  description.kind === 'record'
    ? description.key !== undefined
    : description.kind === 'object'
      ? !!description.checks?.length
      : 'inner' in description || description.kind === 'intersection'

/** Whether a decoder's input is a value of its own making, as an array's is. A wrapper's is its part's. */
const makesValue = (description: Description): boolean =>
  !('inner' in description || 'members' in description || description.kind === 'lazy')

/** A factory that calls itself in 30 places has nearly a million decoders in four levels. */
const MAX_DERIVED = 50_000

const countDerived = ({ derived, isInRecursion, place }: Scope): void => {
  if (!isInRecursion || ++derived.count <= MAX_DERIVED) return
  const problem = `the recursion has led to over ${MAX_DERIVED} decoders`
  throw new Refusal('toArbitrary', place, problem, 'refer to one decoder, or use withArbitrary')
}

const inputsOf = (node: Node, scope: Scope): Inputs => {
  const { description } = node
  const given = node.metadata?.overrides?.arbitrary as Inputs
  const known = scope.known.get(node) ?? []
  const isReusable = !isConstrained(scope.constraints)
  if (isReusable && scope.fuel in known) return known[scope.fuel]

  countDerived(scope)
  const made = given ?? candidatesFor(description, scope)
  const isCounted = made && (given || makesValue(description))
  const candidates = isCounted ? scope.budget.counting(made, 1, scope.place) : made
  const isFiltered = candidates && (given || mayRefuse(description))
  const inputs = isFiltered
    ? new Filtered(candidates, (input) => accepts(node, input), scope)
    : candidates
  if (isReusable) {
    known[scope.fuel] = inputs
    scope.known.set(node, known)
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
    const scope = {
      place: '',
      constraints: {},
      fuel,
      isInRecursion: false,
      known,
      derived,
      budget,
      inputsOf,
    }
    const inputs = refusingTooDeep('toArbitrary', 'use withArbitrary', () => inputsOf(node, scope))
    if (inputs) return budget.counting(inputs, 0, '')
  }
  const problem = `nothing is accepted, through never, bounds that cross or recursion with no way out in ${Math.max(...FUELS)} levels`
  throw new Refusal('toArbitrary', '', problem, 'correct the decoder, or use withArbitrary')
}
