import fc from 'fast-check'
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { toEncoder, toGuard } from 'fp-decode/encode'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as O from 'fp-ts/lib/Option.js'
import { nest } from '../../support/check.js'
import { cases } from '../../support/random.js'
import { show } from '../../support/show.js'

type Any = D.Decoder<unknown>

it('generated encoders and guards give what plain ones do', () => {
  fc.assert(
    fc.property(cases('encodable'), ([{ decoder }, inputs]) => {
      const values = inputs.filter(decoder.is).map(decoder.forceDecode)
      const [plain, generated] = [decoder, compile(decoder)].map((one) => {
        const [encode, guard] = [toEncoder(one), toGuard(one)]
        return {
          encodings: values.map((value) => show(E.tryCatch(() => encode(value), String))),
          verdicts: [...values, ...inputs].map(guard),
        }
      })
      expect(generated).toEqual(plain)
    }),
  )
})

it('a generated encoder drops what is undefined, keeps odd keys, and refuses as a plain one does', () => {
  const fields = Object.fromEntries([
    ['__proto__', D.int],
    ['a', D.optional(D.int)],
    ['"\n', D.oneOf(D.int, D.string)],
  ])
  const encode = toEncoder(compile(D.object<Record<string, Any>>(fields)))
  const value = JSON.parse('{"__proto__":1,"\\"\\n":2}')
  expect(JSON.stringify(encode({ ...value, a: O.none }))).toBe('{"__proto__":1,"\\"\\n":2}')
  expect(Object.keys(encode({ ...value, a: O.some(3) }) as object)).toEqual([
    '__proto__',
    'a',
    '"\n',
  ])
  expect(toEncoder(compile(D.object({ a: D.int })))({} as never)).toStrictEqual({})
  expect(() => encode({ ...value, a: O.none, '"\n': null })).toThrow(/at \["\\"\\n"\], no member/)
})

it('generated code takes the deepest value that decodes, and what a factory decodes', () => {
  const list: Any = D.recursive(() => D.oneOf(D.int, D.object({ next: D.nullable(list) })))
  const factory = (): Any => D.object({ next: D.nullable(D.recursive(factory)) })
  const input = nest(1000, null, (next) => ({ next }))
  for (const decoder of [list, factory()].map(compile)) {
    const value = decoder.forceDecode(input)
    expect(JSON.stringify(toEncoder(decoder)(value))).toBe(JSON.stringify(input))
    expect(toGuard(decoder)(value)).toBe(true)
  }
})

describe('a generated guard calls a check as often as a plain one', () => {
  const seen = jest.fn((text: string) => new URL(text).protocol === 'https:')
  const link = pipe(D.string, D.refine(seen, 'not secure'))
  const tagged = (tag: number) => D.object({ link, tag: D.literal(tag) })
  const tree: Any = D.recursive(() => D.object({ link, kids: D.array(tree) }))
  const leaf = { link: 'https://example.com', kids: [] as unknown[] }
  const cyclic = { ...leaf }
  cyclic.kids = [cyclic]

  it.each<[string, Any, unknown, boolean, number]>([
    ['before a tag', D.oneOf(tagged(1), tagged(2), tagged(3)), { ...leaf, tag: 3 }, true, 1],
    ['that throws', D.array(link), ['no link'], false, 1],
    ['in a cycle', tree, cyclic, false, 1],
    ['in shared parts', tree, nest(15, leaf, (kid) => ({ ...leaf, kids: [kid, kid] })), true, 16],
  ])('%s', (_, decoder, value, verdict, calls) => {
    for (const guard of [decoder, compile(decoder)].map(toGuard)) {
      seen.mockClear()
      expect([guard(value), seen.mock.calls.length]).toEqual([verdict, calls])
    }
  })
})

it('a generated encoder names the field that it refuses, where two share a decoder', () => {
  const side = D.oneOf(D.object({ is: D.literal('left') }), D.object({ is: D.literal('right') }))
  const move = D.object({ from: side, to: pipe(side, D.annotate({ title: 'To' })) })
  const encode = toEncoder(compile(move))
  expect(() => encode({ from: { is: 'left' }, to: { is: 'up' as never } })).toThrow(/^at to,/)
})

describe.each([
  ['encoder', toEncoder],
  ['guard', toGuard],
] as [string, (decoder: Any) => (value: unknown) => unknown][])('the %s that runs', (_, derive) => {
  const decoder: Any = D.array(pipe(D.oneOf(D.null, D.object({ n: D.int })), D.sensitive))

  /** Whether the field is read by evaluated code. */
  const isGenerated = (run: (value: unknown) => unknown) => {
    let callers: string[] = []
    run([
      {
        get n() {
          callers = new Error().stack!.split('\n')
          return 1
        },
      },
    ])
    return callers[2].includes('eval at')
  }

  const host = globalThis as { '~fp-decode/runner'?: unknown }
  afterEach(() => delete host['~fp-decode/runner'])

  it('is generated for a compiled decoder only', () => {
    expect([decoder, compile(decoder)].map(derive).map(isGenerated)).toEqual([false, true])
  })

  it('is generated under auto once it is used enough, though auto came later', async () => {
    const [early, unused] = [derive(decoder), derive(decoder)]
    const use = () => Array.from({ length: 1000 }, () => early([]))
    use()
    expect(isGenerated(early)).toBe(false)
    await jest.isolateModulesAsync(async () => void (await import('fp-decode/auto')))
    use()
    expect([early, unused].map(isGenerated)).toEqual([true, false])
  })

  it('stays plain where no code can be evaluated', () => {
    const evaluate = jest.fn()
    const run = derive(decoder)
    host['~fp-decode/runner'] = { evaluate }
    for (let uses = 0; uses < 3000; uses++) run([])
    expect(isGenerated(run)).toBe(false)
    expect(evaluate).toHaveBeenCalledTimes(1)
  })
})
