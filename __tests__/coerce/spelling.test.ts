import * as D from 'fp-decode'
import { fromEnv, fromForm } from 'fp-decode/coerce'
import { toEncoder } from 'fp-decode/encode'
import { pipe } from 'fp-ts/lib/function.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { nest, subject } from '../support/check.js'

const writes = (decoder: D.Decode<unknown>, value: unknown, query: string) => {
  const form = subject(fromForm(decoder))
  const written = toEncoder(form)(value)
  expect(decodeURI(String(written))).toBe(query)
  expect(form.forceDecode(written)).toEqual(value)
}

const a = (decoder: D.Decode<unknown>) => D.field('a', decoder)

/** No definition shows that it trims. */
const squeezed = pipe(
  D.string,
  D.imap(
    (text) => text.trim(),
    (text) => text,
  ),
)
const bio = D.nullable(D.string)

describe('where the plainest text would not read back, the guess', () => {
  it('sameInput tries the other writers', () => {
    writes(a(D.oneOf(D.string, D.array(D.string))), ['x'], 'a[0]=x')
  })

  it('spaceWhereRefused writes a space for an empty text', () => {
    writes(
      D.object({ a: squeezed, b: D.withDefault(() => '')(D.string) }),
      { a: '', b: '' },
      'a=+&b=',
    )
  })

  it('otherNumeral writes a number in another way', () => {
    writes(a(D.oneOf(D.boolean, D.numberFromString)), 1, 'a=1.0')
    writes(a(D.oneOf(D.boolean, D.intFromString)), 1, 'a=%2B1')
  })

  it('emptyForDefault leaves out a default that has no text', () => {
    const hosts = fromEnv(a(D.withDefault(() => ['a,b'])(D.array(D.string))))
    expect(toEncoder(subject(hosts))(['a,b'])).toEqual({ a: '' })
  })

  it('nonsenseForFallback brings a fallback about', () => {
    writes(a(D.withFallback(() => null)(D.boolean)), null, 'a=%3F')
  })

  it('noFields brings about a fallback for the whole', () => {
    writes(
      D.withFallback(() => ({ a: '', b: 1 }))(
        D.object({ a: D.withDefault(() => 'x')(D.string), b: D.int }),
      ),
      { a: '', b: 1 },
      '',
    )
  })

  it('emptyForNull clears a field of a patch', () => {
    writes(D.partial(D.object({ bio })), { bio: none }, 'bio=')
    writes(D.object({ a: squeezed, bio: D.optional(bio) }), { a: '', bio: some(none) }, 'a=+&bio=')
  })

  it('spaceWhereTrimmed writes a space for a field that would be absent', () => {
    const fields = {
      a: squeezed,
      b: D.optional(D.trim(D.string)),
      c: D.withDefault(() => '')(D.string),
    }
    const value = { a: '', b: some(''), c: '' }
    writes(D.object(fields), value, 'a=+&b=+&c=')
    writes(
      D.object({ ...fields, bio: D.optional(bio) }),
      { ...value, bio: some(none) },
      'a=+&b=+&c=&bio=',
    )
  })
})

it('throws a TypeError for a value that is deeper than a form can be', () => {
  const chain: D.Decoder<unknown> = D.recursive(() => D.partial(D.object({ a: chain, b: D.int })))
  const write = toEncoder(subject(fromForm(chain)))
  expect(() => write(nest(900, { b: 1 }, (inner) => ({ a: inner })))).toThrow(TypeError)
})
