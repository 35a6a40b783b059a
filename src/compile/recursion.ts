import type { Recursion } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { HEAVY } from '../core/walk.js'
import { targetOf } from '../decoders/alternatives.js'
import type { Unit } from './unit.js'

/**
 * Keeps the same books as the plain decoder, which takes over at the limit and to remember results.
 * Only a stack overflow can throw here, and that ends the decode, so `entering` does the cleaning up
 * once for all levels.
 */
export const recursionBody = (
  unit: Unit,
  decoder: Decoder<unknown>,
  description: Recursion,
  builds: boolean,
): string => {
  const plain = unit.delegate(decoder)
  const target = targetOf(description)
  if (!target) return plain

  const gauge = unit.constant(description.resolve().gauge)
  const { steps, value } = unit.code(target, {
    input: 'input',
    builds,
    fail: (failure) => `output = failed(namingOverflow(${failure})); break target;`,
  })
  return `const depth = ${gauge}.depth;
    if (depth >= ${description.maxDepth} || walk.memo !== undefined) ${plain}
    ${gauge}.depth = depth + 1;
    const steps = walk.steps++;
    let output;
    target: {
      ${steps}
      output = ${value};
    }
    ${gauge}.depth = depth;
    if (walk.steps - steps > ${HEAVY}) noteHeavy(input, steps);
    return output;`
}

/** Surrounds the statements that call a recursive decoder's code from outside it. */
export const entering = (unit: Unit, description: Recursion, statements: string): string => {
  if (!targetOf(description)) return statements
  const gauge = unit.constant(description.resolve().gauge)
  return `const depth = ${gauge}.depth, open = walk.open++;
    try {
      ${statements}
    } catch (cause) {
      return failed(namingOverflow(thrown(cause)));
    } finally {
      ${gauge}.depth = depth;
      walk.open = open;
      if (open === 0) {
        walk.steps = 0;
        walk.heavyInputs = walk.memo = undefined;
      }
    }`
}
