import type { Intersection, Node } from '../../../core/node/description.js'
import type { Writer } from '../source/writer.js'

export const intersectionBody = (writer: Writer, description: Intersection): string => {
  // Even `is` needs the values, to see whether they agree.
  const builds = writer.mode.builds || description.merges
  const partCode = (member: Node, index: number): string => {
    const onFailure = writer.gathering('gatherDistinct(failure, context)', `break part${index}`)
    const { statements, value } = writer.code(member, { input: 'input', builds, onFailure })
    return `part${index}: {
      ${statements}
      values.push(${value});
    }`
  }
  const parts = description
    .shared()
    .map((member, index) => writer.reusingLocals(() => partCode(member, index)))
  return `const values = [], shared = ${writer.context};
    var failure;
    parts: {
      ${parts.join('\n')}
    }
    ${writer.returnFailure}
    return combine(${writer.constant(description)}, values, shared);`
}
