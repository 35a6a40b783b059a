import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createMemoryHistory } from '@tanstack/history'
import {
  BaseRootRoute,
  BaseRoute,
  createNonReactiveMutableStore,
  createNonReactiveReadonlyStore,
  RouterCore,
} from '@tanstack/router-core'
import * as D from 'fp-decode'
import * as O from 'fp-ts/lib/Option.js'

const search = D.object({ page: D.optional(D.int), since: D.optional(D.dateFromIso) })

const stores = () => ({
  createMutableStore: createNonReactiveMutableStore,
  createReadonlyStore: createNonReactiveReadonlyStore,
  batch: (run) => run(),
})

const open = async (url) => {
  const root = new BaseRootRoute()
  const posts = new BaseRoute({
    getParentRoute: () => root,
    path: '/posts',
    validateSearch: D.toStandardSchema(D.keepInput(search)),
    loaderDeps: ({ search }) => search,
    loader: ({ deps }) => search.forceDecode(deps),
  })
  const history = createMemoryHistory({ initialEntries: [url] })
  const router = new RouterCore({ routeTree: root.addChildren([posts]), history }, stores)
  await router.load()
  return router
}

test('with keepInput, a TanStack route loads decoded values, and its links stay plain', async () => {
  const router = await open('/posts?since=2025-01-31')
  const { status, loaderData } = router.state.matches.at(-1)
  assert.deepEqual(
    [status, loaderData],
    ['success', { page: O.none, since: O.some(new Date('2025-01-31')) }],
  )
  const next = router.buildLocation({ to: '/posts', search: (before) => ({ ...before, page: 2 }) })
  assert.equal(next.href, '/posts?since=2025-01-31&page=2')
})

test('a TanStack route still refuses a bad search', async () => {
  const { status, error } = (await open('/posts?page=x')).state.matches.at(-1)
  assert.equal(status, 'error')
  assert.match(error.message, /expected a number/)
})
