import fc from 'fast-check'
import * as D from 'fp-decode'
import { toInputArbitrary } from 'fp-decode/arbitrary'
import { flag, fromHeaders } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { none, some } from 'fp-ts/lib/Option.js'
import { accepts, rejects, revoked, subject } from '../support/check.js'

const header = <A>(name: string, decoder: D.Decode<A>) => fromHeaders(D.field(name, decoder))

const reads = (decoder: D.Decode<unknown>, sent: Record<string, string>, value: unknown) => {
  for (const input of [sent, new Headers(sent)]) accepts(decoder, input, value)
}

it('matches a name whatever its case', () => {
  for (const name of ['x-dry-run', 'X-DRY-RUN'])
    reads(header('X-Dry-Run', D.boolean), { [name]: ' true' }, true)
  reads(fromHeaders(D.record(D.int)), { 'X-A': '1' }, { 'x-a': 1 })
  reads(D.bind('a', () => header('X-A', D.int))(D.Do), { 'x-a': '1' }, { a: 1 })
  reads(fromHeaders(D.bind('a', () => D.field('X-A', D.int))(D.Do)), { 'x-a': '1' }, { a: 1 })
  accepts(
    fromHeaders(D.strict(D.object({ a: D.int }))),
    { ':path': '/', a: '1', b: undefined },
    { a: 1 },
  )
})

it('takes an absent or empty header for a missing one', () => {
  rejects(header('a', D.boolean), {}, 'a: missing, expected a boolean')
  rejects(header('a', D.array(D.int)), { a: '' }, 'a: missing, expected an array')
  reads(header('a', D.optional(D.int)), { a: '' }, none)
  reads(header('a', flag), { a: '' }, true)
})

it('splits a list at the commas outside quotes, and joins several lines', () => {
  reads(header('If-Match', D.array(D.string)), { 'if-match': '"a,\\"b", W/"c",' }, [
    '"a,\\"b"',
    'W/"c"',
  ])
  accepts(header('a', D.array(D.int)), { a: ['1, 2', '3'], A: '4' }, [1, 2, 3, 4])
  accepts(header('a', D.int), { a: ['1'] }, 1)
  rejects(header('a', D.int), { a: ['1', '2'] }, /^a: expected a whole number/)
})

it('never splits or joins cookies', () => {
  const cookie = 'a=1; Expires=Sun, 06 Nov 1994 08:49:37 GMT'
  const cookies = header('Set-Cookie', D.array(D.string))
  reads(header('Set-Cookie', D.string), { 'set-cookie': cookie }, cookie)
  reads(cookies, { 'set-cookie': cookie }, [cookie])
  accepts(cookies, toEncoder(subject(cookies))([cookie, 'b=2']), [cookie, 'b=2'])
})

it('reads an HTTP date, and writes one where HTTP asks for it', () => {
  const [text, date] = ['Sun, 06 Nov 1994 08:49:37 GMT', new Date('1994-11-06T08:49:37Z')]
  const times = fromHeaders(D.object({ 'Last-Modified': D.dateFromIso, 'X-At': D.date }))
  const value = { 'Last-Modified': date, 'X-At': date }
  reads(times, { 'last-modified': text, 'x-at': text }, value)
  expect(toEncoder(subject(times))(value)).toEqual({
    'Last-Modified': text,
    'X-At': date.toISOString(),
  })
  rejects(header('a', D.date), { a: text.replace('06', '31') }, /^a: expected an ISO date/)
})

it('shows no value in an error', () => {
  rejects(
    fromHeaders(D.strict(D.object({ a: D.int, b: D.literalUnion('x', 'y') }))),
    { A: 'hunter2', B: 'hunter2', C: 'hunter2' },
    'a: expected a whole number in decimal digits\nb: expected "x" or "y"\nc: unknown key',
  )
})

it('refuses what has no headers of its own', () => {
  for (const input of [
    new Request('http://a'),
    new URLSearchParams(),
    new Map(),
    'a: 1',
    [],
    undefined,
    revoked(),
  ])
    rejects(header('a', D.optional(D.int)), input, /^expected a Headers or a record of headers/)
})

it('writes what fetch takes, or throws', () => {
  const options = subject(
    fromHeaders(D.object({ 'X-Ids': D.array(D.int), 'X-Note': D.optional(D.string) })),
  )
  const write = (note: string) => toEncoder(options)({ 'X-Ids': [1, 2], 'X-Note': some(note) })
  expect(write('é')).toEqual({ 'X-Ids': '1,2', 'X-Note': 'é' })
  for (const note of ['a\r\nX-Admin: 1', '漢', ' a'])
    expect(() => write(note)).toThrow('at ["X-Note"]')
  fc.assert(fc.property(toInputArbitrary(options), (input) => options.is(new Headers(input))))
})
