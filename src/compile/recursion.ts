import type { Recursion } from '../core/description.js'
import type { Decoder } from '../core/types.js'
import { HEAVY } from '../core/walk.js'
import { targetOf } from '../decoders/alternatives.js'
import type { Unit } from './unit.js'

/** Keeps the same books as the plain decoder, which takes over at the limit and to remember. */
export const recursionBody = (
  unit: Unit,
  decoder: Decoder<unknown>,
  description: Recursion,
  builds: boolean,
): string => {
  const plain = `return delegate(${unit.constant(decoder)}, input);`
  const target = targetOf(description)
  if (!target) return plain

  const gauge = unit.constant(description.resolve().gauge)
  const { steps, value } = unit.code(target, {
    input: 'input',
    builds,
    fail: (failure) => `output = failed(${failure}); break target;`,
  })
  return `const depth = ${gauge}.depth;
    if (depth >= ${description.maxDepth} || walk.memo !== undefined) ${plain}
    const open = walk.open, steps = walk.steps;
    ${gauge}.depth = depth + 1;
    walk.open = open + 1;
    walk.steps = steps + 1;
    try {
      let output;
      target: {
        ${steps}
        output = ${value};
      }
      if (walk.steps - steps > ${HEAVY}) noteHeavy(input, steps);
      return output;
    } catch (cause) {
      return failed(thrown(cause));
    } finally {
      ${gauge}.depth = depth;
      walk.open = open;
      if (open === 0) {
        walk.steps = 0;
        walk.heavyInputs = walk.memo = undefined;
      }
    }`
}
