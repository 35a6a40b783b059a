// npx tsx docs/examples/fetch.ts
// A request as a TaskEither whose Left says which step failed. It starts its own server.
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import * as TE from 'fp-ts/lib/TaskEither.js'

const user = D.object({ name: D.string, email: D.nullable(D.email), joined: D.dateFromIso })

const getJson = <A>(url: string, decoder: D.Decode<A>): TE.TaskEither<Error, A> =>
  pipe(
    TE.tryCatch(() => fetch(url), E.toError),
    TE.filterOrElse(
      ({ ok }) => ok,
      ({ status }) => new Error(`HTTP ${status}`),
    ),
    TE.flatMap((response) => TE.tryCatch(() => response.text(), E.toError)),
    TE.flatMapEither(D.fromJson(decoder)),
  )

const describe = ({ name, email, joined }: D.Output<typeof user>): string =>
  `${name} (${O.getOrElse(() => 'no email')(email)}) joined in ${joined.getUTCFullYear()}`

const bodies = new Map([
  ['/users/1', '{ "name": "Ada", "email": null, "joined": "2024-05-01" }'],
  ['/users/2', '{ "name": "Bob", "email": "bob", "joined": "2024-05-01" }'],
  ['/users/3', '<html>'],
])
const server = createServer(({ url = '' }, response) =>
  response.writeHead(bodies.has(url) ? 200 : 404).end(bodies.get(url)),
)
await once(server.listen(0, '127.0.0.1'), 'listening')
const { port } = server.address() as AddressInfo

for (const id of [1, 2, 3, 4]) {
  const report = pipe(
    getJson(`http://127.0.0.1:${port}/users/${id}`, user),
    TE.match(String, describe),
  )
  console.log(await report())
}
server.close()
