import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import { de } from 'fp-decode/locales'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, errorOf, nest, rejects, subject, throwing, valueOf } from '../../support/check.js'

const messageOf = ({ error }: { error: O.Option<D.DecoderError> }) => O.toUndefined(error)?.message
const row = D.object({ id: D.int, at: D.dateFromIso })

test('gives the good items, the indexes of the others, and their issues', () => {
  const value = valueOf(D.lenientArray(row), [{ id: 'x' }, { id: 1, at: '1970-01-01' }, null])
  expect(value.items).toStrictEqual([{ id: 1, at: new Date(0) }])
  expect(value.skipped).toStrictEqual([0, 2])
  expect(O.toUndefined(value.error)).toBeInstanceOf(D.DecoderError)
  expect(O.toUndefined(value.error)!.issues.map(({ path, code }) => [...path, code])).toEqual([
    [0, 'id', 'type'],
    [0, 'at', 'missing'],
    [2, 'type'],
  ])
})

test('has no error where nothing was skipped', () => {
  accepts(D.lenientArray(D.int), [1], { items: [1], skipped: [], error: O.none })
  accepts(D.lenientArray(D.int), [], { items: [], skipped: [], error: O.none })
})

test('refuses what is no array', () => {
  rejects(D.object({ ids: D.lenientArray(D.int) }), { ids: {} }, /^ids: expected an array/)
})

test('starts its paths at the index, wherever the array is', () => {
  const { ids } = valueOf(D.object({ ids: D.lenientArray(D.int) }), { ids: [1, 'x'] })
  expect(messageOf(ids)).toBe('[1]: expected a number, got "x"')
})

test('reports the issues that an array would, and lists every index past them', () => {
  const items = fc.array(fc.constantFrom({}, { id: 1 }, { id: 1, at: '2024-01-01' }, 7), {
    maxLength: 200,
    size: 'max',
  })
  const lenient = subject(D.lenientArray(row))
  fc.assert(
    fc.property(items, (input) => {
      const { items, skipped, error } = lenient.forceDecode(input)
      const strict = O.getLeft(D.array(row)(input))
      expect(O.toUndefined(error)?.issues).toStrictEqual(O.toUndefined(strict)?.issues)
      expect(skipped).toEqual([...input.keys()].filter((at) => !row.is(input[at])))
      expect(items).toHaveLength(input.length - skipped.length)
    }),
  )
})

test('gives each of several arrays its own issues', () => {
  const lists = valueOf(D.lenientArray(D.lenientArray(D.int)), [Array(150).fill(''), 0, ['']])
  expect(lists.items.map(({ error }) => O.toUndefined(error)!.issues.length)).toEqual([100, 1])
  expect(lists.skipped).toEqual([1])
})

test('skips an item whose callback throws, and calls that once', () => {
  const fails = jest.fn(throwing(new Error('boom')))
  expect(messageOf(subject(D.lenientArray(D.int.andThen(fails))).forceDecode([1]))).toBe(
    '[0]: boom',
  )
  expect(fails).toHaveBeenCalledTimes(1)
})

test('does not skip a limit', () => {
  const tree: D.Decoder<unknown> = D.recursive(() => D.lenientArray(tree), { maxDepth: 5 })
  const { issues } = rejects(
    tree,
    nest(9, [], (inner) => ['x', inner]),
    /limit of 5/,
  )
  expect(issues.map(({ code }) => code)).toEqual(['limit'])
})

test('keeps secrets, whether they are in its items or around it', () => {
  const inside = D.lenientArray(D.object({ pin: D.sensitive(D.int), id: D.int }))
  expect(messageOf(valueOf(inside, [{ pin: 'hunter2', id: 'a' }]))).toBe(
    '[0].pin: expected a number\n[0].id: expected a number, got "a"',
  )
  const around = D.sensitive(D.lenientArray(D.int))
  expect(messageOf(valueOf(around, ['hunter2']))).toBe('[0]: expected a number')
})

test('gives an error that can be translated, and handed to another decoder', () => {
  const error = O.toUndefined(valueOf(D.lenientArray(D.email), ['ada']).error)!
  expect(D.mapMessages(de)(error).message).toBe('[0]: Geben Sie eine gültige E-Mail-Adresse ein')
  const handing = D.object({ to: () => E.left(error) })
  expect(errorOf(handing({ to: [] })).issues[0]).toMatchObject({ code: 'format', path: ['to', 0] })
})

describe('with the readers', () => {
  const dates = D.lenientArray(D.dateFromIso)
  const value = dates.forceDecode(['soon', '1970-01-01'])

  test('the encoder writes the items', () => {
    expect(toEncoder(dates)(value)).toStrictEqual(['1970-01-01T00:00:00.000Z'])
  })

  test('Eq and the guard look at the whole value', () => {
    expect(toEq(dates).equals(value, dates.forceDecode(['soon', '1970-01-01']))).toBe(true)
    expect(toEq(dates).equals(value, dates.forceDecode(['1970-01-01']))).toBe(false)
    expect(toGuard(dates)(value)).toBe(true)
    expect(toGuard(dates)({ ...value, items: ['1970-01-01'] })).toBe(false)
    expect(toGuard(dates)({ ...value, error: O.some('no') })).toBe(false)
  })

  test('a form reads each item as its type', () => {
    const { id } = valueOf(fromForm(D.object({ id: D.lenientArray(D.int) })), 'id=1&id=x&id=3')
    expect(id).toMatchObject({ items: [1, 3], skipped: [1] })
  })
})
