import * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, rejects, subject, throwing, valueOf } from '../../support/check.js'

const user = D.object({ id: D.int, name: D.string, bio: D.optional(D.string) })
const only = (key: string, value: D.Decoder<unknown> = D.int) =>
  D.strict(D.object({ [key]: value }))

describe('strict and loose', () => {
  it('strict reports unknown keys after the fields', () => {
    rejects(only('a'), { z: undefined, a: '' }, 'a: expected a number, got ""\nz: unknown key')
    rejects(only('a'), [1], 'expected an object, got an array')
    rejects(D.strict(D.tuple(D.int)), [1, 2], 'expected 1 item, got 2')
    const wide = Object.fromEntries(Array.from({ length: 500 }, (_, n) => [`k${n}`, n]))
    expect(rejects(only('a'), wide, /stopped at 100/).issues).toHaveLength(100)
  })

  it('loose keeps unknown keys as own data', () => {
    const loose = D.loose(D.object({ a: D.nullable(D.int) }))
    const output = valueOf(loose, JSON.parse('{ "__proto__": { "x": 1 }, "a": 1 }'))
    expect(Object.entries(output)).toEqual([
      ['a', O.some(1)],
      ['__proto__', { x: 1 }],
    ])
    const getter = { get: throwing(new Error('no')), enumerable: true }
    rejects(loose, Object.defineProperty({ a: 1 }, 'b', getter), 'b: no')
  })

  it('loose does not let an unknown key pass for a renamed field', () => {
    const decoder = pipe(
      D.object({ is_admin: D.boolean }),
      D.partial,
      D.renameKeys({ is_admin: 'admin' }),
      D.loose,
    )
    accepts(decoder, { admin: 'yes' }, {})
    accepts(decoder, { is_admin: false, admin: 'yes' }, { admin: false })
  })
})

describe('reshaping', () => {
  it('chains', () => {
    const patch = pipe(user, D.omit('id'), D.partial, D.strict)
    accepts(patch, {})
    accepts(patch, { bio: 'a' }, { bio: O.some('a') })
    rejects(patch, { id: 1 }, 'id: unknown key')
  })

  it('keeps strictness', () => {
    const decoder = pipe(user, D.strict, D.pick('id'), D.extend({ id: D.string, age: D.int }))
    accepts(decoder, { id: 'a', age: 1 })
    rejects(decoder, { id: 'a', age: 1, name: '' }, 'name: unknown key')
  })

  it('renames, swaps, and goes on with the new names', () => {
    const swapped = pipe(user, D.renameKeys({ id: 'name', name: 'id' }))
    accepts(pipe(swapped, D.pick('name'), D.strict), { id: 1 }, { name: 1 })
    rejects(swapped, { name: '' }, 'id: missing, expected a number')
  })

  it('renames to and from __proto__', () => {
    const to = pipe(D.object({ a: D.unknown }), D.renameKeys({ a: '__proto__' }))
    const output = valueOf(to, { a: { x: 1 } })
    expect(Object.entries(output)).toEqual([['__proto__', { x: 1 }]])
    const from = pipe(D.object({ ['__proto__']: D.unknown }), D.renameKeys({ ['__proto__']: 'a' }))
    accepts(from, output, { a: { x: 1 } })
  })

  it('refuses what would drop a check, or has no such field', () => {
    const refined = pipe(
      user,
      D.refine(({ id }) => id > 0, 'no'),
    ) as never
    for (const reshape of [
      D.pick('id'),
      D.omit('id'),
      D.extend({}),
      D.partial,
      D.strict,
      D.loose,
    ]) {
      const apply = reshape as (decoder: unknown) => unknown
      expect(() => apply(refined)).toThrow(/before any check or transform/)
      expect(() => apply(D.oneOf(user, user))).toThrow(/each member/)
    }
    expect(() => D.pick('nope')(user as never)).toThrow(/one of "id", "name", "bio", not "nope"/)
    expect(() => pipe(user, D.renameKeys({ id: 'name' }))).toThrow(TypeError)
  })
})

describe('allOf of strict objects', () => {
  it('accepts the keys of all, and refuses others once', () => {
    const all = D.allOf(only('a'), D.allOf(only('b'), only('c')))
    accepts(all, { a: 1, b: 2, c: 3 })
    rejects(all, { a: 1, b: 2, c: 3, z: 4 }, 'z: unknown key')
  })

  it('sees through checks, recursion and unions', () => {
    const refined = pipe(
      only('a'),
      D.refine(({ a }) => a === 1, 'not 1'),
    )
    const all = D.allOf(
      refined,
      D.recursive(() => only('b')),
      D.oneOf(only('x'), only('y')),
    )
    accepts(all, { a: 1, b: 2, y: 3 })
    rejects(all, { a: 2, b: 2, y: 3 }, 'not 1')
    rejects(all, { a: 1, b: 2, x: 3, y: 3 }, /unknown key/)
  })

  it('shares keys at every level', () => {
    const all = D.allOf(only('n', D.array(only('a'))), only('n', D.array(only('b'))))
    accepts(all, { n: [{ a: 1, b: 2 }] })
    rejects(all, { n: [{ a: 1, b: 2, n: 3 }] }, 'n[0].n: unknown key')
  })

  it('sees through lazy decoders at any level', () => {
    accepts(
      D.allOf(
        only(
          'n',
          D.recursive(() => only('a')),
        ),
        only('n', only('b')),
      ),
      { n: { a: 1, b: 2 } },
    )
    const rest = D.alt(() => D.alt(() => only('c'))(only('b')))
    accepts(D.allOf(only('id'), rest(only('a'))), { id: 1, c: 2 })
  })

  it('leaves the members strict by themselves', () => {
    const a = only('a')
    accepts(D.allOf(a, only('b')), { a: 1, b: 2 })
    rejects(a, { a: 1, b: 2 }, 'b: unknown key')
  })
})

it('oneOf finds the tag of strict, refined, mapped, intersected and nested members', () => {
  const seen = jest.fn(E.right)
  const member = (kind: string) => D.object({ seen, kind: D.literal(kind) })
  const union = subject(
    D.oneOf(
      D.strict(member('a')),
      pipe(
        member('b'),
        D.refine(() => true, ''),
        D.withMessage(''),
      ),
      pipe(member('c'), D.renameKeys({ kind: 'type' }), D.map(String)),
      D.allOf(D.object({}), member('d')),
      D.oneOf(member('e'), member('f')),
      member('g'),
    ),
  )
  for (const kind of 'abcdefg') expect(E.isRight(union({ kind }))).toBe(true)
  expect(seen).toHaveBeenCalledTimes(7)
  rejects(union, { kind: 'z' }, 'kind: expected "a", "b", "c", "d", "e", "f" or "g", got "z"')
})

it.each([
  ['a function', (key: string) => key.toUpperCase()],
  ['a Map', new Map([['a', 'b']])],
  ['pairs', [['a', 'b']]],
  ['a number', 7],
  ['nothing', undefined],
])('renameKeys refuses %s in place of the new names', (_, names) => {
  expect(() => D.renameKeys(names as never)).toThrow(/^renameKeys: pass new names such as/)
})
