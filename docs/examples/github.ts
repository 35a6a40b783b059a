// GitHub's issues, pull_request and push webhooks, as a domain model with Options and Dates.
import * as D from 'fp-decode'
import { pipe } from 'fp-ts/lib/function.js'

const login = D.field('login', D.string)

const source = {
  repository: D.field('full_name', D.string),
  sender: login,
}

const issue = D.object({
  number: D.int,
  title: D.string,
  body: D.nullable(D.string),
  assignee: D.nullish(login),
  labels: pipe(
    D.array(D.field('name', D.string)),
    D.withDefault(() => []),
  ),
})

const pullRequest = pipe(
  D.object({
    number: D.int,
    title: D.string,
    head: D.field('ref', D.string),
    base: D.field('ref', D.string),
    closed_at: D.nullable(D.dateFromIso),
  }),
  D.renameKeys({ closed_at: 'closedAt' }),
)

const commit = D.object({ id: D.string, message: D.string, timestamp: D.dateFromIso })

// The payloads don't name their event, so `oneOf` tells them apart by their fields.
export const event = D.oneOf(
  D.object({ kind: D.succeed('issues'), action: D.string, issue, ...source }),
  pipe(
    D.object({
      kind: D.succeed('pull_request'),
      action: D.string,
      pull_request: pullRequest,
      ...source,
    }),
    D.renameKeys({ pull_request: 'pullRequest' }),
  ),
  pipe(
    D.object({
      kind: D.succeed('push'),
      ref: D.string,
      commits: D.array(commit),
      head_commit: D.nullable(commit),
      ...source,
    }),
    D.renameKeys({ head_commit: 'head' }),
  ),
)

export type Event = D.Output<typeof event>
