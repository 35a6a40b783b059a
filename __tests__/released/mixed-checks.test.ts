import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as DT from 'fp-decode/task'
import { type Build, current, releases } from './builds.js'

// A program can add the `checkAt` of one release to a TaskDecoder of another.

const taskOf = ({ folder }: Build): typeof DT =>
  createRequire(join(folder, 'package.json'))('fp-decode/task')

const refusing = (bad: number) => (n: number) => async () =>
  n < 0 ? ({ _tag: 'Left', left: 'down' } as const) : ({ _tag: 'Right', right: n !== bad } as const)

it.each([
  ['after', releases['12dff6c'], current],
  ['before', current, releases['12dff6c']],
])("a check goes %s one of 12dff6c, and a test's Left stays one", async (_, first, second) => {
  const { object, int } = first.library
  const one = taskOf(first).checkAt(['n'], refusing(1), 'is one')(object({ n: int }))
  const both = taskOf(second).checkAt(['n'], refusing(2), 'is two')(one)
  expect(await Promise.all([0, 1, 2, -1, undefined].map((n) => both({ n })()))).toMatchObject([
    { right: { n: 0 } },
    { left: { message: 'n: is one' } },
    { left: { message: 'n: is two' } },
    { left: 'down' },
    { left: { message: 'n: missing, expected a number' } },
  ])
})
