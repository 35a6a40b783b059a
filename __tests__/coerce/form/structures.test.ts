import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects } from '../../support/check.js'

const formOf = (a: D.Decode<unknown>) => fromForm(D.object({ a }))

describe('a union', () => {
  it.each([
    ['a', 'b', 'b', 'kind: expected "a" or "b", got "x"'],
    [1, 2, '02', 'kind: expected 1 or 2, got "x"'],
    [false, true, 'on', 'kind: expected false or true, got "x"'],
  ])('goes straight to the member with the tag (%s)', (first, second, text, message) => {
    const spy = jest.fn(() => true)
    const union = fromForm(
      D.oneOf(
        D.object({ value: pipe(D.string, D.refine(spy, 'no')), kind: D.literal(first) }),
        D.strict(D.object({ value: D.int, kind: D.literal(second) })),
      ),
    )
    accepts(union, `kind=${text}&value=007`, { value: 7, kind: second })
    rejects(union, `kind=${text}`, 'value: missing, expected a number')
    rejects(union, 'kind=x&value=1', message)
    rejects(union, 'kind=x&kind=y', 'kind: expected one value, but the form has this name 2 times')
    expect(spy).not.toHaveBeenCalled()
    accepts(union, `kind=${first}&value=007`, { value: '007', kind: first })
  })

  it('takes an unticked checkbox for the tag false', () => {
    const gift = D.oneOf(
      D.object({ isGift: D.literal(true), note: D.string }),
      D.object({ isGift: D.literal(false) }),
    )
    accepts(formOf(gift), '', { a: { isGift: false } })
    rejects(formOf(gift), 'a.isGift=0&a.isGift=1', 'a.note: missing, expected a string')
  })

  it('lets each member read a text in its own way, in order', () => {
    const union = fromForm(
      D.oneOf(D.object({ id: D.int, page: D.int }), D.object({ id: D.string, all: D.boolean })),
    )
    accepts(union, 'id=007&page=1', { id: 7, page: 1 })
    accepts(union, 'id=007', { id: '007', all: false })
    accepts(formOf(D.oneOf(D.string, D.int)), 'a=007', { a: '007' })
    const large = formOf(
      pipe(
        D.int,
        D.min(10),
        D.alt(() => D.string),
      ),
    )
    accepts(large, 'a=010', { a: 10 })
    accepts(large, 'a=007', { a: '007' })
    accepts(formOf(D.oneOf(D.int, D.array(D.int))), 'a=1&a=2', { a: [1, 2] })
  })

  it('lists what all its members take', () => {
    const size = formOf(D.oneOf(D.literal('auto'), D.literal(0), pipe(D.number, D.min(5))))
    rejects(size, 'a=x', 'a: expected "auto", 0 or a decimal number, got "x"')
    rejects(size, 'a=3,5', /"auto", 0 or a decimal number with no comma/)
    rejects(size, 'a=3', 'a: expected at least 5, got 3')
    rejects(size, '', 'a: missing, expected "auto", 0 or a number')
  })
})

it('sees through allOf, strict members too', () => {
  const paging = D.strict(
    D.object({ page: D.int, filter: D.strict(D.object({ open: D.boolean })) }),
  )
  const sorting = D.oneOf(
    D.object({ by: D.literal(1), filter: D.object({ ids: D.array(D.int) }) }),
    D.loose(D.object({ by: D.literal(2) })),
  )
  const search = fromForm(D.allOf(paging, sorting))
  accepts(search, 'page=2&by=1&filter.ids=3', { page: 2, by: 1, filter: { open: false, ids: [3] } })
  accepts(search, 'page=2&by=2&filter.open=on', { page: 2, by: 2, filter: { open: true } })
  rejects(search, 'page=2&by=1&other=1', 'other: unknown key')
})

it('goes by the keys in the form, not their new names', () => {
  const renamed = fromForm(pipe(D.object({ per_page: D.int }), D.renameKeys({ per_page: 'size' })))
  accepts(renamed, 'per_page=5', { size: 5 })
  rejects(renamed, 'size=5', 'per_page: missing, expected a number')
})

it('sees through do-notation, and what flatMap chooses', () => {
  const range = pipe(
    D.Do,
    D.apS('from', D.field('start', D.int)),
    D.bind('to', ({ from }) => D.field('end', pipe(D.int, D.min(from)))),
  )
  accepts(fromForm(range), 'start=1&end=5', { from: 1, to: 5 })
  rejects(fromForm(range), 'start=1&end=0', 'end: expected at least 1, got 0')
})

describe('recursion', () => {
  it('is read at every level, and may be defined later', () => {
    const form = fromForm(D.recursive(() => tree))
    const tree: D.Decode<unknown> = D.object({ id: D.int, kids: D.array(D.recursive(() => tree)) })
    const kids = [{ id: 2, kids: [{ id: 3, kids: [] }] }]
    accepts(form, 'id=1&kids[0].id=2&kids[0].kids[0].id=3', { id: 1, kids })
    rejects(form, 'id=1&kids[4].id=2&kids[4].kids[6].id=', /^kids\[4\].kids\[6\].id: missing/)
  })

  it('may come from a factory', () => {
    const list = (item: D.Decode<unknown>): D.Decode<unknown> =>
      D.object({ item, next: D.optional(D.recursive(() => list(item))) })
    accepts(fromForm(list(D.int)), 'item=1&next.item=2', {
      item: 1,
      next: some({ item: 2, next: none }),
    })
  })

  it('makes no endless value of one text, or of nothing', () => {
    const nested: D.Decode<unknown> = D.recursive(() => D.oneOf(D.array(nested), D.int))
    accepts(formOf(nested), 'a[0]=1&a[1][0]=2', { a: [1, [2]] })
    rejects(formOf(nested), 'a=x', /^a: expected an array or a whole number/)
    const sum: D.Decode<unknown> = D.recursive(() =>
      D.oneOf(D.object({ left: sum, right: sum }), D.object({ id: D.int })),
    )
    rejects(fromForm(sum), 'left.id=1', 'right: missing, expected an object')
  })
})

describe('a sensitive field', () => {
  const account = D.object({
    age: D.int,
    pin: D.sensitive(D.int),
    cards: D.array(D.object({ year: D.int, number: D.sensitive(D.int) })),
    keys: D.sensitive(D.record(D.int)),
  })
  const wanted = 'expected a whole number in decimal digits'

  it('hides its own value, and no other', () => {
    const error = rejects(
      fromForm(account),
      'age=old&pin=hunter2&cards[3].year=soon&cards[3].number=hunter2&keys.hunter2=hunter2',
      [
        `age: ${wanted}, got "old"`,
        `pin: ${wanted}`,
        `cards[3].year: ${wanted}, got "soon"`,
        `cards[3].number: ${wanted}`,
        `keys["(hidden)"]: ${wanted}`,
      ].join('\n'),
    )
    expect(JSON.stringify(error)).not.toContain('hunter2')
  })

  it('is hidden from a fallback too', () => {
    const attempt = D.attempt(D.object({ age: D.int, pin: D.sensitive(D.int) }))
    const message = attempt.andThen(E.match((error) => error.message, String))
    accepts(fromForm(message), 'age=old&pin=hunter2', `age: ${wanted}, got "old"\npin: ${wanted}`)
  })
})
