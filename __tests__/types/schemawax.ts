import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import * as W from 'fp-decode/schemawax'
import type * as theirs from 'schemawax'

the<typeof W>().toExtend<typeof theirs>()

const user = W.object({
  required: { name: W.nullable(W.string), point: W.tuple(W.number, W.literal('m')) },
  optional: { id: W.oneOf(W.string, W.number) },
})
the(user.forceDecode(0)).toEqualTypeOf<{
  name: string | null
  point: [number, 'm']
  id?: string | number
}>()
the(W.literalUnion('a', 1).decode(0)).toEqualTypeOf<'a' | 1 | null>()
the(W.string.validate(0)).toEqualTypeOf<W.ValidationResult<string>>()
the(new W.DecoderError()).toExtend<SyntaxError & { path: string[] }>()

the(W.object({ required: { a: W.string } }).forceDecode(0)).toEqualTypeOf<{ a: string }>()

interface Category {
  name: string
  children: Category[]
  note?: string
}
export const category: W.Decoder<Category> = W.object({
  required: { name: W.string, children: W.array(W.recursive(() => category)) },
})
export const sparse: W.Decoder<{ note?: string }> = W.object({ optional: { note: W.string } })

export const enumOf = <E extends Record<string, string | number>>(someEnum: E) =>
  W.literalUnion(...Object.values(someEnum)) as W.Decoder<E[keyof E]>

export const response = <T>(data: W.Decoder<T>) => W.object({ required: { data } })
the(response(W.number).forceDecode(0).data).toEqualTypeOf<number>()

the(W.fromSchemawax(W.string)).toEqualTypeOf<D.Decoder<string>>()
the(W.toSchemawax(D.dateFromIso)).toEqualTypeOf<W.Decoder<Date>>()

// @ts-expect-error: the two kinds of decoder don't mix unconverted
D.array(W.string)
// @ts-expect-error: the two kinds of decoder don't mix unconverted
W.array(D.string)
