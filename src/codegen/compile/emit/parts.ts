import type { PlannedCheck } from '../../../decoders/object/checked-fields.js'
import { partAt, type Place } from '../source/place.js'
import { readKey } from '../source/properties.js'
import type { Slots } from '../source/slots.js'
import { quote } from '../source/unit.js'
import type { Writer } from '../source/writer.js'

// The fields of an object and the items of a tuple, which are known and so are written out one by one.

interface Part {
  readonly key: string | number
  readonly optional: boolean
}

/** Reads the part, and decodes it into its slot. */
const partCode = (
  writer: Writer,
  container: Place,
  slots: Slots,
  { key, optional }: Part,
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
  const { statements, value } = writer.code(partAt(container, index), {
    input: 'part',
    builds,
    onFailure,
  })
  const noteAbsence = isChecked ? `${output} = ABSENT;` : ''
  return `part${index}: {
    ${isChecked ? `${output} = FAILED;` : ''}
    ${writer.catching(`part = ${readKey('input', key)};`, `threw(context, cause); ${failing}`)}
    ${optional ? `${slots.input(index)} = part; if (part === undefined) { ${noteAbsence} ${skip}; }` : ''}
    ${statements}
    ${builds ? `${output} = ${value};` : ''}
  }`
}

/** A check is user code, so failures are always explained where there is one. */
const checkCode = (writer: Writer, object: Place, at: number, values: string[]): string => {
  const checks = writer.constant('checks', `planChecks(${object.path}.description)`)
  return `failure = ${writer.constant('check', `${checks}[${at}].run`)}([${values.join(', ')}], failure, context);
  if (failure && isFull(failure)) break parts;`
}

export const partsCode = (
  writer: Writer,
  container: Place,
  slots: Slots,
  parts: readonly Part[],
  checks: readonly PlannedCheck[] = [],
): string => {
  const checked = new Set(checks.flatMap(({ indexes }) => indexes))
  const blocks = parts.flatMap((part, index) => [
    writer.reusingLocals(() => partCode(writer, container, slots, part, index, checked.has(index))),
    ...checks.flatMap(({ after, indexes }, at) =>
      after === index ? checkCode(writer, container, at, indexes.map(slots.output)) : [],
    ),
  ])
  return `var ${['failure', 'part', ...slots.variables].join(', ')};
  parts: {
    ${blocks.join('\n')}
  }`
}
