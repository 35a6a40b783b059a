import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { toEncoder, toEq, toGuard } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { accepts, errorOf, nest, rejects, subject, valueOf } from '../../support/check.js'

const status = D.literalUnion('open', 'closed')
const circle = D.object({ kind: D.literal('circle'), radius: D.number })
const square = D.object({ kind: D.literal('square'), made: D.dateFromIso })
const shape = D.oneOf(circle, square)

const isUnlisted = (listed: D.Decode<unknown>, input: unknown) =>
  accepts(D.extensible(listed), input, E.left(input))

const failsAlike = (listed: D.Decode<unknown>, input: unknown) => {
  const { message, issues } = errorOf(listed(input))
  expect(rejects(D.extensible(listed), input, message).issues).toStrictEqual(issues)
}

describe('an enum', () => {
  test('gives a listed value as a Right, and another of its kind as a Left', () => {
    accepts(D.extensible(status), 'open', E.right('open'))
    isUnlisted(status, 'archived')
    isUnlisted(status, '')
    isUnlisted(D.literalUnion(1, 2), 3)
    isUnlisted(D.literalUnion(1, 'a'), 3)
    isUnlisted(D.literal(1n), 2n)
    isUnlisted(D.nativeEnum({ Low: 'low' }), 'Low')
  })

  test.each([undefined, null, {}, [], 1, true])('fails on %p as it does alone', (input) => {
    failsAlike(status, input)
  })

  test('is missing where its key is', () => {
    rejects(D.object({ status: D.extensible(status) }), {}, /^status: missing, expected "open"/)
  })

  test('takes no NaN for a number', () => failsAlike(D.literalUnion(1, 2), NaN))

  test('keeps a value that a check refuses among the listed ones', () => {
    failsAlike(D.refine((value) => value !== 'closed', 'is over')(status), 'closed')
  })

  test('may be nullable, or be transformed', () => {
    accepts(D.extensible(D.nullable(status)), null, E.right(O.none))
    failsAlike(D.nullable(status), undefined)
    accepts(D.extensible(D.toUpperCase(status)), 'open', E.right('OPEN'))
    isUnlisted(D.toUpperCase(status), 'new')
  })
})

describe('a tagged union', () => {
  test('gives the very object whose tag is new', () => {
    const sent = { sides: 3, kind: 'triangle' }
    expect((valueOf(D.extensible(shape), sent) as E.Left<unknown>).left).toBe(sent)
    const listed = { kind: 'circle', radius: 1 }
    accepts(D.extensible(shape), { ...listed, extra: 1 }, E.right(listed))
  })

  test.each([
    { kind: 'circle' },
    { kind: 'square', made: 'soon' },
    { kind: 3 },
    { kind: null },
    { kind: {} },
    {},
    null,
    [],
    'triangle',
  ])('fails on %j as it does alone', (input) => failsAlike(shape, input))

  test('may have one member so far', () => {
    isUnlisted(circle, { kind: 'square' })
    failsAlike(circle, { kind: 'circle' })
    isUnlisted(D.object({ method: D.literalUnion('put', 'post') }), { method: 'get' })
  })

  test('goes by all its tags', () => {
    const event = (type: string, version: number) =>
      D.object({ type: D.literal(type), version: D.literal(version), id: D.int })
    const events = D.oneOf(event('created', 1), event('created', 2), event('deleted', 1))
    isUnlisted(events, { type: 'created', version: 3 })
    isUnlisted(events, { type: 'deleted', version: 2 })
    isUnlisted(events, { type: 'moved', version: 1 })
    failsAlike(events, { type: 'created', version: 2 })
    failsAlike(events, { type: 'moved' })
    failsAlike(events, { type: 'moved', version: '1' })
  })

  test('goes by a tag that only the members with another have', () => {
    const issue = (action: string) =>
      D.object({ event: D.literal('issues'), action: D.literal(action), id: D.int })
    const events = D.oneOf(issue('opened'), issue('closed'), D.object({ event: D.literal('push') }))
    isUnlisted(events, { event: 'issues', action: 'pinned' })
    isUnlisted(events, { event: 'fork' })
    failsAlike(events, { event: 'issues' })
    failsAlike(events, { event: 'issues', action: 'opened' })
  })

  test('takes no enum that its members happen to have for a tag', () => {
    const item = (kind: D.Decoder<string>, states: D.Decoder<string>) =>
      D.object({ kind, state: states })
    for (const items of [
      D.oneOf(item(D.literal('a'), status), item(D.literal('b'), D.literalUnion('x', 'y'))),
      D.oneOf(item(D.literalUnion('a', 'c'), status), item(D.literal('b'), status)),
    ]) {
      failsAlike(items, { kind: 'a', state: 'odd' })
      isUnlisted(items, { kind: 'z' })
    }
  })

  test('finds its tags under allOf, and under their names on the wire', () => {
    const both = D.allOf(D.object({ state: status }), shape)
    isUnlisted(both, { kind: 'oval' })
    failsAlike(both, { kind: 'circle', radius: 1, state: 'odd' })
    isUnlisted(D.renameKeys({ kind: '_tag' })(circle), { kind: 'oval' })
  })

  test('reads no tag from a prototype, and reports a getter that throws', () => {
    const named = D.object({ constructor: D.literal('a') })
    failsAlike(named, {})
    const broken = Object.defineProperty({}, 'kind', { get: () => JSON.parse('') })
    failsAlike(shape, broken)
  })

  test('may be recursive, and have members that are defined later', () => {
    const tree: D.Decoder<unknown> = D.extensible(
      D.oneOf(
        D.recursive(() => leaf),
        D.object({ kind: D.literal('branch'), next: D.recursive(() => tree) }),
      ),
    )
    const leaf = D.object({ kind: D.literal('leaf') })
    const branch = (next: unknown) => ({ kind: 'branch', next })
    accepts(tree, branch({ kind: 'bud' }), E.right(branch(E.left({ kind: 'bud' }))))
    rejects(tree, branch({}), 'next.kind: missing, expected "leaf" or "branch"')
    expect(errorOf(subject(tree)(nest(5000, {}, branch))).issues[0].code).toBe('limit')
  })

  test('leaves the keys of a new case alone under deepStrict', () => {
    const strict = D.deepStrict(D.extensible(shape))
    accepts(strict, { kind: 'oval', a: 1 }, E.left({ kind: 'oval', a: 1 }))
    rejects(strict, { kind: 'circle', radius: 1, a: 1 }, /^a: /)
  })

  test('keeps a secret of a listed case', () => {
    const login = D.object({ kind: D.literal('pin'), pin: D.sensitive(D.int) })
    rejects(D.extensible(login), { kind: 'pin', pin: 'hunter2' }, 'pin: expected a number')
  })
})

test('refuses a decoder that lists no cases', () => {
  const untagged = D.oneOf(circle, D.object({ side: D.number }))
  const others = [D.string, D.null, D.unknown, D.array(status), untagged, D.oneOf(status, D.int)]
  for (const other of others) expect(() => D.extensible<unknown>(other)).toThrow(TypeError)
})

test('fails as its decoder does wherever it fails, and accepts all that that does', () => {
  const field = fc.constantFrom('circle', 'square', 'oval', '2024-01-01', 1, null, undefined)
  const inputs = fc.oneof(field, fc.record({ kind: field, radius: field, made: field }))
  const listed = D.oneOf(shape, status)
  const open = subject(D.extensible(listed))
  fc.assert(
    fc.property(inputs, (input) => {
      const [alone, extended] = [listed(input), open(input)]
      if (E.isRight(alone)) expect(extended).toStrictEqual(E.right(alone))
      else if (E.isLeft(extended)) expect(extended.left.issues).toStrictEqual(alone.left.issues)
      else expect(extended.right).toStrictEqual(E.left(input))
    }),
  )
})

describe('with the readers', () => {
  const open = D.extensible(shape)
  const [oval, made] = [{ r: [1, 2], kind: 'oval' }, '2024-01-01T00:00:00.000Z']

  test('the encoder writes a Left back as it came', () => {
    expect(JSON.stringify(toEncoder(open)(E.left(oval)))).toBe(JSON.stringify(oval))
    const square = { kind: 'square', made }
    expect(toEncoder(open)(open.forceDecode(square))).toStrictEqual(square)
    expect(toEncoder(D.extensible(status))(E.left('new'))).toBe('new')
  })

  test('Eq and the guard know both sides', () => {
    expect(toEq(open).equals(E.left(oval), E.left(structuredClone(oval)))).toBe(true)
    expect(toEq(open).equals(E.left(oval), E.left({ ...oval, r: [] }))).toBe(false)
    const isStatus = toGuard(D.extensible(status))
    const values = [E.right('open'), E.left('new'), E.left('open'), E.right('new'), 'open']
    expect(values.map((value) => isStatus(value))).toEqual([true, true, false, false, false])
  })

  test('a form reads a new number as a number', () => {
    const form = fromForm(D.object({ level: pipe(D.literalUnion(1, 2), D.extensible) }))
    accepts(form, 'level=2', { level: E.right(2) })
    accepts(form, 'level=3', { level: E.left(3) })
    rejects(form, 'level=high', 'level: expected 1 or 2, got "high"')
  })
})
