// Compiled as both ESM and CJS in one program, with declarations, by each compiler.
import * as fc from 'fast-check'
import * as D from 'fp-decode'
import { toArbitrary, withArbitrary } from 'fp-decode/arbitrary'
import { compile } from 'fp-decode/compile'
import { toEncoder, toEq, withEncoder } from 'fp-decode/encode'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import { toJsonSchema, toStandardJsonSchema } from 'fp-decode/json-schema'
import * as W from 'fp-decode/schemawax'
import * as DT from 'fp-decode/task'
import { sequenceS } from 'fp-ts/lib/Apply.js'
import type { Either } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import * as t from 'io-ts'
import * as C from 'io-ts/lib/Codec.js'

export const user = pipe(
  D.object({
    id: pipe(D.uuid, D.brand<'UserId'>()),
    born_at: D.nullable(D.dateFromIso),
    role: pipe(
      D.literalUnion('admin', 'guest'),
      D.withDefault(() => 'guest'),
    ),
    tags: pipe(
      D.array(pipe(D.string, D.minLength(1))),
      D.withDefault(() => []),
    ),
    point: D.tuple(D.number, D.number),
  }),
  D.renameKeys({ born_at: 'born' }),
  D.annotate({ id: 'User' }),
)

interface User {
  id: string & D.Brand<'UserId'>
  born: O.Option<Date>
  role: 'admin' | 'guest'
  tags: string[]
  point: [number, number]
}

export const result: Either<D.DecoderError, User> = compile(user)({})
export const wire: D.Input<typeof user> = { id: '', born_at: null, point: [0, 0] }
export const patch = pipe(user, D.omit('id'), D.partial, D.strict)
export const sections = D.structuredObject({ required: { a: D.int }, optional: { b: D.int } })
export const absent: D.Output<typeof sections> = { a: 1 }
// In a program of both formats, TypeScript 5.0 can't name the type that fp-ts's Kind gives.
export const both: D.Decoder<{ a: number }> = sequenceS(D.Applicative)({
  a: D.field('a', D.int),
  b: D.field('b', D.json),
})
export const steps = pipe(
  D.Do,
  D.apS('a', D.field('a', D.int)),
  D.bind('b', () => D.unknown),
)
export const mixed = D.allOf(
  D.oneOf(sections, D.record(D.literalUnion('x', 'y'), D.int)),
  D.loose(patch),
)
export const operators = [
  D.min(1),
  D.map(String),
  D.pick('a'),
  D.withFallback(() => O.none),
  D.readonly,
] as const
export const generic = <A, I>(item: D.DecoderLike<A, I>) => D.object({ items: D.array(item) })
export const derived = [
  toEncoder(user),
  toEq(user),
  toJsonSchema(user),
  toStandardJsonSchema(user),
  toArbitrary(user),
] as const
export const told = pipe(
  D.string.andThen(Number),
  withEncoder((n) => `${n}`),
  withArbitrary(fc.string()),
)
export const old = W.object({ required: { name: W.nullable(W.string) } })

export const narrow = (value: unknown): number => (D.email.is(value) ? value.length : 0)
export const keep = (value: string | undefined) => (D.email.is(value) ? value : value?.trim())

D.object({
  id: D.int,
  // @ts-expect-error: this field is blamed, though TypeScript 7 reports on one overload only
  home: { city: D.string },
})
// @ts-expect-error: a number has no length
pipe(D.number, D.minLength(1))
// @ts-expect-error: the field has another name now
pipe(user, D.pick('born_at'))
// @ts-expect-error: the decoded value is not the wire's
export const wrong: D.Output<typeof user> = wire

export const codec: t.Type<O.Option<Date>, string | null> = toIoTs(D.nullable(D.dateFromIso))
export const fromType: D.Decoder<O.Option<Date>[], (string | null)[]> = fromIoTs(t.array(codec))
export const fromCodec: D.Decoder<string[], string[]> = fromIoTs(C.array(C.string))

const isFree = (name: string) => TE.right<Error, boolean>(name !== 'root')
export const withFreeNames = DT.checkAt(['users', DT.each, 'name'], isFree, 'is taken')
export const team = withFreeNames(D.object({ users: D.array(D.object({ name: D.string })) }))
export const names = pipe(
  D.array(D.string),
  DT.checkAt([DT.each], (name) => isFree(name), 'is taken'),
)
