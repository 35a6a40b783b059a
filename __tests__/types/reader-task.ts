import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import * as DRT from 'fp-decode/reader-task'
import * as DT from 'fp-decode/task'
import { flow, pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

const item = D.object({ sku: D.string, count: D.int, gift: D.optional(D.object({ to: D.string })) })
const order = D.object({ email: D.email, items: D.array(item) })
type Item = D.Output<typeof item>
type Order = D.Output<typeof order>
type Sent = D.Input<typeof order>

interface Users {
  readonly users: string[]
}
interface Stock {
  readonly stock: number
}
declare const isAllowed: (email: string) => RTE.ReaderTaskEither<Users, 'users down', boolean>
declare const has: (item: Item) => RTE.ReaderTaskEither<Stock, 'stock down', boolean>
declare const isKnown: (email: string) => TE.TaskEither<'dns down', boolean>

// Environments intersect, and errors unite.

const first = pipe(order, DRT.checkAt(['email'], isAllowed, 'no'))
expectTypeOf(first).toEqualTypeOf<DRT.ReaderTaskDecoder<Order, Sent, 'users down', Users>>()

const afterRefine = pipe(
  order,
  DT.refine(async () => true, 'no'),
  DRT.checkAt(['email'], isAllowed, 'no'),
)
expectTypeOf(afterRefine).toEqualTypeOf<typeof first>()

const placed = pipe(
  order,
  DT.checkAt(['email'], isKnown, 'no'),
  DRT.checkAt(['email'], (email) => isAllowed(email), 'no'),
  DRT.checkAt(['items', DRT.each], has, ({ sku }) => sku, { reportAt: ['count'] }),
  DRT.checkAt(['items', DT.each, 'count'], (count) => RTE.right(count > 0), 'no'),
)
type Down = 'dns down' | 'users down' | 'stock down'
expectTypeOf(placed).toEqualTypeOf<DRT.ReaderTaskDecoder<Order, Sent, Down, Users & Stock>>()

const emailOf = flow(
  placed,
  RTE.map(({ email }) => email),
)
expectTypeOf(emailOf({})).toEqualTypeOf<
  RTE.ReaderTaskEither<Users & Stock, D.DecoderError | Down, string>
>()

// @ts-expect-error: the environment has no stock
placed({})({ users: [] })
// @ts-expect-error: a path is checked after another check too
pipe(first, DRT.checkAt(['mail'], isAllowed, 'no'))
// @ts-expect-error: the test takes another type
pipe(order, DRT.checkAt(['email'], has, 'no'))
// @ts-expect-error: a TaskEither is for `fp-decode/task`
pipe(order, DRT.checkAt(['email'], isKnown, 'no'))
// @ts-expect-error: a step of `fp-decode/task` has no environment to hand on
pipe(first, DT.checkAt(['email'], isKnown, 'no'))
// @ts-expect-error: it is no synchronous decoder
D.array(first)

// Outside a pipe, the test says what it needs.

const inStock = DRT.checkAt(['items', DRT.each], has, 'no', { reportAt: ['count'] })
expectTypeOf(inStock(first)).toEqualTypeOf<
  DRT.ReaderTaskDecoder<Order, Sent, 'users down' | 'stock down', Users & Stock>
>()
// @ts-expect-error: no such field
inStock(item)

// `reportAt` is a path inside the part.

const yes = () => TE.right(true)
const reported = pipe(
  order,
  DT.checkAt(['items', DT.each], ({ sku }) => isKnown(sku), 'no', { reportAt: ['gift', 'to'] }),
  DT.checkAt([], yes, 'no', { reportAt: ['items', 0, 'sku'], rule: 'first' }),
  DT.checkAt([], yes, 'no', { reportAt: [] }),
  DT.checkAt([], yes, 'no', { reportAt: undefined }),
)
expectTypeOf(reported).toEqualTypeOf<DT.TaskDecoder<Order, Sent, 'dns down'>>()

pipe(
  order,
  // @ts-expect-error: no such field
  DT.checkAt(['items', DT.each], yes, 'no', { reportAt: ['cont'] }),
)
pipe(
  order,
  // @ts-expect-error: the path starts at the part
  DT.checkAt(['items', DT.each], yes, 'no', { reportAt: ['email'] }),
)
pipe(
  order,
  // @ts-expect-error: an issue has one place
  DT.checkAt([], yes, 'no', { reportAt: ['items', DT.each] }),
)
// @ts-expect-error: outside a pipe, the test's type has no such field
DRT.checkAt(['items', DRT.each], has, 'no', { reportAt: ['cont'] })

// A host may pass the options of Standard Schema 1.1.

void reported['~standard'].validate({}, { libraryOptions: { locale: 'de' } })
void D.toStandardSchema(reported)['~standard'].validate({}, {})
// An array's `map` passes an index in their place.
void [{}].map(reported['~standard'].validate)
