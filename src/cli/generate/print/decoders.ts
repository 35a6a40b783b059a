import { camelCase } from '../../../operators/objects/camel-case.js'
import type { Literal, Numeric, Pattern, Scalar, Text } from '../model.js'
import {
  acceptsNothing,
  type ArrayShape,
  type Field,
  type ObjectShape,
  type Shape,
} from '../shape.js'
import { call, callWith, objectValue } from './layout.js'
import {
  checksKeys,
  fieldsIn,
  FORMATS,
  hasOptions,
  isDate,
  renamesOf,
  type Scope,
} from './scope.js'
import { literal, quote, regexLiteral, valueKey, warningComments } from './text.js'

const library = (scope: Scope, name: string): string => `${scope.use('D')}.${name}`

const apply = (scope: Scope, name: string, ...args: string[]): string =>
  call(library(scope, name), ...args)

const piped = (scope: Scope, first: string, steps: readonly string[]): string =>
  steps.length === 0 ? first : call(scope.use('pipe'), first, ...steps)

/** A check for each bound that there is. The keys are the library's names. */
const bounded = (scope: Scope, bounds: Record<string, number | undefined>): string[] =>
  Object.entries(bounds).flatMap(([name, bound]) =>
    bound === undefined ? [] : [apply(scope, name, String(bound))],
  )

const listed = (values: readonly Literal[], scope: Scope): string =>
  callWith(library(scope, values.length === 1 ? 'literal' : 'literalUnion'), values.map(literal))

/** TypeScript refuses some literals that are valid without the flag `u`, such as `/\1/`. */
const expression = (pattern: Pattern, scope: Scope): string =>
  pattern.isUnicode
    ? regexLiteral(pattern)
    : `new ${scope.global('RegExp')}(${quote(pattern.source)})`

/** `type` is the decoder of the scalar's kind, which an enum takes the place of. */
const scalar = (
  { values, known }: Scalar,
  type: string,
  checks: readonly string[],
  scope: Scope,
): string => {
  if (values) return piped(scope, listed(values, scope), checks)
  if (!known) return piped(scope, type, checks)
  const open = apply(scope, 'extensible', listed(known, scope))
  const isBare = checks.length === 0 && /\.(string|number|boolean)$/.test(type)
  return isBare ? open : piped(scope, type, [...checks, apply(scope, 'compose', open)])
}

const text = (shape: Text, scope: Scope): string => {
  const { minLength, maxLength, patterns = [], formats = [] } = shape
  const lengths = bounded(scope, { minLength, maxLength })
  if (isDate(shape, scope)) {
    const date = library(scope, 'dateFromIso')
    if (lengths.length === 0) return date
    return piped(scope, library(scope, 'string'), [...lengths, apply(scope, 'compose', date)])
  }
  const [type = library(scope, 'string'), ...others] = formats.map((format) =>
    library(scope, FORMATS.get(format) ?? 'string'),
  )
  const checks = [
    ...(shape.values ? [] : others.map((other) => apply(scope, 'compose', other))),
    ...lengths,
    ...patterns.map((pattern) => `${library(scope, 'pattern')}(${expression(pattern, scope)})`),
  ]
  return scalar(shape, type, checks, scope)
}

const numeric = (shape: Numeric, scope: Scope): string => {
  const { isInteger, min, max, greaterThan, lessThan, steps = [] } = shape
  // `int` has these bounds already.
  const unlessImplied = (bound: number | undefined, sign: number) =>
    isInteger && bound !== undefined && bound * sign >= Number.MAX_SAFE_INTEGER ? undefined : bound
  const checks = [
    ...bounded(scope, {
      min: unlessImplied(min, -1),
      greaterThan,
      max: unlessImplied(max, 1),
      lessThan,
    }),
    ...steps.flatMap((multipleOf) => bounded(scope, { multipleOf })),
  ]
  return scalar(shape, library(scope, isInteger ? 'int' : 'number'), checks, scope)
}

const restSteps = (rest: Shape, scope: Scope): string[] => [
  acceptsNothing(rest)
    ? library(scope, 'strict')
    : apply(scope, 'withRest', decoderOf(rest, scope)),
]

const array = (shape: ArrayShape, scope: Scope): string => {
  const { leading, rest, minLength, maxLength, unique, isCommaSeparated } = shape
  const list = isCommaSeparated ? scope.use('commaSeparated') : library(scope, 'array')
  const [items, steps] =
    leading.length > 0
      ? [
          callWith(
            library(scope, 'tuple'),
            leading.map((item) => decoderOf(item, scope)),
          ),
          restSteps(rest, scope),
        ]
      : [call(list, decoderOf(rest, scope)), []]
  const checks = [
    ...bounded(scope, { minLength, maxLength }),
    ...(unique ? [library(scope, 'unique')] : []),
  ]
  if (unique !== 'input') return piped(scope, items, [...steps, ...checks])
  const decoded = apply(scope, 'compose', piped(scope, items, steps))
  return piped(scope, apply(scope, 'array', library(scope, 'unknown')), [...checks, decoded])
}

const fieldDecoder = ({ shape, isRequired }: Field, scope: Scope): string => {
  if (isRequired) return shape.kind === 'any' ? library(scope, 'defined') : decoderOf(shape, scope)
  if (!hasOptions(scope)) return apply(scope, 'optionalKey', decoderOf(shape, scope))
  return shape.kind === 'nullable'
    ? apply(scope, 'nullish', decoderOf(shape.inner, scope))
    : apply(scope, 'optional', decoderOf(shape, scope))
}

const renaming = (fields: readonly Field[], scope: Scope): string[] => {
  const renames = renamesOf(fields, scope)
  if (renames.size === 0) return []
  const isWhole = fields.every(({ key }) => renames.has(key) || camelCase(key) === key)
  if (isWhole) return [library(scope, 'camelCaseKeys')]
  const entries = [...renames].map(([key, name]) => `${valueKey(key)}: ${quote(name)}`)
  return [apply(scope, 'renameKeys', objectValue(entries))]
}

/** Whether a shape is printed as a `record`, and not as an `object`. */
export const isRecord = ({ fields, rest }: ObjectShape): boolean =>
  fields.length === 0 && rest !== undefined && !acceptsNothing(rest)

const object = (shape: ObjectShape, scope: Scope): string => {
  const { rest, keys, minKeys, maxKeys } = shape
  const record = (value: string) => {
    const key = keys ? [decoderOf(keys, { ...scope, isPlain: true })] : []
    return apply(scope, 'record', ...key, value)
  }
  const counts = bounded(scope, { minKeys, maxKeys })
  if (rest && isRecord(shape)) return piped(scope, record(decoderOf(rest, scope)), counts)

  const fields = fieldsIn(shape, scope.form)
  const entries = fields.map(
    (field) =>
      `${warningComments(field.notes)}${valueKey(field.key)}: ${fieldDecoder(field, scope)}`,
  )
  const decoder = piped(scope, apply(scope, 'object', objectValue(entries)), [
    ...renaming(fields, scope),
    ...(!rest ? [] : rest.kind === 'any' ? [library(scope, 'loose')] : restSteps(rest, scope)),
  ])
  if (!checksKeys(shape)) return decoder
  return piped(scope, record(library(scope, 'unknown')), [
    ...counts,
    apply(scope, 'compose', decoder),
  ])
}

const oneOf = (members: readonly Shape[], scope: Scope): string =>
  members.length === 0
    ? library(scope, 'never')
    : callWith(
        library(scope, 'oneOf'),
        members.map((member) => decoderOf(member, scope)),
      )

/** The expression that builds a shape's decoder. */
export const decoderOf = (shape: Shape, scope: Scope): string => {
  switch (shape.kind) {
    case 'any':
      return library(scope, 'unknown')
    case 'null':
      return library(scope, 'null')
    case 'boolean':
      return scalar(shape, library(scope, 'boolean'), [], scope)
    case 'string':
      return text(shape, scope)
    case 'number':
      return numeric(shape, scope)
    case 'array':
      return array(shape, scope)
    case 'object':
      return object(shape, scope)
    case 'json':
      return apply(scope, 'fromJson', decoderOf(shape.content, scope))
    case 'nullable': {
      const { inner } = shape
      if (!scope.isPlain) return apply(scope, 'nullable', decoderOf(inner, scope))
      return oneOf([...(inner.kind === 'union' ? inner.members : [inner]), { kind: 'null' }], scope)
    }
    case 'union':
      return oneOf(shape.members, scope)
    case 'ref': {
      const { name, isPrinted } = scope.exportOf(shape.declaration)
      const decoder = shape.isLoose ? apply(scope, 'loose', name) : name
      return isPrinted ? decoder : apply(scope, 'recursive', `() => ${decoder}`)
    }
  }
}
