// A typed client for any operation that `fp-decode generate` writes:
//   const send = client('https://api.example.com')
//   send(api.getPet, { params: { id: 7 } }) // TaskEither<Failure, { status: 200, body: Pet } | …>
import type * as D from 'fp-decode'
import { toEncoder } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

type Part = 'params' | 'query' | 'headers' | 'body'

export type Operation = { readonly [P in Part]?: D.Decoder<unknown> } & {
  readonly method: string
  readonly path: string
  readonly mediaType?: string
  readonly responses: Readonly<Record<string, D.Decoder<unknown>>>
}

/** A part may be left out if nothing in it is required. */
type IsOptional<P, A> = (P extends 'body' ? undefined : object) extends A ? true : false

export type Parts<Op extends Operation> = {
  [P in Part & keyof Op]?: D.Output<Op[P]>
} & {
  [P in Part & keyof Op as IsOptional<P, D.Output<Op[P]>> extends true ? never : P]-?: D.Output<
    Op[P]
  >
}

/** `status` is the document's key, such as `200`, `'4XX'` or `'default'`, and `code` is what came. */
export type Answer<Op extends Operation> = {
  [S in keyof Op['responses']]: { status: S; code: number; body: D.Output<Op['responses'][S]> }
}[keyof Op['responses']]

export type Failure =
  | { readonly _tag: 'NoAnswer'; readonly cause: unknown }
  | { readonly _tag: 'Undocumented'; readonly code: number }
  | { readonly _tag: 'Malformed'; readonly code: number; readonly cause: unknown }

/** The encoder calls a nested field `a.b`, and OpenAPI calls it `a[b]`. */
const withBrackets = (form: URLSearchParams, value: object) =>
  new URLSearchParams(
    [...form].map(([name, text]) => [
      name in value
        ? name
        : name.replace(/\[.*?\]|\.([^.[]+)/g, (all, key) => (key ? `[${key}]` : all)),
      text,
    ]),
  )

const toRequest = (base: string, operation: Operation, parts: { [P in Part]?: unknown }) => {
  const encode = (part: Part, value: unknown = parts[part] ?? {}) => {
    const decoder = operation[part]
    const encoded = decoder && toEncoder(decoder)(value)
    return encoded instanceof URLSearchParams ? withBrackets(encoded, Object(value)) : encoded
  }
  const params = new URLSearchParams(encode('params') as URLSearchParams)
  const path = operation.path.replace(/\{(.+?)\}/g, (_, name) =>
    encodeURIComponent(params.get(name) ?? ''),
  )
  if (/\/\.\.?(\/|$)/.test(path)) throw new Error('a path parameter may not be . or ..')
  const url = new URL(base + path)
  url.search = String(encode('query') ?? '')

  const headers = new Headers(encode('headers') as HeadersInit)
  if (parts.body === undefined) return new Request(url, { method: operation.method, headers })
  const { method, mediaType = 'application/json' } = operation
  const body = encode('body', parts.body)
  headers.set('content-type', mediaType)
  return new Request(url, {
    method,
    headers,
    body: /json/.test(mediaType) ? JSON.stringify(body) : (body as BodyInit),
  })
}

const toAnswer = (
  { responses }: Operation,
  response: Response,
  text: string,
): E.Either<Failure, unknown> => {
  const code = response.status
  const status = [code, `${Math.floor(code / 100)}XX`, 'default'].find((key) => key in responses)
  if (status === undefined) return E.left({ _tag: 'Undocumented', code })
  const isJson = text !== '' && /json/.test(response.headers.get('content-type') ?? '')
  return E.tryCatch(
    () => ({
      status,
      code,
      body: responses[status]!.forceDecode(isJson ? JSON.parse(text) : text),
    }),
    (cause) => ({ _tag: 'Malformed', code, cause }),
  )
}

/** Pass a `send` of your own to add a token, a timeout or retries. */
export const client =
  (base: string, send: (request: Request) => Promise<Response> = fetch) =>
  <Op extends Operation>(operation: Op, parts: Parts<Op>): TE.TaskEither<Failure, Answer<Op>> =>
    pipe(
      TE.tryCatch(
        async () => {
          const response = await send(toRequest(base, operation, parts))
          return [response, await response.text()] as const
        },
        (cause): Failure => ({ _tag: 'NoAnswer', cause }),
      ),
      TE.flatMapEither(
        ([response, text]) => toAnswer(operation, response, text) as E.Either<Failure, Answer<Op>>,
      ),
    )
