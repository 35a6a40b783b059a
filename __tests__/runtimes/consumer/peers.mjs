// What depends on the version of a peer, through both builds.
import assert from 'node:assert/strict'
import { createRequire } from 'node:module'

const check = async (load) => {
  const [D, { toArbitrary, toInputArbitrary }, { toEncoder, toEq }, fc] = await Promise.all(
    ['fp-decode', 'fp-decode/arbitrary', 'fp-decode/encode', 'fast-check'].map(load),
  )
  const [{ sequenceS }, E, O, { pipe }] = await Promise.all(
    ['Apply', 'Either', 'Option', 'function'].map((name) => load(`fp-ts/lib/${name}.js`)),
  )

  const pair = sequenceS(D.Applicative)({ a: D.field('a', D.nullable(D.int)) })
  assert.deepEqual(pair({ a: 1 }), E.right({ a: O.some(1) }))
  assert.deepEqual(pair({ a: null }), E.right({ a: O.none }))
  assert.ok(E.isLeft(pair({})))

  const tree = D.object({
    id: D.uuid,
    contact: D.oneOf(D.email, D.url),
    code: pipe(D.regex(/^[a-z]+$/), D.minLength(20)),
    at: D.tuple(D.dateFromIso, D.date, D.bigint),
    price: pipe(D.number, D.min(0), D.multipleOf(0.01)),
    count: D.optional(D.intFromString),
    notes: D.record(D.fromJson(D.string)),
    extra: D.json,
    kids: pipe(D.array(D.recursive(() => tree)), D.maxLength(1)),
  })
  const [encode, { equals }] = [toEncoder(tree), toEq(tree)]
  // From fast-check 5 on, `assert` gives a Promise.
  const settings = { seed: 1, numRuns: 30 }
  await fc.assert(fc.property(toInputArbitrary(tree), tree.is), settings)
  await fc.assert(
    fc.property(toArbitrary(tree), (value) => equals(tree.forceDecode(encode(value)), value)),
    settings,
  )

  const large = toArbitrary(D.array(pipe(D.int, D.min(10))))
  const isShort = fc.property(large, (list) => list.length < 2)
  await assert.rejects(async () => fc.assert(isShort, settings), /Counterexample: \[\[10,10\]\]/)
}

const checkIoTs = async (load) => {
  const [D, { fromIoTs, toIoTs }, { toEncoder, toGuard }, t] = await Promise.all(
    ['fp-decode', 'fp-decode/io-ts', 'fp-decode/encode', 'io-ts'].map(load),
  )
  const [C, { PathReporter }] = await Promise.all(
    ['Codec', 'PathReporter'].map((name) => load(`io-ts/lib/${name}.js`)),
  )

  const count = toIoTs(D.object({ n: D.intFromString }))
  assert.ok(count instanceof t.Type)
  const codec = t.array(t.union([t.null, t.intersection([t.type({ id: t.string }), count])]))
  const [input, value] = [[{ id: 'a', n: '1' }], [{ id: 'a', n: 1 }]]
  const decoder = fromIoTs(codec)
  assert.deepEqual(decoder.forceDecode(input), value)
  assert.deepEqual(toEncoder(decoder)(value), input)
  assert.deepEqual([value, input].map(toGuard(decoder)), [true, false])
  assert.equal(
    decoder([{ n: 1 }]).left.message,
    '[0].id: missing, expected string\n[0].n: expected a string, got 1',
  )
  assert.deepEqual(PathReporter.report(t.array(count).decode([{ n: 1 }])), [
    '[0].n: expected a string, got 1',
  ])

  const prices = t.record(toIoTs(D.literalUnion('eur', 'usd')), t.number)
  assert.equal(prices.decode({ eur: 1 })._tag, 'Left')
  const circle = toIoTs(D.object({ type: D.literal('circle'), radius: D.number }))
  const shape = t.union([t.type({ type: t.literal('square'), side: t.number }), circle])
  assert.deepEqual(PathReporter.report(shape.decode({ type: 'circle' })), [
    'radius: missing, expected a number',
  ])

  const lists = fromIoTs(C.record(C.array(C.nullable(C.string))))
  assert.equal(lists({ a: [1] }).left.message, 'a[0]: expected null | string, got 1')
  assert.deepEqual(toEncoder(lists)({ a: [null] }), { a: [null] })
}

const require = createRequire(import.meta.url)
for (const load of [(name) => import(name), require]) {
  await check(load)
  await checkIoTs(load)
}
