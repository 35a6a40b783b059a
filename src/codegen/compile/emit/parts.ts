import type { Node } from '../../../core/node/description.js'
import { ABSENT, type PlannedCheck } from '../../../decoders/object/checked-fields.js'
import { readKey } from '../source/properties.js'
import type { Slots } from '../source/slots.js'
import { quote } from '../source/unit.js'
import type { Writer } from '../source/writer.js'

// The fields of an object and the items of a tuple, which are known and so are written out one by one.

interface Part {
  readonly key: string | number
  readonly node: Node
  readonly optional: boolean
}

/** Reads the part, and decodes it into its slot. */
const partCode = (
  writer: Writer,
  slots: Slots,
  { key, node, optional }: Part,
  index: number,
  isChecked: boolean,
): string => {
  const builds = writer.mode.builds || isChecked
  const [output, skip] = [slots.output(index), `break part${index}`]
  const failing = writer.gathering(`gather(failure, context, ${quote(key)})`, skip)
  const onFailure =
    typeof key === 'string'
      ? writer.gathering(`gatherField(failure, context, ${quote(key)}, part)`, skip)
      : failing
  const { statements, value } = writer.code(node, { input: 'part', builds, onFailure })
  const noteAbsence = isChecked ? `${output} = ${writer.constant(ABSENT, 'absent')};` : ''
  return `part${index}: {
    ${isChecked ? `${output} = FAILED;` : ''}
    ${writer.catching(`part = ${readKey('input', key)};`, `threw(context, cause); ${failing}`)}
    ${optional ? `${slots.input(index)} = part; if (part === undefined) { ${noteAbsence} ${skip}; }` : ''}
    ${statements}
    ${builds ? `${output} = ${value};` : ''}
  }`
}

/** A check is user code, so failures are always explained where there is one. */
const checkCode = (writer: Writer, slots: Slots, { indexes, run }: PlannedCheck): string =>
  `failure = ${writer.constant(run, 'check')}([${indexes.map(slots.output).join(', ')}], failure, context);
  if (failure && isFull(failure)) break parts;`

export const partsCode = (
  writer: Writer,
  slots: Slots,
  parts: readonly Part[],
  checks: readonly PlannedCheck[] = [],
): string => {
  const checked = new Set(checks.flatMap(({ indexes }) => indexes))
  const blocks = parts.flatMap((part, index) => [
    writer.reusingLocals(() => partCode(writer, slots, part, index, checked.has(index))),
    ...checks.filter(({ after }) => after === index).map((one) => checkCode(writer, slots, one)),
  ])
  return `var ${['failure', 'part', ...slots.variables].join(', ')};
  parts: {
    ${blocks.join('\n')}
  }`
}
