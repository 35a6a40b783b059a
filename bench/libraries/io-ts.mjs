import io from 'io-ts'
import D from 'io-ts/lib/Decoder.js'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { either, isDate, isUrl, toNullable, toOption } from './shared.mjs'

const isEmpty = (object) => Object.keys(object).length === 0

const checks = ({ string, number }, refine) => ({
  text: (min, max) => refine(string, ({ length }) => length >= min && length <= max),
  integer: (min, max) => refine(number, (n) => Number.isInteger(n) && n >= min && n <= max),
  between: (min, max) => refine(number, (n) => n >= min && n <= max),
  url: refine(string, isUrl),
  matching: (pattern) => refine(string, (text) => pattern.test(text)),
  refine,
})

/** The stable API. `exact` drops unknown keys, as the other libraries do. */
export const standard = {
  t: {
    string: io.string,
    number: io.number,
    boolean: io.boolean,
    nullable: (inner) => io.union([inner, io.null]),
    array: (item) => io.array(item),
    record: (value) => io.record(io.string, value),
    object: (required, optional = {}) => {
      if (isEmpty(optional)) return io.strict(required)
      if (isEmpty(required)) return io.exact(io.partial(optional))
      return io.exact(io.intersection([io.type(required), io.partial(optional)]))
    },
    oneOfValues: (values) => io.keyof(Object.fromEntries(values.map((value) => [value, null]))),
    tagged: (key, members) =>
      io.union(members.map(([tag, fields]) => io.strict({ [key]: io.literal(tag), ...fields }))),
    recursive: (build) => io.recursion('Self', build),
    ...checks(io, (schema, test) => io.refinement(schema, test)),
    map: (schema, f) =>
      schema.pipe(
        new io.Type('mapped', io.unknown.is, (value) => io.success(f(value)), io.identity),
      ),
    // One object of all the fields, which spares it the merging of `io.intersection`.
    allOf: (...members) => io.strict(Object.assign({}, ...members.map(({ type }) => type.props))),
    looseObject: (fields) => io.type(fields),
    union: (...members) => io.union(members),
    date: new io.Type(
      'Date',
      isDate,
      (value, context) => (isDate(value) ? io.success(value) : io.failure(value, context)),
      io.identity,
    ),
    option: (inner) =>
      io
        .union([inner, io.null])
        .pipe(
          new io.Type('Option', io.unknown.is, (value) => io.success(toOption(value)), toNullable),
        ),
  },
  ...either,
  decoder: (schema) => (input) => schema.decode(input),
  messageOf: (result) => PathReporter.report(result)[0],
  // A union has a message for each of its members.
  messagesOf: (result) => PathReporter.report(result),
  guard: (schema) => schema.is,
  encoder: (schema) => schema.encode,
}

/** The Decoder module. */
export const decoder = {
  t: {
    string: D.string,
    number: D.number,
    boolean: D.boolean,
    nullable: D.nullable,
    array: D.array,
    record: D.record,
    object: (required, optional = {}) => {
      if (isEmpty(optional)) return D.struct(required)
      if (isEmpty(required)) return D.partial(optional)
      return D.intersect(D.partial(optional))(D.struct(required))
    },
    oneOfValues: (values) => D.literal(...values),
    tagged: (key, members) =>
      D.sum(key)(
        Object.fromEntries(
          members.map(([tag, fields]) => [tag, D.struct({ [key]: D.literal(tag), ...fields })]),
        ),
      ),
    recursive: (build) => {
      const self = D.lazy('Self', () => build(self))
      return self
    },
    ...checks(D, (schema, test) => D.refine(test, 'refined')(schema)),
    map: (schema, f) => D.map(f)(schema),
    allOf: (...members) => members.reduce((all, member) => D.intersect(member)(all)),
    union: D.union,
    date: D.fromRefinement(isDate, 'Date'),
  },
  ...either,
  decoder: (schema) => schema.decode,
  messageOf: (result) => D.draw(result.left),
  messagesOf: (result) => D.draw(result.left).match(/cannot decode.*/g),
}
