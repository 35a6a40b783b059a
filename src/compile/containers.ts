import type { ArrayOf, Field, ObjectOf, RecordOf, TupleOf } from '../core/description.js'
import { isInherited } from '../core/properties.js'
import type { Decoder } from '../core/types.js'
import { finisher } from '../decoders/unknown-keys.js'
import { quote, type Site, type Unit } from './unit.js'

// Each body decodes its parts in a block labelled `parts`, and gathers their failures in `faults`.

/** Deals with a part's failure: gathers it, then goes on to the next part or stops at the limit. */
export const gathering =
  (unit: Unit, gather: (failure: string) => string, next: string): Site['fail'] =>
  (failure) =>
    unit.options.explains
      ? `if (isFull(faults = ${gather(failure)})) break parts; ${next};`
      : 'return FAILED;'

export const exitOnFaults = (unit: Unit): string => `if (faults) ${unit.exit('failure(faults)')}`

/** Declares `isOfKind`. Spelled out, since a large function has no budget left to inline a helper. */
export const testKind = (kind: 'object' | 'array'): string => `let isOfKind = false;
  try {
    isOfKind = ${kind === 'array' ? 'isArray(input)' : 'typeof input === "object" && input !== null && !isArray(input)'};
  } catch { /* A revoked Proxy is of no kind. */ }`

/** A field of an object, or an item of a tuple. */
interface Part {
  readonly key: string | number
  readonly decoder: Decoder<unknown>
  readonly optional: boolean
}

/** Reads the part into `input<index>`, and decodes it into `output<index>`. */
const fixedPart = (
  unit: Unit,
  { key, decoder, optional }: Part,
  index: number,
  builds: boolean,
): string => {
  const [input, skip] = [`input${index}`, `break part${index}`]
  const isField = typeof key === 'string'
  const failAt = (isAbsent: string): Site['fail'] =>
    gathering(unit, (failure) => `gather(faults, ${failure}, ${quote(key)}, ${isAbsent})`, skip)
  const fail = failAt(isField ? `${input} === undefined` : 'false')
  const { steps, value } = unit.code(decoder, { input, builds, fail })
  return `part${index}: {
    try { ${input} = ${isField ? unit.read(key) : `input[${key}]`}; }
    catch (cause) { ${failAt('false')('thrown(cause)')} }
    ${optional ? `if (${input} === undefined) ${skip};` : ''}
    ${steps}
    ${builds ? `output${index} = ${value};` : ''}
  }`
}

const fixedParts = (unit: Unit, parts: readonly Part[], builds: boolean): string =>
  `let faults${parts.map((_, index) => `, input${index}, output${index}`).join('')};
  parts: {
    ${parts.map((part, index) => fixedPart(unit, part, index, builds)).join('\n')}
  }`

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
        ? `write(output, ${key}, ${value});`
        : `output[${key}] = ${value};`
      assignments.push(optional ? `if (input${index} !== undefined) ${assign}` : assign)
    }
  })
  return [`const output = { ${entries.join(', ')} };`, ...assignments].join('\n')
}

const finishObject = (unit: Unit, description: ObjectOf): string => {
  const finish = unit.constant(finisher(description))
  return `let refusal;
    try { refusal = ${finish}(input, output, faults && failure(faults)); }
    catch (cause) { refusal = thrown(cause); }
    if (refusal) ${unit.exit('refusal')}`
}

export const objectBody = (
  unit: Unit,
  decoder: Decoder<unknown>,
  description: ObjectOf,
  builds: boolean,
): string => {
  const { fields, unknownKeys } = description
  const output = builds
    ? buildObject(fields)
    : `const output = ${unknownKeys === 'loose' ? '{}' : 'null'};`
  return `${testKind('object')}
    if (!isOfKind) ${unit.delegate(decoder)}
    ${fixedParts(unit, fields, builds)}
    ${unknownKeys ? '' : exitOnFaults(unit)}
    ${output}
    ${unknownKeys ? finishObject(unit, description) : ''}
    return output;`
}

export const tupleBody = (
  unit: Unit,
  decoder: Decoder<unknown>,
  { items, isStrict }: TupleOf,
  builds: boolean,
): string => {
  const parts = items.map((item, key) => ({ key, decoder: item, optional: false }))
  return `${testKind('array')}
    if (!isOfKind) ${unit.delegate(decoder)}
    let length;
    try { length = input.length; } catch (cause) { ${unit.exit('thrown(cause)')} }
    if (length ${isStrict ? '!==' : '<'} ${items.length}) ${unit.delegate(decoder)}
    ${fixedParts(unit, parts, builds)}
    ${exitOnFaults(unit)}
    return ${builds ? `[${items.map((_, index) => `output${index}`).join(', ')}]` : 'null'};`
}

export const arrayBody = (
  unit: Unit,
  decoder: Decoder<unknown>,
  { item }: ArrayOf,
  builds: boolean,
): string => {
  const fail = gathering(unit, (failure) => `gather(faults, ${failure}, index)`, 'continue parts')
  const { steps, value } = unit.code(item, { input: 'item', builds, fail })
  return `${testKind('array')}
    if (!isOfKind) ${unit.delegate(decoder)}
    let output, faults, index = 0;
    try {
      const length = input.length;
      ${builds ? 'output = new Array(length);' : ''}
      parts: for (; index < length; index++) {
        const item = input[index];
        ${steps}
        ${builds ? `output[index] = ${value};` : ''}
      }
    } catch (cause) {
      faults = gather(faults, thrown(cause), index);
    }
    ${exitOnFaults(unit)}
    return output;`
}

const nameOfEntry = (unit: Unit, key: Decoder<unknown>, fail: Site['fail']): string => {
  const { steps, value } = unit.code(key, {
    input: 'key',
    builds: true,
    fail: (failure) =>
      unit.options.explains ? `named = ${failure}; break naming;` : fail(failure),
  })
  return `let named;
    naming: {
      ${steps}
      named = right(${value});
    }
    named = nameEntry(named, taken);
    if (named._tag === "Left") { ${fail('named')} }
    const name = named.right;`
}

export const recordBody = (unit: Unit, { key, value: item }: RecordOf, builds: boolean): string => {
  const fail = gathering(
    unit,
    (failure) => `gatherAtDataKey(faults, ${failure}, key)`,
    'continue parts',
  )
  const { steps, value } = unit.code(item, { input: 'item', builds, fail })
  return `let keys, faults;
    try {
      const refusal = refuseNonRecord(input);
      if (refusal) ${unit.exit('refusal')}
      keys = Object.keys(input);
    } catch (cause) { ${unit.exit('thrown(cause)')} }
    const output = ${builds ? 'startRecord(keys)' : 'null'};
    ${key ? 'const taken = new Set();' : ''}
    parts: for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      try {
        ${key ? nameOfEntry(unit, key, fail) : 'const name = key;'}
        const item = input[key];
        ${steps}
        ${builds ? `write(output, name, ${value});` : ''}
      } catch (cause) { ${fail('thrown(cause)')} }
    }
    ${exitOnFaults(unit)}
    return ${builds ? 'finishRecord(keys, output)' : 'null'};`
}
