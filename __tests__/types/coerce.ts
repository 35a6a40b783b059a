import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import { commaSeparated, flag, type FormInput, fromEnv, fromForm, fromRow } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
import { bare, sides } from './support.js'

const search = D.object({ page: D.int, since: D.optional(D.date) })
type Search = { page: number; since: Option<Date> }

the(sides(fromForm(search))).toEqualTypeOf<[Search, FormInput]>()
the(sides(pipe(search, D.strict, fromForm))).toEqualTypeOf<[Search, FormInput]>()
the(sides(fromForm(bare))).toEqualTypeOf<[string, FormInput]>()
the(sides(pipe(search, fromEnv))).toEqualTypeOf<[Search, { readonly [name: string]: unknown }]>()
the(toEncoder(fromForm(search))).returns.toEqualTypeOf<FormInput>()

the(sides(pipe(search, fromRow))).toEqualTypeOf<[Search, { readonly [heading: string]: unknown }]>()
the(sides(flag)).toEqualTypeOf<[boolean, boolean]>()
the(sides(commaSeparated(D.int))).toEqualTypeOf<[number[], string | readonly number[]]>()
the(sides(pipe(D.int, commaSeparated, D.minLength(1)))).toEqualTypeOf<
  [number[], string | readonly number[]]
>()

the<FormData | URLSearchParams | string | Record<string, string[]>>().toExtend<FormInput>()
the(process.env).toExtend<D.Input<ReturnType<typeof fromEnv>>>()
the<number>().not.toExtend<FormInput>()

// @ts-expect-error: it takes a decoder, not its fields
fromForm({ page: D.int })
// @ts-expect-error: it takes the decoder of an item
commaSeparated(',')
// @ts-expect-error: the object operators go before it
D.strict(fromForm(search))
