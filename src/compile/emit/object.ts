import type { Node, ObjectOf, TupleOf } from '../../core/description.js'
import { ABSENT, planChecks, type PlannedCheck } from '../../decoders/object/checked-fields.js'
import { finisher } from '../../decoders/object/object-node.js'
import type { Writer } from '../source/writer.js'
import { buildObject } from '../source/object-literal.js'
import { isOrdinary, propertyOf, readKey, unknownKeysCode } from '../source/properties.js'
import { type Slots, slotsFor } from '../source/slots.js'
import { isObject, quote } from '../source/unit.js'

// Objects and tuples, whose parts are known and so are written out one by one.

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

const partsCode = (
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

/** An object whose failures are explained. While all goes well it deals with unknown keys itself. */
export const objectBody = (writer: Writer, node: Node, description: ObjectOf): string => {
  const { fields, unknownKeys } = description
  const output = writer.mode.builds ? 'output' : undefined
  const finish = (result: string): string =>
    unknownKeys
      ? `return ${writer.constant(finisher(description), 'finish')}(input, ${result}, context);`
      : `return ${result};`
  const slots = slotsFor(fields)
  const properties = fields.map((field, at) => propertyOf(field, slots.input(at), slots.output(at)))
  const refuse = finish('output')
  const unknown = unknownKeysCode(writer, description, { input: 'input', output, refuse })
  const isUsual = `${isObject('input')} && ${isOrdinary(writer, description, 'input')}`
  return `${writer.unless(isUsual, writer.delegate(node))}
    ${partsCode(writer, slots, fields, planChecks(description))}
    if (failure) ${finish('failWith(context, failure)')}
    let output;
    ${output ? buildObject(output, properties) : ''}
    ${unknown && writer.catching(unknown, refuse)}
    return output;`
}

export const tupleBody = (writer: Writer, node: Node, description: TupleOf): string => {
  const { items, isStrict } = description
  const parts = items.map((item, key) => ({ key, node: item, optional: false }))
  const slots = slotsFor(parts)
  const outputs = items.map((_, index) => slots.output(index))
  const refusal = writer.mode.explains
    ? `fail(context, wrongLength(length, ${writer.constant(description)}), length)`
    : 'FAILED'
  return `${writer.unless('isArray(input)', writer.refuse(node))}
    let length;
    ${writer.catching('length = input.length;', 'return threw(context, cause);')}
    if (length ${isStrict ? '!==' : '<'} ${items.length}) return ${refusal};
    ${partsCode(writer, slots, parts)}
    ${writer.returnFailure}
    return ${writer.mode.builds ? `[${outputs.join(', ')}]` : 'undefined'};`
}
