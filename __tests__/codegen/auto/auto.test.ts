import fc from 'fast-check'
import * as D from 'fp-decode'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { nest } from '../../support/check.js'
import { observe, witness } from '../../support/observe.js'
import { runModule } from '../../support/process.js'
import { cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

// These are defined, and what they do is recorded, before the import.
const early = D.object({ id: D.int })
const recorded = fc.sample(cases('any'), runs(1 / 10)).map(([sample, inputs]) => {
  const row = D.object({ probe: D.optional(D.int), value: sample.decoder })
  const rows = inputs.map((value) => ({ value }))
  const expected = rows.map((input) => observe(row, input))
  const batch = D.array(D.attempt(row).andThen(E.mapLeft((error: D.DecoderError) => error.issues)))
  const many = Array.from({ length: 1200 }, (_, index) => rows[index % rows.length])
  return { sample, row, rows, expected, batch, many, ofMany: observe(batch, many) }
})

beforeAll(() => import('fp-decode/auto'))

const isGenerated = (run: (input: unknown) => unknown, fields: object = { id: 1 }) => {
  const { input, seen } = witness(fields)
  run(input)
  return seen[0]
}

const repeat = (count: number, run: () => unknown) => {
  for (let done = 0; done < count; done++) run()
}

it('leaves a decoder plain that is used a few times', () => {
  const made = jest.spyOn(globalThis, 'Function')
  const user = D.object({ id: D.int })
  repeat(100, () => user({ id: 1 }))
  expect([isGenerated(user), made.mock.calls.length]).toEqual([false, 0])
  made.mockRestore()
})

it.each<[string, (decoder: D.Decoder<unknown>) => (input: unknown) => unknown]>([
  ['a call', (decoder) => decoder],
  ['is', (decoder) => decoder.is],
  ['forceDecode', (decoder) => decoder.forceDecode],
  ['~standard', (decoder) => D.toStandardSchema(decoder)['~standard'].validate],
  ['a decoder built on it', (decoder) => decoder.andThen(String)],
  ['a TaskDecoder', (decoder) => (input) => DT.refine(async () => true, 'no')(decoder)(input)()],
  ['parents made anew each time', (decoder) => (input) => D.array(decoder)([input])],
  [
    'flatMap',
    (decoder) =>
      pipe(
        D.unknown,
        D.flatMap(() => decoder),
      ),
  ],
])('reaches a decoder that is used through %s', (_, use) => {
  const run = use(D.object({ id: D.int }))
  repeat(3000, () => run({ id: 1 }))
  expect(isGenerated(run)).toBe(true)
})

it('reaches a decoder that was defined before the import, and keeps its identity', () => {
  const before = { ...early }
  repeat(3000, () => early({ id: 1 }))
  expect(isGenerated(early)).toBe(true)
  expect({ ...early }).toStrictEqual(before)
})

it('switches in the middle of one large decode', () => {
  const [first, last] = [witness({ id: 1 }), witness({ id: 1 })]
  const rows = [first.input, ...Array(3000).fill({ id: 1 }), last.input]
  expect(D.array(D.object({ id: D.int })).forceDecode(rows)).toHaveLength(3002)
  expect([first.seen, last.seen]).toEqual([[false], [true]])
})

it('soon stops generating for decoders that are built for each request, whatever their keys', () => {
  const made = jest.spyOn(globalThis, 'Function')
  const rowOf = (key: string) =>
    D.object({
      id: D.int,
      ...Object.fromEntries([...'abcdef'].map((one) => [one + key, D.unknown])),
    })
  const rows = Array(1100).fill({ id: 1 })
  const madeIn = (requests: number) => {
    made.mockClear()
    for (let n = 0; n < requests; n++) D.tuple(D.array(rowOf(`${n}`)), D.int, D.int)([rows, 1, 2])
    return made.mock.calls.length
  }
  expect(madeIn(20)).toBeGreaterThan(0)
  expect(madeIn(20)).toBe(0)
  made.mockRestore()

  const kept = rowOf('kept')
  repeat(70_000, () => kept({ id: 1 }))
  expect(isGenerated(kept)).toBe(true)
})

it('never shows in the results or the callbacks of random decoders', () => {
  for (const { sample, row, rows, expected, batch, many, ofMany } of recorded) {
    const { order, decodeCalls, isCalls } = observe(batch, many)
    // Compared as text, which is much quicker than by toEqual.
    const isSame =
      `${order}${decodeCalls}${isCalls}` === `${ofMany.order}${ofMany.decodeCalls}${ofMany.isCalls}`
    expect([`${sample}`, isSame]).toEqual([`${sample}`, true])
    for (let turn = 0; !isGenerated(row, { probe: 1 }); turn++) {
      expect(turn).toBeLessThan(10_000)
      repeat(1000, () => row.is(null))
    }
    expect(rows.map((input) => observe(row, input))).toEqual(expected)
  }
})

it('keeps the count of depth across a switch, and has the stack for the deepest input', () => {
  const list: D.Decoder<unknown> = D.recursive(() =>
    D.oneOf(D.int, D.object({ next: D.nullable(list) })),
  )
  const [deepest, deeper] = [1000, 1001].map((depth) => nest(depth, null, (next) => ({ next })))
  repeat(8, () => {
    expect(list.is(deepest)).toBe(true)
    expect(list(deeper)).toMatchObject({ left: { issues: [{ code: 'limit', limit: 1000 }] } })
  })
  expect(isGenerated(list, { next: null })).toBe(true)
})

it('leaves a decoder working that has been frozen deeply', () => {
  const freeze = (value: unknown): void => {
    if (Object.isFrozen(value)) return
    Object.values(Object.freeze(value) as object).forEach(freeze)
  }
  const tree: D.Decoder<unknown> = D.object({
    kind: D.literal('tree'),
    kids: D.array(D.recursive(() => tree)),
  })
  freeze(tree)
  const input = { kind: 'tree', kids: [{ kind: 'tree', kids: [] }] }
  repeat(3000, () => tree(input))
  expect(tree(input)).toEqual(E.right(input))
  expect(tree({ kind: 'bush', kids: [] })).toMatchObject({
    left: { message: 'kind: expected "tree", got "bush"' },
  })
})

describe('in the built package', () => {
  const WARM = `const user = D.object({ id: D.int })
    let frame
    for (let n = 0; n < 5000; n++) user({ id: n })
    const { right } = user({ get id() { frame = new Error().stack.split('\\n')[2]; return 1 } })
    console.log(right.id, frame.includes('eval at'))`

  it('reaches the decoders of the other build', () => {
    const printed = runModule(`import 'fp-decode/auto'
      import { createRequire } from 'node:module'
      const D = createRequire(process.cwd() + '/')('fp-decode')
      ${WARM}`)
    expect(printed).toBe('1 true\n')
  })

  it('stays plain where eval is forbidden, and tries once', () => {
    const printed = runModule(
      `import 'fp-decode/auto'
      import * as D from 'fp-decode'
      let tries = 0
      globalThis.Function = new Proxy(Function, { construct: (...all) => (tries++, Reflect.construct(...all)) })
      ${WARM}
      console.log(tries)`,
      '--disallow-code-generation-from-strings',
    )
    expect(printed).toBe('1 false\n1\n')
  })
})
