import type { Intersection } from '../core/description.js'
import { exitOnFaults, gathering } from './containers.js'
import type { Unit } from './unit.js'

export const intersectionBody = (
  unit: Unit,
  { shared, merges }: Intersection,
  builds: boolean,
): string => {
  const parts = shared().map((member, index) => {
    const fail = gathering(
      unit,
      (failure) => `gatherDistinct(faults, ${failure})`,
      `break part${index}`,
    )
    // Even `is` needs the values, to see whether they agree.
    const { steps, value } = unit.code(member, { input: 'input', builds: builds || merges, fail })
    return `part${index}: {
      ${steps}
      values.push(${value});
    }`
  })
  const merge = `const merged = mergeAll(values);
    if (merged._tag === "Left") ${unit.exit('merged')}
    return merged.right;`
  return `const values = [];
    let faults;
    parts: {
      ${parts.join('\n')}
    }
    ${exitOnFaults(unit)}
    ${merges ? merge : 'return values;'}`
}
