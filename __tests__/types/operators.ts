import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Kind } from 'fp-ts/HKT'
import * as O from 'fp-ts/lib/Option.js'
import { bare, sides } from './support.js'

type Role = 'admin' | 'guest'
const role = D.literalUnion('admin', 'guest')
const count = D.intFromString

the(
  sides(
    pipe(
      count,
      D.map((n) => n.toFixed()),
    ),
  ),
).toEqualTypeOf<[string, string]>()
the(
  sides(
    pipe(
      bare,
      D.minLength(1),
      D.map((text) => text.length),
    ),
  ),
).toEqualTypeOf<[number, unknown]>()
the(
  sides(
    pipe(
      D.url,
      D.imap(
        (text) => new URL(text),
        (url) => url.href,
      ),
    ),
  ),
).toEqualTypeOf<[URL, string]>()
the(
  sides(
    pipe(
      count,
      D.parse((n) => (n ? E.right([n]) : E.left('no'))),
    ),
  ),
).toEqualTypeOf<[number[], string]>()
the(sides(pipe(count, D.compose(D.dateFromUnixMillis)))).toEqualTypeOf<[Date, string]>()
the(
  sides(
    pipe(
      D.string,
      D.flatMap((text) => (text ? count : D.dateFromIso)),
    ),
  ),
).toEqualTypeOf<[number | Date, string]>()
the(D.chain).toEqualTypeOf(D.flatMap)
the(
  sides(
    pipe(
      D.boolean,
      D.alt(() => count),
    ),
  ),
).toEqualTypeOf<[boolean | number, boolean | string]>()

the(
  sides(
    pipe(
      D.string,
      D.refine((text): text is Role => !!text, ''),
    ),
  ),
).toEqualTypeOf<[Role, string]>()
the(
  sides(
    pipe(
      count,
      D.refine((n) => n > 0, ''),
    ),
  ),
).toEqualTypeOf<[number, string]>()
the(
  sides(
    pipe(
      role,
      D.refine((text: string) => !!text, ''),
    ),
  ),
).toEqualTypeOf<[Role, Role]>()
the(sides(pipe(count, D.min(0), D.max(9), D.multipleOf(3)))).toEqualTypeOf<[number, string]>()
the(sides(pipe(role, D.maxLength(9), D.pattern(/a/)))).toEqualTypeOf<[Role, Role]>()
the(
  sides(
    pipe(
      count,
      D.withMessage((issue) => issue.code),
      D.sensitive,
      D.annotate({}),
    ),
  ),
).toEqualTypeOf<[number, string]>()
the(sides(pipe(D.string, D.brand<'Id'>()))).toEqualTypeOf<[string & D.Brand<'Id'>, string]>()
the<string & D.Brand<'Id'>>().not.toExtend<string & D.Brand<'Other'>>()
the(sides(pipe(D.array(count), D.readonly))).toEqualTypeOf<[readonly number[], string[]]>()
the(sides(pipe(D.setFromArray(count), D.readonly))).toEqualTypeOf<[ReadonlySet<number>, string[]]>()

the(
  sides(
    pipe(
      role,
      D.withDefault(() => 'guest'),
    ),
  ),
).toEqualTypeOf<[Role, Role | undefined]>()
the(
  sides(
    pipe(
      D.array(count),
      D.withDefault(() => []),
    ),
  ),
).toEqualTypeOf<[number[], string[] | undefined]>()
const labels = pipe(
  D.setFromArray(D.string),
  D.withDefault(() => new Set()),
)
the(labels.forceDecode(0)).toEqualTypeOf<Set<string>>()
const access = pipe(
  D.object({ role }),
  D.withDefault(() => ({ role: 'guest' })),
)
the(access.forceDecode(0)).toEqualTypeOf<{ role: Role }>()
the(
  sides(
    pipe(
      D.nullable(count),
      D.withFallback(() => O.none),
    ),
  ),
).toEqualTypeOf<[O.Option<number>, unknown]>()
the(
  sides(
    pipe(
      count,
      D.withFallback((error) => error.path),
    ),
  ),
).toEqualTypeOf<[number | (string | number)[], unknown]>()
the(sides(pipe(count, D.attempt))).toEqualTypeOf<[E.Either<D.DecoderError, number>, unknown]>()

const user = D.object({ id: D.int, user_age: count })
const renamed = pipe(user, D.renameKeys({ user_age: 'age' }))
the(sides(pipe(user, D.omit('id'), D.partial, D.strict))).toEqualTypeOf<
  [{ user_age?: number }, { user_age?: string }]
>()
the(sides(renamed)).toEqualTypeOf<[{ id: number; age: number }, { id: number; user_age: string }]>()
the(sides(pipe(renamed, D.annotate({}), D.pick('age')))).toEqualTypeOf<
  [{ age: number }, { user_age: string }]
>()
the(sides(pipe(renamed, D.extend({ age: D.boolean })))).toEqualTypeOf<
  [{ id: number; age: boolean }, { id: number; age: boolean }]
>()
the(sides(pipe(user, D.loose, D.omit('user_age')))[0]).toEqualTypeOf<{
  id: number
  [key: string]: unknown
}>()
the(sides(D.strict(D.tuple(count)))).toEqualTypeOf<[[number], [string]]>()

the(
  sides(
    pipe(
      D.Do,
      D.apS('a', D.field('x', count)),
      D.bind('b', ({ a }) => D.field('y', D.min(a)(D.int))),
    ),
  ),
).toEqualTypeOf<[{ a: number; b: number }, { x: string; y: number }]>()

the<Kind<D.URI, number>>().toEqualTypeOf<D.Decoder<number>>()
the(sides(sequenceS(D.Applicative)({ a: count }))[0]).toEqualTypeOf<{ a: number }>()
the(sides(sequenceT(D.Monad)(count, role))[0]).toEqualTypeOf<[number, Role]>()
the(A.traverse(D.Applicative)((key: string) => D.field(key, count))([])).toEqualTypeOf<
  D.Decoder<number[]>
>()
the(D.Functor.map(count, String)).toEqualTypeOf<D.Decoder<string>>()
the(D.Alt.alt(count, () => D.number)).toEqualTypeOf<D.Decoder<number>>()

the(D.drawError).returns.toBeString()
the(D.fieldErrors).returns.toEqualTypeOf<Record<string, string[]>>()
the(D.toStandardSchema(count)).toEqualTypeOf<D.StandardSchema<string, number>>()

const refined = pipe(
  user,
  D.refine(({ id }) => id > 0, ''),
)
// @ts-expect-error: a number has no length
pipe(D.number, D.minLength(1))
// @ts-expect-error: a check is on the decoded value
pipe(count, D.pattern(/1/))
// @ts-expect-error: a string has no bounds
pipe(D.string, D.min(1))
// @ts-expect-error: the check would be dropped
pipe(refined, D.pick('id'))
// @ts-expect-error: the check would be dropped
pipe(refined, D.extend({}))
// @ts-expect-error: a union has no fields
pipe(D.oneOf(user, user), D.omit('id'))
// @ts-expect-error: an array has no unknown keys
pipe(D.array(user), D.strict)
// @ts-expect-error: the field has another name now
pipe(renamed, D.pick('user_age'))
// @ts-expect-error: there is no such field
pipe(user, D.renameKeys({ name: 'title' }))
// @ts-expect-error: the name is taken
pipe(D.Do, D.apS('a', count), D.apS('a', count))
