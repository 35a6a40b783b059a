import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { nest, subject, throwing } from '../support/check.js'
import { checkAt, failure, refusingAll } from './support.js'

// When the tests of `checkAt` run, and what comes of their answers.

const { each } = DT
const order = subject(D.object({ name: D.string, age: D.int, items: D.array(D.int) }))
const list = subject(D.array(D.int))
const good = { name: 'Ada', age: 36, items: [1, 2, 3] }
const upTo = (length: number) => Array.from({ length }, (_, index) => index)
const [yes, no] = [() => TE.right(true), () => TE.right(false)]
const turn = () => new Promise((resolve) => setImmediate(resolve))

/** A test whose calls wait until they are answered. */
const manual = () => {
  const calls: ((answer: E.Either<string, boolean>) => void)[] = []
  const test = (): TE.TaskEither<string, boolean> => () => new Promise((end) => calls.push(end))
  return { calls, test }
}

it('decodes a valid input once, and tests each place once, when the Task is called', async () => {
  const [decoded, tested] = [jest.fn(() => true), jest.fn(yes)]
  const checked = pipe(
    subject(D.array(pipe(D.int, D.refine(decoded, 'unused')))),
    DT.checkAt([each], tested, 'no'),
  )
  const task = checked([1, 1, 2])
  await turn()
  expect(decoded).not.toHaveBeenCalled()
  expect(await task()).toEqual(E.right([1, 1, 2]))
  expect(decoded).toHaveBeenCalledTimes(3)
  expect(tested.mock.calls).toEqual([[1], [1], [2]])
})

it("lists the decoder's issues and then each check's, whichever answers first", async () => {
  const [names, items] = [manual(), manual()]
  const checked = pipe(
    order,
    DT.checkAt(['name'], names.test, 'is taken'),
    DT.checkAt(['items', each], items.test, (item) => `no ${item}`),
  )
  const result = checked({ ...good, age: 'x' })()
  await turn()
  expect([names.calls.length, items.calls.length]).toEqual([1, 3])
  for (const end of [...names.calls, ...items.calls].reverse()) end(E.right(false))
  expect(await result).toMatchObject({
    left: {
      message:
        'age: expected a number, got "x"\nname: is taken\nitems[0]: no 1\nitems[1]: no 2\nitems[2]: no 3',
    },
  })
})

it.each([
  [undefined, 8],
  [1, 1],
  [Infinity, 20],
])('with a concurrency of %s, has %d tests under way', async (concurrency, most) => {
  let [running, seen, calls] = [0, 0, 0]
  const test = () => async () => {
    calls++
    seen = Math.max(seen, ++running)
    await turn()
    running--
    return E.right(true)
  }
  await pipe(list, DT.checkAt([each], test, 'no', { concurrency }))(upTo(20))()
  expect([seen, calls]).toEqual([most, 20])
})

describe('a full error', () => {
  it('stops the tests', async () => {
    const { tested, lines } = await refusingAll(list, [each], upTo(10_000))
    expect(tested.length).toBeLessThan(108)
    expect(lines).toEqual([...upTo(100).map((at) => `[${at}]: no`), 'stopped at 100 issues'])
  })

  it('from the decoder lets none start', async () => {
    expect((await refusingAll(list, [each], [1, ...upTo(100).map(String)])).tested).toEqual([])
  })

  it('is a limit too', async () => {
    const deep: D.Decoder<unknown> = D.recursive(() => D.array(deep), { maxDepth: 3 })
    const input = { a: 1, deep: nest(9, [], (inner) => [inner]) }
    expect((await refusingAll(D.object({ a: D.int, deep }), ['a'], input)).tested).toEqual([])
  })
})

it('runs the decoder a bounded number of times for each of 10,000 items', async () => {
  let runs = 0
  const item = pipe(
    D.int,
    D.refine(() => ++runs > 0, 'unused'),
  )
  const rows = D.fromJson(D.oneOf(D.object({ a: D.int }), D.object({ items: D.array(item) })))
  const checked = checkAt(
    ['items', each],
    (n: number) => TE.right(n % 200 > 0),
    'no',
  )(subject(rows))
  const error = await failure(checked, JSON.stringify({ items: [...upTo(10_000), 'x'] }))
  expect(error.issues).toHaveLength(51)
  expect(runs).toBe(30_000)
})

describe("a test's Left", () => {
  it.each([{ down: true }, new D.DecoderError('a bad row'), undefined])(
    'is the result, and what validate rejects with (%#)',
    async (down) => {
      const checked = pipe(
        order,
        DT.checkAt(['name'], no, 'is taken'),
        DT.checkAt(['items', each], () => TE.left(down), 'no'),
      )
      const input = { ...good, age: 'x' }
      expect(
        pipe(
          await checked(input)(),
          E.swap,
          E.getOrElseW(() => 'a Right'),
        ),
      ).toBe(down)
      await expect(checked['~standard'].validate(input)).rejects.toBe(down)
      await expect(D.toStandardSchema(checked)['~standard'].validate(input)).rejects.toBe(down)
    },
  )

  it('lets no more start, and waits for those under way', async () => {
    const [{ calls, test }, after, ended] = [manual(), jest.fn(async () => true), jest.fn()]
    const checked = pipe(
      list,
      DT.checkAt([each], test, 'no', { concurrency: 2 }),
      DT.refine(after, 'no'),
    )
    void checked(upTo(9))().then(ended)
    await turn()
    calls[1](E.left('down'))
    await turn()
    expect(ended).not.toHaveBeenCalled()
    calls[0](E.right(true))
    await turn()
    expect(ended).toHaveBeenCalledWith(E.left('down'))
    expect(calls).toHaveLength(2)
    expect(after).not.toHaveBeenCalled()
  })
})

describe('a throw', () => {
  const cause = new Error('connect ECONNREFUSED')
  const thrown = { code: 'thrown', path: ['name'], message: 'could not be checked' }

  it.each([
    ['in the test', throwing(cause), 'no'],
    ['in its Task', () => () => Promise.reject(cause), 'no'],
    ['in a Promise given by mistake', () => Promise.reject(cause), 'no'],
    ['in the message', no, throwing(cause)],
  ])('%s is an issue that quotes nothing', async (_, test, message) => {
    const error = await failure(checkAt(['name'], test as never, message)(order), good)
    expect(error.issues).toEqual([thrown])
    expect(error.issues[0].cause).toBe(cause)
    expect(JSON.stringify(error) + error.message).not.toContain('ECONNREFUSED')
  })

  it.each([() => true, async () => true, () => async () => true, () => TE.right('yes')])(
    'stands for an answer of the wrong type (%#)',
    async (test) => {
      const { issues } = await failure(checkAt(['name'], test as never, 'no')(order), good)
      expect(issues).toEqual([thrown])
      expect(String(issues[0].cause)).toMatch(/^TypeError: .*checkAt: the (test|Task) must give/)
    },
  )
})

describe('with refine and parse', () => {
  const checked = pipe(
    order,
    DT.checkAt(['name'], (name) => TE.right(name !== 'root'), 'is taken'),
    DT.refine(async ({ age }) => age >= 18, 'too young'),
    DT.checkAt(['items', each], (item) => TE.right(item > 0), 'is sold out'),
    DT.parse(({ name, items }) => TE.right({ name, count: items.length })),
    DT.checkAt(['count'], (count) => TE.right(count > 1), 'too few'),
  )

  it('gives the last value', async () => {
    expect(await checked(good)()).toEqual(E.right({ name: 'Ada', count: 3 }))
  })

  it.each([
    [{ name: 'root', age: 1, items: [0] }, 'name: is taken\nitems[0]: is sold out'],
    [{ age: 1, items: [0] }, 'too young\nitems[0]: is sold out'],
    [{ age: null, items: [0] }, 'age: expected a number, got null\nitems[0]: is sold out'],
    [{ items: [1] }, 'count: too few'],
  ])('runs them only if nothing has failed, and waits for parse: %j', async (input, message) => {
    expect((await failure(checked, { ...good, ...input })).message).toBe(message)
  })
})

it.each(['is taken', () => 'is taken'])(
  'gives its issue a rule and params (%#)',
  async (message) => {
    const rule = { rule: 'taken', params: { since: 2020 } }
    const { issues } = await failure(pipe(order, DT.checkAt(['name'], no, message, rule)), good)
    expect(issues).toEqual([{ code: 'custom', path: ['name'], message: 'is taken', ...rule }])
  },
)

it('finds the row of an item that parse has moved', async () => {
  const checked = pipe(
    list,
    DT.parse((items) => TE.right(items.filter((item) => item > 0))),
    DT.checkAt([each], no, 'no'),
  )
  expect((await failure(checked, [0, 0, 5])).message).toBe('[2]: no')
})

it('reads each moved item a bounded number of times, however many issues there are', async () => {
  let reads = 0
  const counting = (n: number) =>
    Object.defineProperty({ n }, 'seen', { get: () => void reads++, enumerable: true })
  const reversed = pipe(
    D.array(pipe(D.int, D.map(counting))),
    D.map((items) => [...items].reverse()),
  )
  const checked = pipe(
    subject(reversed),
    DT.checkAt([each, 'n'], (n) => TE.right(n % 200 > 0), 'no'),
  )
  const { issues } = await failure(checked, upTo(10_000))
  expect(issues.map(({ path }) => path[0])).toEqual(upTo(50).map((at) => 9800 - 200 * at))
  expect(reads).toBe(20_000)
})

it('keeps the index of a transformed item that has a cycle', async () => {
  const cyclic: unknown[] = []
  cyclic.push(cyclic)
  const checked = checkAt(
    [each],
    no,
    'no',
  )(
    subject(
      pipe(
        D.array(D.unknown),
        D.map((items) => [...items]),
      ),
    ),
  )
  expect((await failure(checked, [1, cyclic])).message).toBe('[0]: no\n[1]: no')
})

it('leaves the decoder that it extends as it was', async () => {
  const base = pipe(order, DT.checkAt(['name'], yes, 'no'))
  expect((await failure(pipe(base, DT.checkAt(['age'], no, 'no')), good)).message).toBe('age: no')
  expect(await base(good)()).toEqual(E.right(good))
})

it('takes a value with a `then` for a value', async () => {
  const value = { then: throwing('awaited') }
  const result = await checkAt([], yes, 'no')(subject(D.unknown))(value)()
  expect(E.isRight(result) && result.right === value).toBe(true)
})

it.each([
  [['name', yes, 'no'], 'pass a path'],
  [[[null], yes, 'no'], 'pass a path'],
  [[[], true, 'no'], 'checkAt'],
  [[[], yes], 'pass the message'],
  [[[], yes, 'no', 4], 'pass options'],
  [[[], yes, 'no', { concurrency: 0 }], 'pass a concurrency'],
])('refuses the arguments %j', (given, advice) => {
  expect(() => (checkAt as (...all: unknown[]) => unknown)(...given)).toThrow(advice)
})
