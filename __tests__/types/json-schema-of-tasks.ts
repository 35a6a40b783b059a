import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec'
import { expectTypeOf as the } from 'expect-type'
import * as D from 'fp-decode'
import {
  type StandardJsonSchema,
  toJsonSchema,
  toOpenApiParameters,
  toOpenApiSchemas,
  toStandardJsonSchema,
} from 'fp-decode/json-schema'
import type { ReaderTaskDecoder } from 'fp-decode/reader-task'
import type { TaskDecoder } from 'fp-decode/task'
import { pipe } from 'fp-ts/lib/function.js'

declare const task: TaskDecoder<Date, string, 'down'>
declare const readerTask: ReaderTaskDecoder<Date, string, 'down', { db: 1 }>

const ofTask = pipe(task, toStandardJsonSchema)
the(ofTask).toExtend<StandardSchemaV1<string, Date> & StandardJSONSchemaV1<string, Date>>()
the(ofTask['~standard'].validate('')).toExtend<Promise<unknown>>()

const ofReaderTask = toStandardJsonSchema(readerTask, { profile: 'request' })
the(ofReaderTask).toExtend<StandardJSONSchemaV1<string, Date>>()
the(ofReaderTask).not.toExtend<StandardSchemaV1>()

toJsonSchema(task, { profile: 'request' })
toOpenApiSchemas({ task, readerTask }, { version: '3.1', profile: 'request' })
toOpenApiParameters(readerTask, { in: 'header', version: '3.1', profile: 'request' })

// What compiled before a TaskDecoder could be passed still does.
type OfDate = StandardJsonSchema<string, Date>
the([D.dateFromIso].map(toStandardJsonSchema)).toEqualTypeOf<OfDate[]>()
the(toStandardJsonSchema<Date, string>(D.dateFromIso)).toEqualTypeOf<OfDate>()
the<ReturnType<typeof toStandardJsonSchema>>().toEqualTypeOf<StandardJsonSchema<unknown, unknown>>()
export const generic = <A, I>(one: D.DecoderLike<A, I>): StandardJsonSchema<I, A> =>
  toStandardJsonSchema(one)
export const bounded = <T extends D.Decoder<Date, string>>(one: T): OfDate =>
  toStandardJsonSchema(one)

// @ts-expect-error: a parameter is never encoded
toOpenApiParameters(task, { in: 'query', version: '3.1', profile: 'encoded' })
