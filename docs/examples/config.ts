// API_KEY=0123456789abcdef PORT=8080 npx tsx docs/examples/config.ts
// Or, from a file: node --env-file=.env --import tsx docs/examples/config.ts
// Configuration from the environment, with defaults, and errors that show no value.
import * as D from 'fp-decode'
import { fromEnv } from 'fp-decode/coerce'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'

const config = pipe(
  D.object({
    PORT: pipe(
      D.int,
      D.min(1),
      D.max(65535),
      D.withDefault(() => 3000),
    ),
    VERBOSE: pipe(
      D.boolean,
      D.withDefault(() => false),
    ),
    WEBHOOK_URL: D.optional(D.url),
    API_KEY: pipe(D.string, D.minLength(16)),
  }),
  D.renameKeys({ PORT: 'port', VERBOSE: 'verbose', WEBHOOK_URL: 'webhook', API_KEY: 'apiKey' }),
  fromEnv,
)

pipe(
  config(process.env),
  E.match(
    (error) => {
      console.error(error.message)
      process.exitCode = 1
    },
    ({ port, verbose, webhook }) =>
      console.log(`port ${port}, verbose ${verbose}, webhook ${O.getOrElse(() => 'off')(webhook)}`),
  ),
)
