import fc from 'fast-check'
import * as D from 'fp-decode'
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import * as A from 'fp-ts/lib/Array.js'
import * as E from 'fp-ts/lib/Either.js'
import { flow, identity, pipe } from 'fp-ts/lib/function.js'
import { accepts, rejects, subject } from '../../support/check.js'

const { Functor, Applicative, Monad, Alt } = D

const decoder = fc.constantFrom<D.Decoder<unknown>>(
  D.field('a', D.int),
  D.field('b', D.string),
  D.object({ a: D.string, b: D.nullable(D.int) }),
  D.array(D.int),
  D.string,
  D.succeed(1),
  D.never,
)
const fn = fc.nat(9).map((n) => (value: unknown): unknown => [n, value])
const fnDecoder = fc.tuple(decoder, fn).map(([d, f]) => d.andThen((a) => (b: unknown) => f([a, b])))
const kleisli = fc.tuple(decoder, decoder).map(
  ([d, e]) =>
    (value: unknown) =>
      (typeof value === 'number' ? d : e).andThen((a) => [value, a]),
)
const scalar = fc.constantFrom(1, 'x', null)
const input = fc.oneof(
  scalar,
  fc.array(scalar),
  fc.record({ a: scalar, b: scalar }, { requiredKeys: [] }),
)

const issues = (error: D.DecoderError): unknown => error.issues
// Alt is lawful in what it accepts and gives. Which failure is the closest depends on grouping.
const anyFailure = () => 'Left'

const law = <Ts extends unknown[]>(
  name: string,
  parts: { [K in keyof Ts]: fc.Arbitrary<Ts[K]> },
  sides: (...values: Ts) => [D.Decoder<unknown>, D.Decoder<unknown>],
  view = issues,
) =>
  it(name, () =>
    fc.assert(
      fc.property(fc.tuple<Ts>(...parts), input, (values, value) => {
        const [left, right] = sides(...values).map((side) => E.mapLeft(view)(subject(side)(value)))
        expect(left).toEqual(right)
      }),
    ),
  )

describe('Functor', () => {
  const { map } = Functor
  law('identity', [decoder], (d) => [map(d, identity), d])
  law('composition', [decoder, fn, fn], (d, f, g) => [map(map(d, f), g), map(d, flow(f, g))])
})

describe.each([
  ['Applicative', Applicative],
  ['Monad', Monad],
])('the ap of %s', (_, { ap, of, map }) => {
  type Fn = (value: unknown) => unknown
  law('identity', [decoder], (d) => [ap(of(identity), d), d])
  law('homomorphism', [fn, scalar], (f, a) => [ap(of(f), of(a)), of(f(a))])
  law('interchange', [fnDecoder, scalar], (u, a) => [
    ap(u, of(a)),
    ap(
      of((f: Fn) => f(a)),
      u,
    ),
  ])
  law('composition', [fnDecoder, fnDecoder, decoder], (u, v, w) => [
    ap(
      ap(
        map(u, (f) => (g: Fn) => flow(g, f)),
        v,
      ),
      w,
    ),
    ap(u, ap(v, w)),
  ])
})

describe('Monad', () => {
  const { chain, of } = Monad
  law('left identity', [scalar, kleisli], (a, f) => [chain(of(a), f), f(a)])
  law('right identity', [decoder], (d) => [chain(d, of), d])
  law('associativity', [decoder, kleisli, kleisli], (d, f, g) => [
    chain(chain(d, f), g),
    chain(d, (a) => chain(f(a), g)),
  ])
})

describe('Alt', () => {
  const or = (d: D.Decoder<unknown>, e: D.Decoder<unknown>) => Alt.alt(d, () => e)
  const { map } = Alt
  law(
    'associativity',
    [decoder, decoder, decoder],
    (a, b, c) => [or(or(a, b), c), or(a, or(b, c))],
    anyFailure,
  )
  law('distributivity', [decoder, decoder, fn], (a, b, f) => [
    map(or(a, b), f),
    or(map(a, f), map(b, f)),
  ])
})

describe('with fp-ts', () => {
  const int = (key: string) => D.field(key, D.int)
  const MISSING = 'a: missing, expected a number\nb: missing, expected a number'

  it.each([
    ['sequenceS', sequenceS(Applicative)({ x: int('a'), y: int('b') }), { x: 1, y: 2 }],
    ['sequenceT', sequenceT(Applicative)(int('a'), int('b')), [1, 2]],
    ['traverse', A.traverse(Applicative)(int)(['a', 'b']), [1, 2]],
  ] as [string, D.Decoder<unknown>, unknown][])('%s gathers errors', (_, both, value) => {
    accepts(both, { a: 1, b: 2 }, value)
    rejects(both, {}, MISSING)
  })

  it('gives a Left for a traversal too long for the stack', () => {
    rejects(A.traverse(Applicative)(() => D.int)(Array(30_000).fill(0)), 1, /call stack/)
  })
})

it('apS and bind keep the methods and getters of an instance before them', () => {
  class Money {
    readonly #cents: number
    constructor(cents: number) {
      this.#cents = cents
    }
    get euros() {
      return this.#cents / 100
    }
    times(factor: number) {
      return this.#cents * factor
    }
  }
  const money = D.object({ cents: D.int }).andThen(({ cents }) => new Money(cents))
  const note = D.object({ note: D.string }).andThen((fields) => fields.note)
  const decoders = [
    pipe(money, D.apS('note', note)),
    pipe(
      money,
      D.bind('note', () => note),
    ),
  ]
  for (const decoder of decoders) {
    const value = subject(decoder).forceDecode({ cents: 250, note: 'tip' })
    expect([value.euros, value.times(2), value.note]).toEqual([2.5, 500, 'tip'])
  }
})
