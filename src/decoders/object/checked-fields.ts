import type { Context, Field, FieldsCheck, ObjectOf, Run } from '../../core/description.js'
import { MAX_ISSUES } from '../../error/create-error.js'
import {
  FAILED,
  failedInStep,
  failWith,
  gather,
  isFailed,
  isFull,
  threw,
} from '../../failure/failure.js'
import type { Fault } from '../../failure/reason.js'
import { read, write } from '../../util/properties.js'
import type { Struct } from '../../util/values.js'
import { fieldsNode } from './fields.js'

// An object with `refineFields`. Generated code decodes the fields itself, and shares the checks.

/** Stands for the value of an optional field that the input leaves out. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

type Faults = Fault[] | undefined

export interface PlannedCheck {
  /** Where its fields are among the object's. */
  readonly indexes: readonly number[]
  /** It runs once the field at this index has had its turn. */
  readonly after: number
  /** Takes each field's value, `FAILED` or `ABSENT`, and adds to the object's faults so far. */
  readonly run: (values: readonly unknown[], faults: Faults, context: Context) => Faults
}

const runTest = (check: FieldsCheck, given: Struct, faults: Faults, context: Context): Faults => {
  try {
    if (check.test(given as never)) return faults
    failWith(context, [check.refuse(given as never)])
  } catch (cause) {
    threw(context, cause)
  }
  // The step is the object's, and not the last field's: it has seen the others too.
  failWith(context, gather([], context, check.fields[check.fields.length - 1]!.key))
  failedInStep(context, check)
  const added = context.faults
  return added[0]!.code === 'limit'
    ? [...added]
    : [...(faults ?? []), ...added].slice(0, MAX_ISSUES)
}

/**
 * After `partial`, a field that the test counts on may be absent. If all are absent there is nothing
 * to check. Otherwise they are decoded as they were before, which for most means that they are missing.
 */
const runCheck = (check: FieldsCheck, fields: readonly Field[]): PlannedCheck['run'] => {
  const countsOnAny = check.fields.some(({ optional }) => !optional)
  return (values, faults, context) => {
    if (values.includes(FAILED)) return faults
    if (countsOnAny && values.every((value) => value === ABSENT)) return faults

    const given: Struct = {}
    let isComplete = true
    for (const [index, { key, name, optional }] of check.fields.entries()) {
      if (values[index] === ABSENT && optional) continue
      const value =
        values[index] === ABSENT ? fields[index]!.node.run(undefined, context, true) : values[index]
      if (!isFailed(value)) write(given, name, value)
      else {
        isComplete = false
        const isReported = faults?.some(({ path }) => path!.key === key)
        if (!isReported && isFull((faults = gather(faults, context, key, true)))) break
      }
    }
    return isComplete ? runTest(check, given, faults, context) : faults
  }
}

export const planChecks = ({ fields, checks = [] }: ObjectOf): PlannedCheck[] =>
  checks.map((check) => {
    const keys = fields.map(({ key }) => key)
    const indexes = check.fields.map(({ key }) => keys.lastIndexOf(key))
    const own = indexes.map((index) => fields[index]!)
    return { indexes, after: Math.max(...indexes), run: runCheck(check, own) }
  })

/** As `fieldsNode` runs, but it keeps the values of some fields after others have failed. */
export const runCheckedFields = (description: ObjectOf): Run => {
  const checks = planChecks(description)
  const fields = description.fields.map((field, index) => ({
    ...field,
    isChecked: checks.some(({ indexes }) => indexes.includes(index)),
    due: checks.filter(({ after }) => after === index),
  }))
  const anyObject = fieldsNode([])
  return (input, context, builds) => {
    if (isFailed(anyObject.run(input, context, false))) return FAILED

    const output: Struct | undefined = builds ? {} : undefined
    const values: unknown[] = []
    let faults: Faults
    for (const { key, name, node, optional, isChecked, due } of fields) {
      let value: unknown
      let isMissing = false
      try {
        const part = read(input as Struct, key)
        value =
          optional && part === undefined ? ABSENT : node.run(part, context, builds || isChecked)
        isMissing = part === undefined
      } catch (cause) {
        value = threw(context, cause)
      }
      values.push(value)
      if (isFailed(value)) {
        if (isFull((faults = gather(faults, context, key, isMissing)))) break
      } else if (output && value !== ABSENT) write(output, name, value)

      for (const { indexes, run } of due) {
        faults = run(
          indexes.map((index) => values[index]),
          faults,
          context,
        )
        if (faults && isFull(faults)) return failWith(context, faults)
      }
    }
    return faults ? failWith(context, faults) : output
  }
}
