// npx tsx docs/examples/hono.ts
// A route that answers 400 with the errors of each field.
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { Hono } from 'hono'

const signUp = pipe(
  D.object({
    email: D.email,
    password: pipe(D.string, D.minLength(12), D.sensitive),
    nickname: D.optional(D.string),
  }),
  D.strict,
  D.fromJson,
)

const app = new Hono().post('/users', async (context) =>
  pipe(
    signUp(await context.req.text()),
    E.matchW(
      (error) => context.json({ errors: D.fieldErrors(error) }, 400),
      ({ email, nickname }) => context.json({ hello: O.getOrElse(() => email)(nickname) }, 201),
    ),
  ),
)

for (const body of [
  { email: 'ada@example.com', password: 'correct horse battery', nickname: 'Ada' },
  { email: 'ada', password: 'hunter2', admin: true },
]) {
  const response = await app.request('/users', { method: 'POST', body: JSON.stringify(body) })
  console.log(response.status, await response.text())
}
