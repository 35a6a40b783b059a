import type * as D from 'fp-decode'
import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import { type Build, current, releases } from './builds.js'

// b9ff645 wrote some lists as a text that is now taken for JSON. The manual says how to mend one that
// was stored: end it with a comma, or with a no-break space where items may be absent.

type Library = Build['library']

const LISTS = [['["a"', '"b"]'], ['[1', '2', '3]'], ['[]'], ['["a"]'], ['[["a"', '"b"]', '{}]']]

const KINDS: [string, (D: Library) => D.Decoder<unknown>, (text: string) => unknown, string][] = [
  ['texts', (D) => D.string, (text) => text, ','],
  ['optional texts', (D) => D.optional(D.string), O.some, '\u00a0'],
  ['nullable texts', (D) => D.nullable(D.string), O.some, '\u00a0'],
]

describe.each(KINDS)('a list of %s', (_, item, toValue, ending) => {
  const settings = ({ library: D }: Build) => D.fromEnv!(D.object({ LIST: D.array(item(D)) }))

  it.each(LISTS.map((list) => [list]))('%j, as b9ff645 wrote it, reads once mended', (list) => {
    const value = { LIST: list.map(toValue) }
    const released = settings(releases.b9ff645)
    const { LIST } = releases.b9ff645.library.toEncoder(released)(value) as { LIST: string }
    expect(released({ LIST })).toEqual(E.right(value))

    for (const decoder of [settings(current), current.library.compile(settings(current))]) {
      expect(decoder({ LIST })._tag).toBe('Left')
      expect(decoder({ LIST: LIST + ending })).toEqual(E.right(value))
    }
  })
})
