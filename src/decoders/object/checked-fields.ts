import { FAILED, failWith, gather, gatherField, isFailed } from '../../core/failure/signal.js'
import { threw } from '../../core/failure/thrown.js'
import { skipTo } from '../../core/failure/trail.js'
import { both, type Failure, faultsOf, isFull } from '../../core/failure/tree.js'
import type { Context, Field, FieldsCheck, ObjectOf, Run } from '../../core/node/description.js'
import { failedInStep } from '../../core/secrets/steps.js'
import { read, write } from '../../core/util/properties.js'
import type { Struct } from '../../core/util/values.js'
import { expectObject, writeField } from './fields.js'

// An object with `refineFields`. Generated code decodes the fields itself, and shares the checks.

/** Stands for the value of an optional field that the input leaves out. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol()

/** The object's failure so far, if it has one. */
type Gathered = Failure | undefined

export interface PlannedCheck {
  /** Where its fields are among the object's. */
  readonly indexes: readonly number[]
  /** It runs once the field at this index has had its turn. */
  readonly after: number
  /** Takes each field's value, `FAILED` or `ABSENT`, and adds to the object's failure so far. */
  readonly run: (values: readonly unknown[], failure: Gathered, context: Context) => Gathered
}

const runTest = (
  check: FieldsCheck,
  given: Struct,
  failure: Gathered,
  context: Context,
): Gathered => {
  try {
    if (check.test(given)) return failure
    failWith(context, check.refuse(given))
  } catch (cause) {
    threw(context, cause)
  }
  // The step is the object's, and not the last field's: it has seen the others too.
  failWith(context, gather(undefined, context, check.fields[check.fields.length - 1]!.key))
  failedInStep(context, check)
  return both(failure, context.failure)
}

/**
 * After `partial`, a field that the test counts on may be absent. If all are absent there is nothing
 * to check. Otherwise they are decoded as they were before, which for most means that they are missing.
 */
const runCheck = (check: FieldsCheck, fields: readonly Field[]): PlannedCheck['run'] => {
  const countsOnAny = check.fields.some(({ optional }) => !optional)
  return (values, failure, context) => {
    if (values.includes(FAILED)) return failure
    if (countsOnAny && values.every((value) => value === ABSENT)) return failure

    const given: Struct = {}
    let isComplete = true
    for (const [index, { key, name, optional }] of check.fields.entries()) {
      if (values[index] === ABSENT && optional) continue
      const value =
        values[index] === ABSENT ? fields[index]!.node.run(undefined, context, true) : values[index]
      if (!isFailed(value)) write(given, name, value)
      else {
        isComplete = false
        const isReported =
          failure && faultsOf(failure).some(({ trail }) => skipTo('key', trail)!.link.key === key)
        if (!isReported && isFull((failure = gatherField(failure, context, key, undefined)))) break
      }
    }
    return isComplete ? runTest(check, given, failure, context) : failure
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
  return (input, context, builds) => {
    if (expectObject(input, context)) return FAILED

    const output: Struct | undefined = builds ? {} : undefined
    const values: unknown[] = []
    let failure: Gathered
    for (const { key, name, node, optional, isChecked, due } of fields) {
      let value: unknown
      try {
        const part = read(input as Struct, key)
        value =
          optional && part === undefined ? ABSENT : node.run(part, context, builds || isChecked)
        if (isFailed(value)) failure = gatherField(failure, context, key, part)
        else if (output && value !== ABSENT) writeField(output, name, value)
      } catch (cause) {
        value = threw(context, cause)
        failure = gather(failure, context, key)
      }
      values.push(value)
      if (failure && isFull(failure)) break

      for (const { indexes, run } of due) {
        failure = run(
          indexes.map((index) => values[index]),
          failure,
          context,
        )
        if (failure && isFull(failure)) return failWith(context, failure)
      }
    }
    return failure ? failWith(context, failure) : output
  }
}
