import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'

declare const unknown: unknown
declare const text: string
declare const either: string | number
declare const absent: 'a' | null | undefined

const refined = D.regex(/a/)
const annotated: D.Decoder<{ a: string }> = D.object({ a: D.string })

// It narrows to the input, since the value that it tested was not transformed.
if (D.nullable(D.string).is(unknown)) the(unknown).toEqualTypeOf<string | null>()

const length = D.string.andThen((text) => text.length)
if (length.is(unknown)) the(unknown).toEqualTypeOf<string>()
if (D.nullable(refined).is(absent)) the(absent).toEqualTypeOf<('a' & D.Accepted) | null>()

// An exact decoder rules its type out.
if (D.string.is(either)) the(either).toEqualTypeOf<string>()
else the(either).toEqualTypeOf<number>()

// Any other may have refused a value of the right type.
if (refined.is(either)) the(either).toEqualTypeOf<string & D.Accepted>()
else the(either).toEqualTypeOf<string | number>()
if (!refined.is(text)) the(text).toEqualTypeOf<string>()

// With an unknown input type there is nothing to narrow to, and the false branch is not `never`.
if (annotated.is(unknown)) the(unknown).toBeUnknown()
else the(unknown).toBeUnknown()
if (!annotated.is(text)) the(text).toEqualTypeOf<string>()

the([unknown].filter(refined.is)).toEqualTypeOf<string[]>()
the([either].filter(D.string.is)).toEqualTypeOf<string[]>()
the(refined.is).toExtend<(input: unknown) => input is string>()

// An array's type doesn't say which values it has.
if (!D.literalUnion(...text.split(' ')).is(text)) the(text).toEqualTypeOf<string>()
