// npm run demo            decodes GitHub's example payloads, and then a damaged one
// npm run demo -- FILE    decodes your own
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import webhooks from '@octokit/webhooks-examples' with { type: 'json' }
import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as NEA from 'fp-ts/lib/NonEmptyArray.js'
import * as O from 'fp-ts/lib/Option.js'
import { type Event, event } from './github.js'

const or = <A>(fallback: string, show: (a: A) => string) => O.match(() => fallback, show)

const detailsOf = (event: Event): string => {
  switch (event.kind) {
    case 'issues': {
      const { number, title, assignee } = event.issue
      const owner = pipe(
        assignee,
        or('unassigned', (login) => `assigned to ${login}`),
      )
      return `${event.action} #${number} "${title}", ${owner}`
    }
    case 'pull_request': {
      const { number, head, base, closedAt } = event.pullRequest
      const state = pipe(
        closedAt,
        or('open', (date) => `closed ${date.toISOString()}`),
      )
      return `${event.action} #${number}, ${head} into ${base}, ${state}`
    }
    case 'push':
      return `pushed ${event.ref}, ${pipe(
        event.head,
        or('no head', ({ message }) => `at "${message}"`),
      )}`
  }
}

const describe = (event: Event): string =>
  `${event.repository}: ${event.sender} ${detailsOf(event)}`

const summarise = (events: readonly Event[]): string =>
  Object.entries(NEA.groupBy((event: Event) => event.kind)([...events]))
    .map(([kind, group]) => `${group.length} ${kind} events, such as\n  ${describe(group[0])}`)
    .join('\n')

const payloadsOf = (...names: string[]) =>
  webhooks.filter(({ name }) => names.includes(name)).flatMap(({ examples }): object[] => examples)

const tour = (): E.Either<string, string> => {
  const damaged = {
    ...payloadsOf('issues')[0],
    issue: { number: '1', body: null, labels: [{ name: 7 }] },
  }
  const complaint = pipe(event(damaged), E.match(D.drawError, describe))
  return pipe(
    payloadsOf('issues', 'pull_request', 'push'),
    E.traverseArray(event),
    E.bimap(D.drawError, (events) => `${summarise(events)}\n\nA damaged payload:\n${complaint}`),
  )
}

const decodeFile = (file: string): E.Either<string, string> =>
  pipe(
    // npm runs scripts from the package's root, and INIT_CWD is where it was called.
    E.tryCatch(() => readFileSync(resolve(process.env.INIT_CWD ?? '', file)), E.toError),
    E.flatMap(D.fromJson(event)),
    E.bimap(
      ({ message }) => `${file} is no issues, pull_request or push payload:\n${message}`,
      describe,
    ),
  )

pipe(
  O.fromNullable(process.argv[2]),
  O.match(tour, decodeFile),
  E.match((message) => {
    console.error(message)
    process.exitCode = 1
  }, console.log),
)
