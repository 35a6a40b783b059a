import type { Intersection, Node } from '../../../core/node/description.js'
import type { Place } from '../source/place.js'
import type { Writer } from '../source/writer.js'

export const intersectionBody = (
  writer: Writer,
  place: Place,
  description: Intersection,
): string => {
  // Even `is` needs the values, to see whether they agree.
  const builds = writer.mode.builds || description.merges
  const members = writer.constant('members', `${writer.description(place)}.shared()`)
  const partCode = (node: Node, index: number): string => {
    const member = { node, path: `${members}[${index}]` }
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
    return combine(${writer.description(place)}, values, shared);`
}
