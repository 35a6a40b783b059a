import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, revoked, throwing, valueOf } from '../support/check.js'

it('nonEmptyArray, setFromArray and mapFromEntries decode their items', () => {
  accepts(D.nonEmptyArray(D.intFromString), ['1'], [1])
  rejects(D.nonEmptyArray(D.int), [], 'expected at least 1 item, got 0')
  accepts(D.setFromArray(D.intFromString), ['1', '01', '2'], new Set([1, 2]))
  const map = D.mapFromEntries(D.intFromString, D.nullable(D.string))
  accepts(map, [['1', null]], new Map([[1, O.none]]))
  rejects(
    map,
    [
      ['1', null],
      ['01', ''],
    ],
    '[1][0]: decodes to the same key as an earlier one',
  )
})

it("option and either read fp-ts's own JSON", () => {
  const decoder = D.array(D.either(D.string, D.option(D.intFromString)))
  const wire = JSON.parse(JSON.stringify([E.left('a'), E.right(O.none), E.right(O.some('1'))]))
  accepts(decoder, wire, [E.left('a'), E.right(O.none), E.right(O.some(1))])
  rejects(decoder, [O.none], '[0]._tag: expected "Left" or "Right", got "None"')
})

it('instanceOf and fromRefinement give the input itself', () => {
  const map = new Map()
  expect(valueOf(D.instanceOf(Map), map)).toBe(map)
  rejects(D.instanceOf(Map), new Set(), 'expected a Map, got an object')
  rejects(D.instanceOf(Map), revoked(), /revoked/)
  expect(
    valueOf(
      D.fromRefinement((input) => input instanceof Map, 'a map'),
      map,
    ),
  ).toBe(map)
  rejects(D.fromRefinement(throwing(new Error('no')) as never, 'it'), 1, 'no')
})
