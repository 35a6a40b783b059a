import * as D from 'fp-decode'
import * as DRT from 'fp-decode/reader-task'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { errorOf, subject, throwing } from '../support/check.js'

const item = D.camelCaseKeys(D.object({ sku: D.string, unit_count: D.int }))
const order = subject(D.object({ name: D.string, items: D.array(item) }))
const sent = { name: 'ada', items: [{ sku: 'tea', unit_count: 2 }] }

const isFree = (name: string) => RTE.asks((env: { taken: string }) => name !== env.taken)
const isInStock = ({ unitCount }: D.Output<typeof item>) =>
  RTE.asks((env: { stock: number }) => unitCount <= env.stock)

const checked = pipe(
  order,
  DRT.checkAt(['name'], isFree, 'is taken'),
  DRT.checkAt(['items', DRT.each], isInStock, 'too many', { reportAt: ['unitCount'] }),
)

it('gives each run its own environment', async () => {
  const reader = checked(sent)
  const [good, bad] = await Promise.all([
    reader({ taken: 'root', stock: 5 })(),
    reader({ taken: 'ada', stock: 1 })(),
  ])
  expect(good).toEqual(E.right({ name: 'ada', items: [{ sku: 'tea', unitCount: 2 }] }))
  expect(errorOf(bad).message).toBe('name: is taken\nitems[0].unit_count: too many')
})

it('tests the parts that have decoded, where others have failed', async () => {
  const result = await checked({ name: 'ada' })({ taken: 'ada', stock: 1 })()
  expect(errorOf(result).message).toBe('items: missing, expected an array\nname: is taken')
})

it("starts no test before the Task is called, and then all beside a TaskDecoder's", async () => {
  const answers: (() => void)[] = []
  const waiting: TE.TaskEither<never, boolean> = () =>
    new Promise((end) => answers.push(() => end(E.right(true))))
  const test = jest.fn(() => waiting)
  const task = pipe(
    order,
    DT.checkAt(['name'], test, 'no'),
    DRT.checkAt(['name'], () => test, 'no'),
    DRT.checkAt(['items'], () => test, 'no'),
  )(sent)('environment')
  expect(test).not.toHaveBeenCalled()
  const result = task()
  await new Promise((resolve) => setImmediate(resolve))
  expect(test.mock.calls).toEqual([['ada'], ['environment'], ['environment']])
  for (const answer of answers) answer()
  expect(E.isRight(await result)).toBe(true)
})

it("gives a test's Left as it is", async () => {
  const down = pipe(
    checked,
    DRT.checkAt([], () => RTE.left('down'), 'no'),
  )
  expect(await down(sent)({ taken: 'ada', stock: 1 })()).toEqual(E.left('down'))
})

it('checks what parse has made', async () => {
  const upper = pipe(
    order,
    DT.parse(({ name }) => TE.right({ name: name.toUpperCase() })),
    DRT.checkAt(['name'], isFree, 'is taken'),
  )
  expect(errorOf(await upper(sent)({ taken: 'ADA' })()).message).toBe('name: is taken')
})

it.each([
  ['a test that throws', throwing('down')],
  ['a Reader that throws', () => throwing('down')],
  ['an async test', () => Promise.reject('down')],
  ['a TaskEither', () => TE.right(true)],
])('makes an issue that quotes nothing of %s', async (_, test) => {
  const result = await DRT.checkAt([], test as never, 'no')(order)(sent)({})()
  expect(errorOf(result as E.Either<D.DecoderError, unknown>).message).toBe('could not be checked')
})

it('is refused by the steps that have no environment to give it', () => {
  expect(() => DT.refine(async () => true, 'no')(checked as never)).toThrow(
    'put the steps of fp-decode/task before those of fp-decode/reader-task',
  )
})
