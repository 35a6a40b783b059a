import fc from 'fast-check'
import * as D from 'fp-decode'
import { compile } from 'fp-decode/compile'
import { nest } from '../../support/check.js'
import { observe } from '../../support/observe.js'
import { calls, cases } from '../../support/random.js'
import { runs } from '../../support/runs.js'

it('compiled and plain agree on random decoders', () => {
  const verdicts = { Left: 0, Right: 0 }
  fc.assert(
    fc.property(cases('any'), ([sample, inputs]) => {
      const compiled = compile(sample.decoder)
      for (const input of inputs) {
        const expected = observe(sample.decoder, input)
        expect(observe(compiled, input)).toEqual(expected)
        verdicts[expected.result._tag]++
      }
    }),
    { numRuns: runs(3) },
  )
  expect(Math.min(verdicts.Left, verdicts.Right)).toBeGreaterThan(
    (verdicts.Left + verdicts.Right) / 4,
  )
})

it('it is generated code that reads the input', () => {
  const readers = new Set<string>()
  const watched = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value
    return new Proxy(value, {
      get(target, key) {
        if (key === 'probe') readers.add(new Error().stack!.split('\n')[2])
        return watched(Reflect.get(target, key))
      },
    })
  }
  fc.assert(
    fc.property(cases('any'), ([sample, inputs]) => {
      const probe = D.object({ probe: sample.decoder })
      const decoder = D.array(D.recursive(() => D.oneOf(D.null, D.allOf(probe))))
      const input = watched([{ probe: inputs[0] }])
      for (const [run, isGenerated] of [
        [decoder, false],
        [compile(decoder), true],
        [compile(decoder).is, true],
      ] as const) {
        readers.clear()
        run(input)
        expect([...readers].map((frame) => frame.includes('eval at'))).toEqual([isGenerated])
      }
    }),
  )
})

it('they call callbacks equally often once results are remembered', () => {
  const count = D.unknown.andThen(() => calls.push('step') && 0)
  const next = D.recursive(() => union)
  const union: D.Decoder<unknown> = D.oneOf(
    D.null,
    ...['a', 'b'].map((key) => D.object({ count, next, [key]: D.int })),
  )
  for (const leaf of [null, 'bad']) {
    const input = nest(60, leaf, (inner) => ({ next: inner, b: 1 }))
    expect(observe(compile(union), input)).toEqual(observe(union, input))
  }
})
