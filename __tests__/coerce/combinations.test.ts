import { inspect } from 'node:util'
import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromEnv, fromForm } from 'fp-decode/coerce'
import { compile } from 'fp-decode/compile'
import * as DT from 'fp-decode/task'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { accepts, errorOf, rejects, subject } from '../support/check.js'
import { calls, cases, samples } from '../support/random.js'
import { runs } from '../support/runs.js'

const formOf = (a: D.Decode<unknown>) => fromForm(D.object({ a }))

it('runs refineFields on the values, under the names of the form', () => {
  const span = pipe(
    D.object({ from: D.int, to: D.int, note: D.string }),
    D.refineFields(['from', 'to'], ({ from, to }) => from <= to, 'is before from'),
  )
  rejects(
    formOf(D.array(span)),
    'a[4].from=10&a[4].to=9',
    'a[4].to: is before from\na[4].note: missing, expected a string',
  )
})

it('is followed by the task operators', async () => {
  const account = pipe(
    subject(fromForm(D.object({ id: D.int }))),
    DT.refine(async ({ id }) => id !== 7, 'is taken', { path: ['id'] }),
  )
  expect(await account('id=8')()).toEqual(E.right({ id: 8 }))
  expect(errorOf(await account('id=007')()).message).toBe('id: is taken')
})

it('takes optionalKey and getOrElse for optional', () => {
  const settings = D.object({
    isOn: D.optionalKey(D.boolean),
    ids: pipe(
      D.nullable(D.array(D.int)),
      D.getOrElse(() => [1]),
    ),
    name: D.trim(D.string),
  })
  accepts(fromForm(settings), 'isOn=&name=+a+', { ids: [1], name: 'a' })
  accepts(
    fromEnv(settings),
    { isOn: 'no', ids: '2', name: 'a' },
    { isOn: false, ids: [2], name: 'a' },
  )
})

it('sees through deepPartial and deepStrict', () => {
  const nested = D.object({ a: D.object({ isOn: D.boolean, count: D.int }) })
  accepts(fromForm(D.deepPartial(nested)), 'a.count=1', { a: { count: 1 } })
  rejects(fromForm(D.deepStrict(nested)), 'a.count=1&a.b=2', 'a.b: unknown key')
})

it('leaves the text to keepInput, whose value must be of its input type', () => {
  accepts(formOf(D.keepInput(D.intFromString)), 'a=007', { a: '007' })
  rejects(formOf(D.keepInput(D.int)), 'a=7', 'a: expected a number, got "7"')
  accepts(D.keepInput(formOf(D.int)), 'a=7')
})

it('reads a query string in a field of a form', () => {
  const inner = formOf(D.array(D.int))
  accepts(formOf(inner), { a: 'a=1&a=2' }, { a: { a: [1, 2] } })
  rejects(formOf(inner), { a: 'a[3]=x' }, /^a\.a\[3\]: expected a whole number/)
})

describe('with any decoder', () => {
  const asText = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(asText)
    if (typeof value !== 'object' || value === null) return String(value ?? '')
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, asText(part)]))
  }

  it('generated code gives the same, with the same calls', () => {
    const outcome = (decoder: D.Decode<unknown>, input: unknown) => {
      calls.length = 0
      return [E.mapLeft(({ issues }: D.DecoderError) => issues)(decoder(input)), [...calls]]
    }
    fc.assert(
      fc.property(cases('any'), ([{ decoder }, inputs]) => {
        const plain = formOf(decoder)
        const compiled = compile(plain)
        for (const a of inputs.map(asText)) {
          expect(outcome(compiled, { a })).toEqual(outcome(plain, { a }))
        }
      }),
      { numRuns: runs(1 / 2) },
    )
  })

  it('a secret is in no error, and the next field is', () => {
    const query = fc.constantFrom('=hunter2', '.a=hunter2', '[3].hunter2=hunter2', '[]=hunter2')
    fc.assert(
      fc.property(samples('secretive'), query, ({ decoder }, rest) => {
        const form = fromForm(D.object({ age: D.int, secret: D.sensitive(decoder) }))
        const { issues } = errorOf(subject(form)(`age=old&secret${rest}`))
        expect(inspect(issues, { depth: null, showHidden: true })).not.toContain('hunter2')
        if (issues[0].code !== 'limit') expect(issues[0].message).toContain('got "old"')
      }),
    )
  })
})

it('gives json its text under deepStrict and allOf too', () => {
  const data = D.object({ a: D.json })
  accepts(fromForm(D.deepStrict(data)), 'a=007', { a: '007' })
  rejects(fromForm(D.deepStrict(data)), '', /^a: missing/)
  accepts(fromEnv(D.deepStrict(data)), { a: 'yes' }, { a: 'yes' })
  accepts(fromForm(D.allOf(data, D.object({ a: D.string }))), 'a=007', { a: '007' })
})
