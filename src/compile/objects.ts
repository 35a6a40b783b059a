import type { Field, Node, ObjectOf, TupleOf } from '../core/description.js'
import { isInherited } from '../core/properties.js'
import { ABSENT, type PlannedCheck, planChecks } from '../decoders/checked-fields.js'
import { finisher, knownKeys, takenKeys } from '../decoders/unknown-keys.js'
import { isAmong } from './case-finder.js'
import { quote } from './unit.js'
import type { Writer } from './writer.js'

// Objects and tuples, whose parts are known and so are written out one by one.

interface Part {
  readonly key: string | number
  readonly node: Node
  readonly optional: boolean
}

export const readKey = (key: string | number): string =>
  typeof key === 'string' && isInherited(key)
    ? `read(input, ${quote(key)})`
    : `input[${quote(key)}]`

/**
 * Tests whether Object.prototype has gained one of the keys since the code was written. While it has
 * not changed, the engine optimises the test away.
 */
export const isPolluted = (writer: Writer, keys: readonly string[]): string => {
  const tests = [...new Set(keys)]
    .filter((key) => !isInherited(key))
    .map((key) => `EMPTY[${quote(key)}] !== undefined`)
  return tests.length ? `${writer.declare('isPolluted', `() => ${tests.join(' || ')}`)}()` : 'false'
}

/** Reads the part into `input<index>`, and decodes it into `output<index>`. */
const partCode = (
  writer: Writer,
  { key, node, optional }: Part,
  index: number,
  isChecked: boolean,
): string => {
  const builds = writer.mode.builds || isChecked
  const [input, skip] = [`input${index}`, `break part${index}`]
  const failing = (isMissing: string): string =>
    writer.gathering(`gather(faults, context, ${quote(key)}, ${isMissing})`, skip)
  const onFailure = failing(typeof key === 'string' ? `${input} === undefined` : 'false')
  const { statements, value } = writer.code(node, { input, builds, onFailure })
  const noteAbsence = isChecked ? `output${index} = ${writer.constant(ABSENT, 'absent')};` : ''
  return `part${index}: {
    ${isChecked ? `output${index} = FAILED;` : ''}
    ${writer.catching(`${input} = ${readKey(key)};`, `threw(context, cause); ${failing('false')}`)}
    ${optional ? `if (${input} === undefined) { ${noteAbsence} ${skip}; }` : ''}
    ${statements}
    ${builds ? `output${index} = ${value};` : ''}
  }`
}

/** A check is user code, so failures are always explained where there is one. */
const checkCode = (writer: Writer, { indexes, run }: PlannedCheck): string =>
  `faults = ${writer.constant(run, 'check')}([${indexes.map((index) => `output${index}`).join(', ')}], faults, context);
  if (faults && isFull(faults)) break parts;`

const partsCode = (
  writer: Writer,
  parts: readonly Part[],
  checks: readonly PlannedCheck[] = [],
): string => {
  const checked = new Set(checks.flatMap(({ indexes }) => indexes))
  const blocks = parts.flatMap((part, index) => [
    partCode(writer, part, index, checked.has(index)),
    ...checks.filter(({ after }) => after === index).map((check) => checkCode(writer, check)),
  ])
  return `var faults${parts.map((_, index) => `, input${index}, output${index}`).join('')};
  parts: {
    ${blocks.join('\n')}
  }`
}

/** A literal up to the first optional field, and assignments from there, to keep the keys' order. */
const buildObject = (fields: readonly Field[]): string => {
  const entries: string[] = []
  const assignments: string[] = []
  fields.forEach(({ name, optional }, index) => {
    const [key, value] = [quote(name), `output${index}`]
    if (!optional && assignments.length === 0) {
      // In a literal, only a computed "__proto__" is a key.
      entries.push(`${name === '__proto__' ? `[${key}]` : key}: ${value}`)
    } else {
      const assign = isInherited(name)
        ? `define(output, ${key}, ${value}, true);`
        : `output[${key}] = ${value};`
      assignments.push(optional ? `if (input${index} !== undefined) ${assign}` : assign)
    }
  })
  return [`const output = { ${entries.join(', ')} };`, ...assignments].join('\n')
}

/** Deals with unknown keys while all goes well, and leaves the rest to the interpreter's `finish`. */
const finishObject = (writer: Writer, description: ObjectOf, finish: string): string => {
  const isStrict = description.unknownKeys === 'strict'
  const isKnown = isAmong(writer, 'key', isStrict ? knownKeys(description) : takenKeys(description))
  const keep = writer.mode.builds ? 'write(output, key, input[key]);' : 'input[key];'
  const refuse = `return ${writer.mode.explains ? finish : 'FAILED'};`
  return writer.catching(
    `for (const key in input) {
      if (!(${isKnown}) && hasOwnProperty.call(input, key)) ${isStrict ? refuse : keep}
    }`,
    refuse,
  )
}

export const objectBody = (writer: Writer, node: Node, description: ObjectOf): string => {
  const { fields, unknownKeys } = description
  const finish = (result: string): string =>
    unknownKeys && writer.mode.explains
      ? `${writer.constant(finisher(description), 'finish')}(input, ${result}, context)`
      : result
  const keys = fields.flatMap(({ key, name }) => [key, name])
  return `${writer.testKind('object', false, writer.refuse(node))}
    ${writer.catching(`if (input[toStringTag] !== undefined) ${writer.delegate(node)}`, '')}
    if (${isPolluted(writer, keys)}) ${writer.delegate(node)}
    ${partsCode(writer, fields, planChecks(description))}
    ${writer.explaining(`if (faults) return ${finish('failWith(context, faults)')};`)}
    ${writer.mode.builds ? buildObject(fields) : 'const output = undefined;'}
    ${unknownKeys ? finishObject(writer, description, finish('output')) : ''}
    return output;`
}

export const tupleBody = (writer: Writer, node: Node, description: TupleOf): string => {
  const { items, isStrict } = description
  const parts = items.map((item, key) => ({ key, node: item, optional: false }))
  const outputs = items.map((_, index) => `output${index}`)
  const refusal = writer.mode.explains
    ? `fail(context, wrongLength(length, ${writer.constant(description)}))`
    : 'FAILED'
  return `${writer.testKind('array', false, writer.refuse(node))}
    let length;
    ${writer.catching('length = input.length;', 'return threw(context, cause);')}
    if (length ${isStrict ? '!==' : '<'} ${items.length}) return ${refusal};
    ${partsCode(writer, parts)}
    ${writer.returnFaults}
    return ${writer.mode.builds ? `[${outputs.join(', ')}]` : 'undefined'};`
}
