// Programs that pass a function on without calling it, or call it from a generic one. Overloads and
// conditional types are what break these.
import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { toEncoder, withEncoder } from 'fp-decode/encode'
import { toStandardJsonSchema } from 'fp-decode/json-schema'
import * as DT from 'fp-decode/task'
import { flow, pipe } from 'fp-ts/lib/function.js'

const user = D.object({ id: D.int, tags: D.array(D.string) })
type User = D.Output<typeof user>

the(pipe(user, D.toStandardSchema)).toEqualTypeOf<D.StandardSchema<User, User>>()
the([user].map(D.toStandardSchema)).toEqualTypeOf<D.StandardSchema<User, User>[]>()
the([user].map(toStandardJsonSchema)[0]).toEqualTypeOf(toStandardJsonSchema(user))
export const schemaOf = <A, I>(decoder: D.Decoder<A, I>): D.StandardSchema<I, A> =>
  D.toStandardSchema(decoder)

const free = pipe(
  user,
  DT.refine(async () => true, 'is taken'),
)
the(pipe(free, D.toStandardSchema)['~standard']).toEqualTypeOf(free['~standard'])

const usersWith = <F extends Record<string, D.Decoder<unknown>>>(fields: F) =>
  D.array(pipe(user, D.extend(fields)))
the(usersWith({ name: D.string }).forceDecode([])).toEqualTypeOf<
  { id: number; tags: string[]; name: string }[]
>()

const idWith = <Data extends D.Decoder<unknown>>(data: Data) =>
  pipe(
    user,
    D.extend({ data }),
    D.omit('tags'),
    D.map(({ id }) => id),
  )
the(idWith(D.string).forceDecode({})).toEqualTypeOf<number>()
the(pipe({ name: D.string }, D.extend)(user).forceDecode({}).name).toEqualTypeOf<string>()

type Empty = D.Output<typeof D.Do>
export const named = <K extends string, A>(
  name: Exclude<K, never>,
  item: D.Decoder<A>,
): D.Decoder<Record<K, A>> => pipe(D.Do, D.apS<K, Empty, A, unknown>(name, item))
export const lengthAt = <K extends string>(name: Exclude<K, keyof User>): D.Decoder<number> =>
  pipe(
    user,
    D.bind<K, User, string, unknown>(name, () => D.string),
    D.map((value) => value.id + value[name].length),
  )

const stored = pipe(
  D.fromJson(user),
  withEncoder(flow(toEncoder(user), (wire) => JSON.stringify(wire))),
)
the(stored.forceDecode('')).toEqualTypeOf<User>()

type Expression = [string, ...Expression[]]
declare const expression: D.Decoder<Expression>
toEncoder(expression)(['not', ['true']])
