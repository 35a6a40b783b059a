import { inspect } from 'node:util'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import * as DT from 'fp-decode/task'
import * as A from 'fp-ts/lib/Array.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { subject } from '../support/check.js'
import { checkAt, failure, type Path } from './support.js'

const { each } = DT
const no = () => TE.right(false)
const item = D.camelCaseKeys(
  D.object({ sku: D.string, unit_count: D.int, gift_note: D.optionalKey(D.string) }),
)
const tea = { sku: 'tea', unit_count: 9 }

it('reads two fields, and reports at one', async () => {
  const checked = pipe(
    subject(D.array(item)),
    DT.checkAt(
      [each],
      ({ sku, unitCount }) => TE.right(sku === 'tea' && unitCount < 5),
      ({ sku }) => `too much ${sku}`,
      { reportAt: ['unitCount'], rule: 'stock' },
    ),
  )
  expect((await failure(checked, [{ ...tea, unit_count: 1 }, tea])).issues).toEqual([
    { code: 'custom', path: [1, 'unit_count'], message: 'too much tea', rule: 'stock' },
  ])
})

it.each<[string, D.Decode<unknown>, Path, Path, input: unknown, place: string]>([
  ['an absent key', item, [], ['giftNote'], tea, 'gift_note'],
  ['an Option', D.tuple(D.nullable(item)), [], [0, 'unitCount'], [tea], '[0].unit_count'],
  ['a None', D.object({ a: D.optional(item) }), [], ['a', 'sku'], {}, 'a.sku'],
  ['a number as a key', D.record(item), [], [7, 'unitCount'], { 7: tea }, '["7"].unit_count'],
  [
    "a form's row",
    fromForm(D.object({ r: D.array(item) })),
    ['r'],
    [0, 'unitCount'],
    'r[4].sku=tea&r[4].unit_count=1',
    'r[4].unit_count',
  ],
  [
    'a moved item',
    pipe(D.array(item), D.map(A.reverse)),
    [],
    [0, 'unitCount'],
    [{ ...tea, sku: 'pot' }, tea],
    '[1].unit_count',
  ],
  [
    'the second member of allOf',
    D.allOf(D.object({ x: D.object({}) }), D.oneOf(D.object({ x: item }), D.string)),
    ['x'],
    ['unitCount'],
    { x: tea },
    'x.unit_count',
  ],
])("has the sender's name for %s", async (_, decoder, path, reportAt, input, place) => {
  const checked = checkAt(path, no, 'no', { reportAt })(subject(decoder))
  expect((await failure(checked, input)).message).toBe(`${place}: no`)
})

it('quotes no secret from beside the field that it reports at', async () => {
  const login = D.object({ name: D.string, password: D.sensitive(D.string) })
  for (const decoder of [D.object({ login }), fromForm(D.object({ login }))]) {
    const options = { reportAt: ['name'] }
    const checked = pipe(
      subject<unknown, unknown>(decoder),
      checkAt(['login'], no, 'is unknown', options),
      checkAt(['login'], no, (part) => inspect(part), options),
    )
    const error = await failure(checked, { login: { name: 'ada', password: 'hunter2' } })
    expect(error.message).toBe('login.name: is unknown\nlogin.name: invalid value')
    expect(inspect(error, { depth: 9, showHidden: true })).not.toContain('hunter2')
  }
})

it.each([['name'], [[each]], [[null]]])('refuses the reportAt %p', (reportAt) => {
  expect(() => checkAt([], no, 'no', { reportAt })).toThrow('pass a reportAt')
})
