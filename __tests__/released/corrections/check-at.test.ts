import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as D from 'fp-decode'
import type * as DT from 'fp-decode/task'
import { type Build, current, releases } from '../builds.js'

// The results of `checkAt` that 12dff6c had wrong. No recipe has a check, so each is an example, in which
// every part is refused. `*` stands for `each`.

interface Correction {
  readonly name: string
  readonly decoder: (D: Build['library']) => D.Decoder<unknown>
  readonly path: readonly (string | number)[]
  readonly input: unknown
  /** The error's text, or nothing for a Right. */
  readonly before: string | undefined
  readonly after: string
}

const corrections: Correction[] = [
  {
    name: 'no item is tested in a list that is too long',
    decoder: (D) => D.maxLength(1)(D.array(D.int)),
    path: ['*'],
    input: [1, 2],
    before: 'expected at most 1 item, got 2\n[0]: no\n[1]: no',
    after: 'expected at most 1 item, got 2',
  },
  {
    name: 'a record that imitates an Option behind a transform gets past no check',
    decoder: (D) => D.record(D.string).andThen((files) => files),
    path: ['*'],
    input: { _tag: 'Some', value: 'evil' },
    before: undefined,
    after: 'could not be checked',
  },
  {
    name: 'a kept form is read as the form reads it',
    decoder: (D) => D.keepInput(D.fromForm!(D.object({ a: D.string }))),
    path: ['a'],
    input: new URLSearchParams('a=x'),
    before: undefined,
    after: 'a: no',
  },
  {
    name: 'a value with its data behind methods gets past no check',
    decoder: (D) => D.unknown,
    path: ['a'],
    input: new Map([['a', 'x']]),
    before: undefined,
    after: 'could not be checked',
  },
  {
    name: 'a row is found though it has a field that differs from one decode to the next',
    decoder: (D) =>
      D.array(D.object({ id: D.withDefault(Math.random)(D.number), sku: D.string })).andThen(
        (rows) => rows.filter(({ sku }) => sku !== ''),
      ),
    path: ['*', 'sku'],
    input: [{ sku: '' }, { sku: 'a' }],
    before: '[0].sku: no',
    after: '[1].sku: no',
  },
  {
    name: "an entry of keyValuePairs is reported at the sender's key",
    decoder: (D) => D.keyValuePairs(D.int),
    path: ['*', 1],
    input: { a: 1 },
    before: '[0][1]: no',
    after: 'a: no',
  },
  {
    name: "a part of attempt's Either is reported at the input",
    decoder: (D) => D.array(D.attempt(D.int)),
    path: ['*', 'right'],
    input: [1],
    before: '[0].right: no',
    after: '[0]: no',
  },
]

const messageOf = async (build: Build, { decoder, path, input }: Correction) => {
  const task: typeof DT = createRequire(join(build.folder, 'package.json'))('fp-decode/task')
  const segments = path.map((segment) => (segment === '*' ? task.each : segment))
  const refuse = () => async () => ({ _tag: 'Right', right: false }) as const
  const result = await task.checkAt(segments as [], refuse, 'no')(decoder(build.library))(input)()
  return result._tag === 'Left' ? result.left.message : undefined
}

it.each(corrections)('$name', async (correction) => {
  expect(await messageOf(releases['12dff6c'], correction)).toBe(correction.before)
  expect(await messageOf(current, correction)).toBe(correction.after)
})
