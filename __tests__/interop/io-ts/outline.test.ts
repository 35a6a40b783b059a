import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import { compile } from 'fp-decode/compile'
import { fromIoTs, toIoTs } from 'fp-decode/io-ts'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import * as T from 'io-ts-types'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { rejects } from '../../support/check.js'

type Any = D.Decoder<unknown>

const report = (codec: t.Mixed, input: unknown) => PathReporter.report(codec.decode(input))

describe('a converted enum as the keys of t.record', () => {
  const currency = D.literalUnion('eur', 'usd')
  const [eur, usd] = [D.literal('eur'), D.literal('usd')]
  const theirs = t.record(t.keyof({ eur: null, usd: null }), T.NumberFromString)
  const inputs = [{}, { eur: '1' }, { eur: '1', usd: '2' }, { eur: '1', usd: '2', gbp: 'x' }, null]
  const byKeys = E.mapLeft((errors: t.Errors) => errors.map(({ context }) => context.at(-1)!.key))
  const observe = (codec: t.Mixed) => [
    inputs.map((input) => [byKeys(codec.decode(input)), codec.is(input)]),
    [codec.is({ eur: 1 }), codec.encode({ eur: 1, usd: 2 })],
  ]

  it.each<[string, Any]>([
    ['literalUnion', currency],
    ['nativeEnum', D.nativeEnum({ Euro: 'eur', Dollar: 'usd' })],
    ['oneOf', D.oneOf(eur, usd)],
    [
      'alt',
      pipe(
        eur,
        D.alt(() => usd),
      ),
    ],
    ['recursive', D.recursive(() => currency)],
    ['withMessage', pipe(currency, D.withMessage('no'), D.annotate({ id: 'Currency' }))],
    [
      'withDefault',
      pipe(
        currency,
        D.withDefault(() => 'eur'),
      ),
    ],
    ['compile', compile(currency)],
    ['fromIoTs', D.oneOf(fromIoTs(t.keyof({ eur: null })), fromIoTs(t.literal('usd')))],
    ['fromIoTs of a union', fromIoTs(t.union([t.literal('eur'), toIoTs(usd)]))],
  ])('%s does as t.keyof does', (_, keys) => {
    const ours = t.record(toIoTs(keys), T.NumberFromString)
    expect(ours.decode({ eur: '1' })._tag).toBe('Left')
    expect(observe(ours)).toEqual(observe(theirs))
  })

  it('counts as a member of a t.union of keys, and alone', () => {
    const keys = t.union([toIoTs(eur), t.literal('usd')])
    expect(observe(t.record(keys, T.NumberFromString))).toEqual(observe(theirs))
    expect(t.record(toIoTs(eur), t.number).decode({})._tag).toBe('Left')
  })

  it.each<[Any, object]>([
    [D.string, { eur: 1 }],
    [D.oneOf(usd, D.string), { eur: 1 }],
    [D.toUpperCase(currency), { EUR: 1 }],
    [D.sensitive(currency), { eur: 1 }],
  ])('requires no key that is open, changed or secret: %#', (keys, value) => {
    expect(t.record(toIoTs(keys), t.number).decode({ eur: 1 })).toEqual(E.right(value))
  })
})

describe('a converted member of a tagged t.union', () => {
  const Square = t.type({ type: t.literal('square'), side: t.number })
  const tag = D.object({ type: D.literal('circle') })
  const size = D.object({ radius: D.numberFromString })
  const circle = pipe(tag, D.extend(size))
  const oval = D.object({ type: D.literal('oval') })
  const isTagged = (member: t.Mixed) => 'tag' in t.union([Square, member])

  it.each<[string, Any]>([
    ['object', circle],
    ['strict', D.strict(circle)],
    [
      'refine',
      pipe(
        circle,
        D.refine(() => true, 'no'),
        D.readonly,
      ),
    ],
    ['allOf', D.allOf(D.oneOf(size, D.null), tag)],
    ['oneOf', D.oneOf(oval, circle)],
    ['recursive', D.recursive(() => circle)],
    ['compile', compile(circle)],
    ['a converted tag', pipe(size, D.extend({ type: fromIoTs(t.literal('circle')) }))],
    ['a converted part', D.allOf(fromIoTs(t.strict({ type: t.literal('circle') })), size)],
  ])('%s is chosen by its tag', (_, decoder) => {
    const Circle = toIoTs(decoder)
    const [input, value] = [
      { type: 'circle', radius: '1' },
      { type: 'circle', radius: 1 },
    ]
    for (const codec of [t.union([Square, Circle]), t.union([Circle, Square])] as t.Mixed[]) {
      expect(report(codec, { type: 'circle' })).toEqual(['radius: missing, expected a string'])
      expect(report(codec, { type: 'square' })).toEqual([expect.stringMatching(/side: number$/)])
      expect(report(codec, { type: 'line' })).toHaveLength(1)
      expect(codec.decode(input)).toEqual(E.right(value))
      expect(codec.encode(value)).toEqual(input)
      expect([codec.is(value), codec.is(input)]).toEqual([true, false])
      rejects(fromIoTs(codec), { type: 'circle' }, 'radius: missing, expected a string')
    }
  })

  it.each(['circle', 1, true])('the literal %j is a tag in a t.type', (value) => {
    expect(isTagged(t.type({ type: toIoTs(D.literal(value)) }))).toBe(true)
  })

  it('has its tag inside a t.intersection', () => {
    expect(isTagged(t.intersection([t.type({ id: t.string }), toIoTs(circle)]))).toBe(true)
  })

  it('changes no verdict, value or encoding of the union', () => {
    const type = D.literal('circle')
    const tags: Any[] = [
      type,
      D.literalUnion('circle', 'oval'),
      D.optionalKey(type),
      D.optional(type),
      D.toUpperCase(type),
      pipe(
        type,
        D.withDefault(() => 'circle'),
      ),
      pipe(
        type,
        D.withFallback(() => 'circle'),
      ),
    ]
    const wrappers: ((object: never) => Any)[] = [
      (object) => object,
      D.partial,
      D.keepInput,
      D.nullable,
      fromForm,
      (object) => pipe(object as typeof tag, D.renameKeys({ type: 'kind' })),
      (object) => D.oneOf(object, oval),
      (object) => D.oneOf(object, D.string),
      (object) =>
        pipe(
          object as Any,
          D.withDefault(() => ({ type: 'circle' })),
        ),
    ]
    const inputs = [
      ...['circle', 'oval', 'square', 'line', undefined].map((type) => ({ type, side: 1 })),
      ...[null, undefined, 'type=circle', { type: ['circle'] }],
    ]
    const observe = (member: t.Mixed) => {
      const codec = t.union([Square, member])
      return inputs.map((input) =>
        pipe(
          codec.decode(input),
          E.bimap(
            () => 'refused',
            (value) => [value, codec.is(value), codec.encode(value)],
          ),
        ),
      )
    }
    for (const member of tags.flatMap((type) =>
      wrappers.map((wrap) => toIoTs(wrap(D.object({ type }) as never))),
    )) {
      const opaque = new t.Type('Opaque', member.is, member.validate, member.encode)
      expect(observe(member)).toEqual(observe(opaque))
    }
  })

  it('shows no tag beside a secret, since io-ts quotes an input whose tag is unknown', () => {
    const login = (type: string, password: Any) =>
      toIoTs(D.object({ type: D.literal(type), password }))
    const early = D.recursive(() => secret)
    const before = t.union([login('a', early), login('b', early)])
    const secret: Any = D.sensitive(D.string)
    for (const codec of [before, t.union([login('a', secret), login('b', secret)])]) {
      expect(report(codec, { type: 'c', password: 'hunter2' }).join()).toMatch(/^type: expected/)
      expect(JSON.stringify(codec.decode({ type: 'c', password: 'hunter2' }))).not.toContain(
        'hunter2',
      )
    }
  })

  it('leaves a copy that accepts more without a tag', () => {
    const type = T.fromNullable(toIoTs(D.literal('circle')), 'circle')
    expect(t.union([Square, t.type({ type })]).decode({})).toEqual(E.right({ type: 'circle' }))
  })

  it('is chosen in a recursion through both libraries', () => {
    const Shape: t.Mixed = t.recursion('Shape', () => t.union([Square, Group]))
    const Group = toIoTs(D.object({ type: D.literal('group'), of: D.array(fromIoTs(Shape)) }))
    expect(report(Shape, { type: 'group', of: [{ type: 'group' }] })).toEqual([
      'of[0].of: missing, expected an array',
    ])
  })

  it('ends on a definition that starts with itself', () => {
    const cycle: Any = D.oneOf(
      circle,
      D.allOf(
        tag,
        D.recursive(() => cycle),
      ),
    )
    const factory = (): Any => D.oneOf(circle, D.recursive(factory), D.recursive(factory))
    expect([cycle, factory()].map((one) => isTagged(toIoTs(one)))).toEqual([false, false])
  })

  it('keeps its paths when a codec of the user copies its errors', () => {
    const Shape = toIoTs(D.oneOf(oval, circle))
    const copying: t.Validate<unknown, unknown> = (input, context) =>
      pipe(
        Shape.validate(input, t.appendContext(context, 'shape', Shape, input)),
        E.mapLeft((errors) => errors.map((error) => ({ ...error, message: 'no' }))),
      )
    const codec = new t.Type('Copying', Shape.is, copying, t.identity)
    expect(rejects(fromIoTs(codec), { type: 'circle' }, /no$/).path).toEqual(['shape', 'radius'])
  })

  it('lets a program set a _tag of its own', () => {
    expect(Object.assign(toIoTs(circle), { _tag: 'Mine' })._tag).toBe('Mine')
  })
})
