import fc from 'fast-check'
import * as D from 'fp-decode'
import { fromForm } from 'fp-decode/coerce'
import * as E from 'fp-ts/lib/Either.js'
import { Hono } from 'hono'
import { accepts, nest, rejects, revoked, subject, throwing } from '../../support/check.js'
import { samples } from '../../support/random.js'

const order = fromForm(
  D.object({ id: D.int, tags: D.array(D.string), rows: D.array(D.object({ count: D.int })) }),
)
const query = 'id=1&tags=a&tags=b&rows[0][count]=2&rows[30][count]=3'
const value = { id: 1, tags: ['a', 'b'], rows: [{ count: 2 }, { count: 3 }] }

const toFormData = (text: string) => {
  const form = new FormData()
  for (const entry of new URLSearchParams(text)) form.append(...entry)
  return form
}

it('takes a query string, URLSearchParams and FormData', () => {
  for (const input of [query, `?${query}`, new URLSearchParams(query), toFormData(query)])
    accepts(order, input, value)
})

it("takes Hono's records", async () => {
  const app = new Hono().post('/', async ({ req, json }) => {
    const records = [
      req.queries(),
      await req.parseBody({ all: true }),
      await req.parseBody({ all: true, dot: true }),
    ]
    return json(records.map(subject(order).forceDecode))
  })
  const response = await app.request(`/?${query}`, { method: 'POST', body: toFormData(query) })
  expect(await response.json()).toEqual([value, value, value])
})

it('takes records that are nested already, as those of Express may be', () => {
  const rows = [{ count: '2' }, { count: '3' }]
  accepts(order, { id: '1', tags: ['a', 'b'], rows }, value)
  accepts(order, { id: '1', tags: ['a', 'b'], rows: { 0: rows[0], 30: rows[1] } }, value)
  accepts(order, Object.assign(Object.create(null), { id: '1' }), { id: 1, tags: [], rows: [] })
  rejects(order, { id: ['1', '2'] }, 'id: expected one value, but the form has this name 2 times')
})

it('lets by the values that are no text, and changes no input', () => {
  accepts(order, value, value)
  const frozen = Object.freeze({ id: '1', tags: Object.freeze(['', 'a']) })
  accepts(order, frozen, { id: 1, tags: ['a'], rows: [] })
})

it('refuses what is no form, and names the way out', () => {
  const wanted = 'expected FormData, URLSearchParams, a query string or a record of fields, got'
  rejects(order, null, `${wanted} null`)
  rejects(order, [], `${wanted} an Array`)
  rejects(order, Promise.resolve(), `${wanted} a Promise: await it`)
  rejects(order, new URL('https://example.com'), /pass its searchParams$/)
  for (const url of ['https://example.com/a?id=1', '/a?id=1'])
    rejects(order, url, `${wanted} a URL: pass the part from its "?" on`)
})

describe('limits', () => {
  const anything = fromForm(D.unknown)
  const reaches = (decoder: D.Decode<unknown>, input: unknown, limit: number) =>
    expect(rejects(decoder, input, /limit/).issues).toMatchObject([{ code: 'limit', limit }])

  it('of fields', () => {
    const fields = (count: number) => Array(count).fill('a=1').join('&')
    const many = fields(10_001)
    expect(anything.is(fields(10_000))).toBe(true)
    for (const input of [many, new URLSearchParams(many), { a: Array(1e9) }])
      reaches(anything, input, 10_000)
    reaches(
      anything,
      nest(30, 'x', (shared) => ({ a: shared, b: shared })),
      10_000,
    )
  })

  it('of depth', () => {
    expect(anything.is(`a${'.a'.repeat(31)}[]=1`)).toBe(true)
    for (const levels of [32, 1e6]) reaches(anything, `a${'[a]'.repeat(levels)}=1`, 32)
    const cycle: Record<string, unknown> = {}
    cycle.a = cycle
    reaches(anything, cycle, 32)
  })

  it('of an index', () => {
    accepts(order, 'id=1&tags[9999]=a', { id: 1, tags: ['a'], rows: [] })
    for (const index of ['10000', '4294967296', '9'.repeat(400)])
      reaches(order, `id=1&tags[${index}]=a`, 9999)
  })
})

it('never throws', () => {
  const getter = Object.defineProperty({}, 'id', { enumerable: true, get: throwing('no') })
  const impostor = { [Symbol.toStringTag]: 'FormData' }
  for (const input of [revoked(), { id: revoked() }, getter, impostor]) rejects(order, input, /./)

  const name = fc.string({ unit: fc.constantFrom(...'abc01.[]'), maxLength: 8 })
  const entries = fc.array(fc.tuple(name, fc.constantFrom('', '1', 'on', 'a')))
  const input = fc.oneof(
    fc.anything(),
    entries.map((all) => new URLSearchParams(all)),
  )
  fc.assert(
    fc.property(samples('encodable'), input, ({ decoder }, given) => {
      const form = subject(fromForm(decoder))
      const result = form(given)
      expect(form.is(given)).toBe(E.isRight(result))
      if (E.isLeft(result))
        expect(result.left.issues.map(({ code }) => code)).not.toContain('thrown')
    }),
  )
})
