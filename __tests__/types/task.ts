import { expectTypeOf } from 'expect-type'
import * as D from 'fp-decode'
import { fromForm, type FormInput } from 'fp-decode/coerce'
import * as DT from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'
import type * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

const item = D.object({ sku: D.string, count: D.int })
const order = pipe(
  D.object({
    email: pipe(D.email, D.brand<'Email'>()),
    items: D.nonEmptyArray(item),
    gift_to: D.optional(D.object({ name: D.string, nick: D.optionalKey(D.string) })),
    stock: D.record(D.nullable(D.int)),
    pair: D.tuple(D.string, D.int),
    tags: D.setFromArray(D.string),
    extra: pipe(D.object({ id: D.int }), D.withRest(D.string)),
    pay: D.oneOf(
      D.object({ by: D.literal('card'), last4: D.string }),
      D.object({ by: D.literal('cash') }),
    ),
  }),
  D.renameKeys({ gift_to: 'giftTo' }),
)
type Order = D.Output<typeof order>
type Item = D.Output<typeof item>

declare const isAllowed: (email: string) => TE.TaskEither<'users down', boolean>
declare const has: (item: Item) => TE.TaskEither<'stock down', boolean>
const yes = TE.right(true)

// The errors of the tests add up, through `refine` and `parse` too.

const placed = pipe(
  fromForm(order),
  DT.checkAt(['email'], (email) => isAllowed(email), 'is blocked'),
  DT.refine(async ({ items }) => items.length < 9, 'too many'),
  DT.checkAt(['items', DT.each], has, ({ sku }) => `no ${sku}`, {
    concurrency: 2,
    rule: 'stock',
    params: { depot: 1 },
  }),
)
expectTypeOf(placed).toEqualTypeOf<DT.TaskDecoder<Order, FormInput, 'users down' | 'stock down'>>()
expectTypeOf(placed('')).toEqualTypeOf<
  TE.TaskEither<D.DecoderError | 'users down' | 'stock down', Order>
>()

const counted = pipe(
  placed,
  DT.parse(({ items }) => TE.right(items.length)),
  DT.checkAt([], (count) => TE.right(count > 0), 'is empty'),
)
expectTypeOf(counted).toEqualTypeOf<
  DT.TaskDecoder<number, FormInput, 'users down' | 'stock down'>
>()

const sure = pipe(
  D.string,
  DT.checkAt([], () => yes, 'no'),
)
expectTypeOf(sure).toEqualTypeOf<DT.TaskDecoder<string, string>>()

// @ts-expect-error: the failures of its tests can't be forgotten
export const forgetful: DT.TaskDecoder<Order> = placed

// What a test is given

pipe(
  order,
  DT.checkAt([], (part) => (expectTypeOf(part).toEqualTypeOf<Order>(), yes), 'no'),
  DT.checkAt(['items', 0], (part) => (expectTypeOf(part).toEqualTypeOf<Item>(), yes), 'no'),
  DT.checkAt(
    ['items', DT.each, 'count'],
    (part) => (expectTypeOf(part).toEqualTypeOf<number>(), yes),
    'no',
  ),
  DT.checkAt(['giftTo', 'nick'], (part) => (expectTypeOf(part).toEqualTypeOf<string>(), yes), 'no'),
  DT.checkAt(['stock', DT.each], (part) => (expectTypeOf(part).toEqualTypeOf<number>(), yes), 'no'),
  DT.checkAt(['pair', 1], (part) => (expectTypeOf(part).toEqualTypeOf<number>(), yes), 'no'),
  DT.checkAt(
    ['extra', DT.each],
    (part) => (expectTypeOf(part).toEqualTypeOf<string | number>(), yes),
    'no',
  ),
  DT.checkAt(['pay', 'last4'], (part) => (expectTypeOf(part).toEqualTypeOf<string>(), yes), 'no'),
)

// A test that asks for less leaves the decoded type as it is.
const loosely = pipe(order, DT.checkAt(['email'], isAllowed, 'no'))
expectTypeOf(loosely).toEqualTypeOf<DT.TaskDecoder<Order, D.Input<typeof order>, 'users down'>>()

// A test may come from a call, and `each` and a path may be kept in variables.
declare const isNot: (bad: string) => typeof isAllowed
const { each } = DT
const skus = ['items', each, 'sku'] as const
const called = pipe(
  order,
  DT.checkAt(['email'], isNot('root'), 'no', { rule: 'taken' }),
  DT.checkAt(skus, isNot('x'), (sku) => sku.trim()),
)
expectTypeOf(called).toEqualTypeOf<typeof loosely>()

// Mistakes

// @ts-expect-error: params are JSON
DT.checkAt([], () => yes, 'no', { params: { at: new Date() } })

pipe(
  order,
  // @ts-expect-error: no such field
  DT.checkAt(['mail'], () => yes, 'no'),
)
pipe(
  order,
  // @ts-expect-error: the sender's name
  DT.checkAt(['gift_to'], () => yes, 'no'),
)
pipe(
  order,
  // @ts-expect-error: `each` is missing
  DT.checkAt(['items', 'sku'], () => yes, 'no'),
)
pipe(
  order,
  // @ts-expect-error: a string has no parts
  DT.checkAt(['email', 'length'], () => yes, 'no'),
)
pipe(
  order,
  // @ts-expect-error: the path goes through an Option by itself
  DT.checkAt(['giftTo', 'value'], () => yes, 'no'),
)
pipe(
  order,
  // @ts-expect-error: past the end of the tuple
  DT.checkAt(['pair', 2], () => yes, 'no'),
)
pipe(
  order,
  // @ts-expect-error: the items of a Set have no place
  DT.checkAt(['tags', DT.each], () => yes, 'no'),
)
// @ts-expect-error: the test takes another type
pipe(order, DT.checkAt(['items', DT.each], isAllowed, 'no'))
pipe(
  order,
  // @ts-expect-error: a Promise doesn't say how it fails
  DT.checkAt(['email'], async () => true, 'no'),
)

// Outside a pipe, the test says what it needs.

const allowed = DT.checkAt(['email'], isAllowed, 'is blocked')
expectTypeOf(allowed(fromForm(order))).toEqualTypeOf<
  DT.TaskDecoder<Order, FormInput, 'users down'>
>()
expectTypeOf(pipe(fromForm(order), allowed)).toEqualTypeOf<
  DT.TaskDecoder<Order, FormInput, 'users down'>
>()
// @ts-expect-error: no such field
allowed(item)
// @ts-expect-error: a field of another type
allowed(D.object({ email: D.int }))

const inRows = DT.checkAt(['items', DT.each, 'sku'], isAllowed, 'is blocked')
expectTypeOf(pipe(order, inRows)).toEqualTypeOf<typeof loosely>()

const inOption = DT.checkAt(['giftTo', 'nick'], isAllowed, 'no')
expectTypeOf(inOption(order)).toEqualTypeOf<typeof loosely>()

// @ts-expect-error: no such field, further down
inRows(D.object({ items: D.array(D.object({ id: D.string })) }))

// Recursion

interface Tree {
  name: string
  children: Tree[]
}
declare const tree: D.Decoder<Tree>
pipe(tree, DT.checkAt(['children', DT.each, 'children', DT.each, 'name'], isAllowed, 'no'))

// In a ReaderTaskEither

interface Env {
  readonly has: typeof has
}
export const decodeOrder =
  (input: unknown): RTE.ReaderTaskEither<Env, D.DecoderError | 'stock down', Order> =>
  (env) =>
    pipe(
      order,
      DT.checkAt(['items', DT.each], (one) => env.has(one), 'not in stock'),
    )(input)
